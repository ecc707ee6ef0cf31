#pragma once

#include "core/deciding/classes/point_machine.hpp"

namespace sadic {

/// A component that a valid sequence can stay in for ever has one verdict whatever follows, since that
/// sequence is settled by a prefix. Finds the verdict on one word, and sends all edges of the component to
/// its sink. `machine` must be that of `automaton`, and not yet minimised.
void settleFairComponents(PointMachine& machine, const Automaton& automaton, Budget& budget);

}  // namespace sadic
