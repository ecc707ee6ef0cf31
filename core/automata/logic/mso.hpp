#pragma once

#include <string_view>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// Büchi's theorem: an automaton for the words that satisfy a sentence of monadic second-order logic over
/// (ℕ, <). Sets may be infinite. Each alternation of quantifiers can cost an exponential.
Automaton automatonOfMso(std::string_view text, const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
