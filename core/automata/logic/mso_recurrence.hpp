#pragma once

#include <optional>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// "φ(y) for infinitely many y", from the reduced automaton of φ over `letters` and the track of y. It checks
/// one y at a time, where a complement would follow all that overlap. Nothing unless the automaton is
/// deterministic and a finite prefix always shows that φ holds.
std::optional<Automaton> infinitelyOften(const Automaton& formula, const Alphabet& letters, Budget& budget);

}  // namespace sadic
