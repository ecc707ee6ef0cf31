#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// The same language with no more states, all of them on accepting runs and numbered breadth first, and with
/// few priorities. A deterministic automaton stays deterministic, a Büchi automaton stays Büchi, and a weak
/// deterministic one becomes the least there is. On a large automaton only the near-linear steps are taken.
Automaton reduce(const Automaton& automaton, Budget& budget);

}  // namespace sadic
