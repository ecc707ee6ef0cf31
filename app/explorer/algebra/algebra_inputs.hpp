#pragma once

#include "core/algebra/morphisms.hpp"
#include "core/questions/question.hpp"

namespace sadic {

/// Keeps an enumeration whose elements have about that many numbers each to a few hundred megabytes.
Limits limitsForElementsOfSize(std::size_t numbers);

/// Those into the syntactic ω-semigroup of A.
std::shared_ptr<const Morphisms> morphismsOf(const AutomatonQuestion& question, Budget& budget);

}  // namespace sadic
