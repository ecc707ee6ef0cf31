#pragma once

#include <optional>

#include "core/automata/operations/bisimulation.hpp"

// For trimmed deterministic automata. The residual of a state is the language that is accepted from it.
namespace sadic {

/// States share a block when their residuals are equal. Nothing if there are too many pairs to compare in a
/// fraction of a second.
std::optional<StateBlocks> residualsOf(const Automaton& automaton, Budget& budget);

/// Where a residual occurs in several components, only the last of them is ever entered (Schewe, 2010).
/// The states keep their numbers.
Automaton withLatestResiduals(const Automaton& automaton, const StateBlocks& residuals);

}  // namespace sadic
