#pragma once

#include "core/automata/cycle_nesting.hpp"

namespace sadic {

/// Increasing places in a list of transitions that is sorted by source.
using TransitionSet = std::vector<std::uint32_t>;

/// Splits sets of transitions into strongly connected parts, in time linear in the set alone.
class CycleFinder {
 public:
  /// The transitions must outlive the finder.
  CycleFinder(std::span<const Transition> transitions, std::size_t states)
      : transitions_(transitions), vertexOf_(states, noState) {}
  explicit CycleFinder(const Automaton& automaton) : CycleFinder(automaton.transitions(), automaton.size()) {}

  std::span<const Transition> transitions() const { return transitions_; }
  TransitionSet all() const;
  /// The largest strongly connected subsets of `set`. Transitions on no cycle are in none of them.
  std::vector<TransitionSet> cyclesIn(const TransitionSet& set, Budget& budget);
  /// `set` as a graph on its sources, whose edge e is `set[e]`. Valid until the next call of any member.
  EdgeLists graphOf(const TransitionSet& set, Budget& budget);

 private:
  std::span<const Transition> transitions_;
  std::vector<std::uint32_t> vertexOf_;
  std::vector<std::uint32_t> starts_;
  std::vector<Matrix::Entry> edges_;
};

/// All that a parity condition says. The roots are the components, and the children of a node are its
/// largest strongly connected subsets with the other verdict: `CycleNesting`, with parts of one verdict
/// joined.
struct CycleForest {
  static constexpr std::uint32_t none = UINT32_MAX;
  struct Node {
    std::uint32_t parent;  ///< An earlier node, or `none`.
    bool accepting;
  };
  std::vector<Node> nodes;
  std::vector<std::uint32_t> nodeOf;  ///< The deepest node that holds each transition, or `none`.
};

CycleForest cycleForestOf(CycleFinder& finder, const TransitionSet& set, Budget& budget);
CycleForest cycleForestOf(const Automaton& automaton, Budget& budget);

}  // namespace sadic
