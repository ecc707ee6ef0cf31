#include "core/automata/operations/priorities.hpp"

#include <algorithm>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/cycles.hpp"
#include "core/base/pacer.hpp"

namespace sadic {
namespace {

Priority leastWithVerdict(Priority floor, bool accepting) {
  return isAccepting(floor) == accepting ? floor : floor + 1;
}

std::vector<Priority> nodePrioritiesFrom(Priority floor, const CycleForest& forest) {
  std::vector<Priority> priorities(forest.nodes.size(), floor);
  for (std::size_t node = forest.nodes.size(); node-- > 0;) {
    const auto [parent, accepting] = forest.nodes[node];
    priorities[node] = leastWithVerdict(priorities[node], accepting);
    if (parent != CycleForest::none) priorities[parent] = std::max(priorities[parent], priorities[node]);
  }
  return priorities;
}

std::vector<Priority> fewestNodePriorities(const CycleForest& forest) {
  std::vector<Priority> fromOne = nodePrioritiesFrom(1, forest);
  if (fromOne.empty() || std::ranges::max(fromOne) <= 2) return fromOne;
  std::vector<Priority> fromZero = nodePrioritiesFrom(0, forest);
  return std::ranges::max(fromZero) < std::ranges::max(fromOne) ? fromZero : fromOne;
}

/// For each state, how often the verdict can change on the way to a bottom component, counted so that the
/// parity is that of the state's own component. A missing letter leads to a rejecting sink.
std::vector<Priority> alternationsBelow(const Automaton& automaton, const CycleForest& forest,
                                        Budget& budget) {
  const Components components = componentsOf(automaton, budget);
  Pacer pacer(budget);
  std::vector<Priority> count(components.count);
  std::vector<std::uint32_t> root(components.count, CycleForest::none);
  for (std::size_t i = 0; i < forest.nodeOf.size(); ++i) {
    std::uint32_t& earliest = root[components.of[automaton.transitions()[i].source]];
    earliest = std::min(earliest, forest.nodeOf[i]);
  }
  for (const State state : components.members) {
    pacer.step();
    const std::uint32_t component = components.of[state];
    Letter covered = 0;
    for (const Transition& t : automaton.from(state)) {
      if (t.letter == covered) ++covered;
      count[component] = std::max(count[component], count[components.of[t.target]]);
    }
    if (covered < automaton.alphabet().size()) count[component] = std::max<Priority>(count[component], 1);
    if (root[component] != CycleForest::none) {
      count[component] = leastWithVerdict(count[component], forest.nodes[root[component]].accepting);
    }
  }
  std::vector<Priority> ofState(automaton.size());
  for (State state = 0; state < automaton.size(); ++state) ofState[state] = count[components.of[state]];
  return ofState;
}

/// For each state, the priority of the passing transitions that enter it (`LikeTarget`) or leave it.
std::vector<Priority> passingPriorities(const Automaton& automaton, Passing passing,
                                        const CycleForest& forest, const std::vector<Priority>& ofNode,
                                        Budget& budget) {
  std::vector<Priority> priorities(automaton.size(), passing == Passing::Accepting ? 2 : 1);
  if (passing == Passing::LikeTarget) {
    priorities = alternationsBelow(automaton, forest, budget);
    for (Priority& priority : priorities) priority = isAccepting(priority) ? 2 : 1;
  } else if (passing == Passing::LikeSource) {
    if (std::ranges::all_of(forest.nodes, &CycleForest::Node::accepting)) std::ranges::fill(priorities, 2);
    for (std::size_t i = 0; i < forest.nodeOf.size(); ++i) {
      const std::uint32_t node = forest.nodeOf[i];
      if (node != CycleForest::none) priorities[automaton.transitions()[i].source] = ofNode[node];
    }
  }
  return priorities;
}

}  // namespace

Automaton withFewestPriorities(const Automaton& automaton, Passing passing, Budget& budget) {
  const CycleForest forest = cycleForestOf(automaton, budget);
  const std::vector<Priority> ofNode = fewestNodePriorities(forest);
  const std::vector<Priority> ofState = passingPriorities(automaton, passing, forest, ofNode, budget);
  std::vector<Transition> transitions = automaton.transitions();
  for (std::size_t i = 0; i < transitions.size(); ++i) {
    Transition& t = transitions[i];
    t.priority = forest.nodeOf[i] != CycleForest::none
                     ? ofNode[forest.nodeOf[i]]
                     : ofState[passing == Passing::LikeTarget ? t.target : t.source];
  }
  budget.poll();
  return {automaton.alphabet(), automaton.size(), automaton.initial(), std::move(transitions)};
}

}  // namespace sadic
