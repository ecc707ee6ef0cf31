#pragma once

#include "core/automata/operations/bisimulation.hpp"

namespace sadic {

/// Merges states of a trimmed deterministic automaton that have the same residual, wherever new priorities
/// can be found for the quotient (Bohn and Löding, 2021). The least such automaton is NP-hard to find, so
/// this is greedy, and stops after a fraction of a second.
Automaton folded(const Automaton& automaton, const StateBlocks& residuals, Budget& budget);

}  // namespace sadic
