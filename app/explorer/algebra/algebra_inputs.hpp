#pragma once

#include "core/base/budget.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

/// Keeps an enumeration whose elements have about that many numbers each to a few hundred megabytes.
Limits limitsForElementsOfSize(std::size_t numbers);

/// The set S as typed in the window. The Sturmian substitutions stand for the Arnoux-Rauzy ones where A has
/// more than two letters.
SubstitutionSet setOverAlphabet(const std::string& text, const Alphabet& alphabet);

}  // namespace sadic
