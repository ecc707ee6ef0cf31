#pragma once

#include <string_view>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// An automaton for an ω-regular expression. `e^w` is the infinite products of non-empty words of e.
Automaton automatonOfRegex(std::string_view text, const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
