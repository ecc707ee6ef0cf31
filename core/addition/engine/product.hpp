#pragma once

#include <functional>

#include "core/addition/engine/dfa.hpp"

namespace sadic::addition {

/// Which operand's death is that of a pair.
enum class Fatal { Either, Left, Both };

/// The pairs of states that can be reached, over the tracks of both automata. It is not minimised.
Dfa product(const Dfa& left, const Dfa& right, Fatal fatal,
            const std::function<Colour(Colour, Colour)>& colourOf, Layout layout, Budget& budget);

/// Of two ascending lists.
std::vector<Variable> unionOf(const std::vector<Variable>& left, const std::vector<Variable>& right);

}  // namespace sadic::addition
