#pragma once

#include <optional>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// A reduced deterministic parity automaton for the same language. It has no rejecting sink; `completed`
/// adds one. At worst, n states become 2^O(n log n).
Automaton determinise(const Automaton& automaton, Budget& budget);

/// The same, but gives up once it has met more than `mostStates` states, before their reduction.
std::optional<Automaton> determiniseWithin(std::size_t mostStates, const Automaton& automaton,
                                           Budget& budget);

/// Reduces, and determinises if that is quick and leaves at most about twice as many states.
Automaton preferDeterministic(const Automaton& automaton, Budget& budget);

}  // namespace sadic
