#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// The block of each state. Blocks are numbered 0, 1, 2, … without gaps.
using StateBlocks = std::vector<State>;

std::size_t blockCount(const StateBlocks& blocks);

/// The coarsest partition in which the states of a block reach the same blocks, by the same letters, with the
/// same best priorities. A state changes its block at most log n times.
StateBlocks bisimulationOf(const Automaton& automaton, Budget& budget);

/// One state for each block, with the transitions of the block's first state.
Automaton quotientBy(const StateBlocks& blocks, const Automaton& automaton);

}  // namespace sadic
