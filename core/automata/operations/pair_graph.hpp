#pragma once

#include <array>

#include "core/automata/automaton.hpp"
#include "core/automata/operations/cycles.hpp"
#include "core/base/budget.hpp"

namespace sadic {

using StatePair = std::array<State, 2>;
using PriorityPair = std::array<Priority, 2>;

/// Two automata run side by side, with the priorities of both.
struct PairGraph {
  std::vector<StatePair> states;        ///< The starting pairs come first, in their order.
  std::vector<Transition> transitions;  ///< Sorted by source. Their own priorities are unused.
  std::vector<PriorityPair> priorities;

  /// The largest priority of each automaton in a set.
  PriorityPair topOf(const TransitionSet& set) const;
  /// The transitions of `set` whose priorities are less than both bounds.
  TransitionSet below(const TransitionSet& set, PriorityPair bounds) const;
};

/// The pairs that can be reached from `starts`, which are distinct.
PairGraph pairGraphOf(const Automaton& left, const Automaton& right, const std::vector<StatePair>& starts,
                      Budget& budget);

}  // namespace sadic
