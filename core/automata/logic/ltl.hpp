#pragma once

#include <string_view>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// An automaton for the words that satisfy a formula of linear temporal logic at position 0.
Automaton automatonOfLtl(std::string_view text, const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
