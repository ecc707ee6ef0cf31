#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// A cheap proof that every word is accepted: a deterministic automaton is complete and has no rejecting
/// cycle, or every word has a run whose priorities, but the first, are all even. The second is searched for
/// among at most `subsets` sets of states. False means that no proof was found.
bool isProvablyUniversal(const Automaton& automaton, std::size_t subsets, Budget& budget);

}  // namespace sadic
