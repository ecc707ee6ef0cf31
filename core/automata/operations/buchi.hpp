#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// The same language with priorities 1 and 2. The states keep their numbers; after them comes a copy of each
/// accepting cycle that lies inside a rejecting one. So a deterministic automaton stays deterministic
/// whenever its language has a deterministic Büchi automaton and all its states are reachable.
Automaton toBuchi(const Automaton& automaton, Budget& budget);

}  // namespace sadic
