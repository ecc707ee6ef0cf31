#pragma once

#include "core/deciding/classes/point_machine.hpp"

namespace sadic {

/// All the points that a deterministic automaton leads to. Threads change only which equal points are kept
/// apart.
PointMachine deterministicPoints(const Automaton& automaton, bool hasRight, Budget& budget);

}  // namespace sadic
