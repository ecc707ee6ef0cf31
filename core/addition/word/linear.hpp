#pragma once

#include "core/addition/word/growth.hpp"

namespace sadic::addition {

/// The one colour, beside `never`, of automata for one word.
inline constexpr Colour accepting = 1;

/// The minimal automaton of term = 0, or else of term ≥ 0, for a term in the variables 0, 1, …, k − 1. It is
/// built from the carries, whose number grows with the factors and the constant.
Dfa linearAutomaton(const Term& term, bool isEquation, PositionTree& tree, const Growth& growth,
                    Budget& budget);

}  // namespace sadic::addition
