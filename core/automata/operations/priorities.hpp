#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// The priority of the transitions that lie on no cycle. It has no bearing on any run, but it decides which
/// states look alike.
enum class Passing : std::uint8_t {
  Rejecting,
  Accepting,
  /// Follows the target. In a weak deterministic automaton, states that accept the same words are then
  /// bisimilar (Löding, 2001).
  LikeTarget,
  /// Follows the source's other transitions, so that marks can be drawn on states.
  LikeSource,
};

/// The same states and transitions with as few priorities as keep the verdict of every run: 1 and 2 if
/// that is enough.
Automaton withFewestPriorities(const Automaton& automaton, Passing passing, Budget& budget);

}  // namespace sadic
