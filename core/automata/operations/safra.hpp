#pragma once

#include <optional>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// Safra's construction on a trimmed Büchi automaton, with Piterman's priorities. Nothing if the result would
/// have more than `mostStates` states.
std::optional<Automaton> safraAutomatonOf(const Automaton& buchi, std::size_t mostStates, Budget& budget);

}  // namespace sadic
