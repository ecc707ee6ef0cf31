#include "core/automata/operations/residuals.hpp"

#include <algorithm>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/pair_graph.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostPairTransitions = 400'000;

/// States that can read the same finite words. Others have different residuals.
std::vector<std::vector<State>> groupsWithSamePrefixes(const Automaton& automaton, Budget& budget) {
  std::vector<Transition> transitions = automaton.transitions();
  for (Transition& t : transitions) t.priority = 0;
  const StateBlocks blocks =
      bisimulationOf({automaton.alphabet(), automaton.size(), {}, std::move(transitions)}, budget);
  std::vector<std::vector<State>> groups(blockCount(blocks));
  for (State state = 0; state < automaton.size(); ++state) groups[blocks[state]].push_back(state);
  return groups;
}

/// The pairs from which some word is accepted on the left and rejected on the right.
std::vector<bool> pairsNotIncluded(const PairGraph& graph, Budget& budget) {
  std::vector<State> found;
  CycleFinder finder(graph.transitions, graph.states.size());
  for (std::vector<TransitionSet> pending = finder.cyclesIn(finder.all(), budget); !pending.empty();) {
    budget.poll();
    const TransitionSet cycle = std::move(pending.back());
    pending.pop_back();
    const PriorityPair top = graph.topOf(cycle);
    const PriorityPair bounds{isAccepting(top[0]) ? top[0] + 1 : top[0],
                              isAccepting(top[1]) ? top[1] : top[1] + 1};
    const TransitionSet rest = graph.below(cycle, bounds);
    if (rest.size() == cycle.size()) {
      found.push_back(graph.transitions[cycle.front()].source);
    } else {
      for (TransitionSet& inner : finder.cyclesIn(rest, budget)) pending.push_back(std::move(inner));
    }
  }
  std::vector<std::vector<State>> predecessors(graph.states.size());
  for (const Transition& t : graph.transitions) predecessors[t.target].push_back(t.source);
  std::vector<bool> notIncluded(graph.states.size());
  while (!found.empty()) {
    const State pair = found.back();
    found.pop_back();
    if (notIncluded[pair]) continue;
    notIncluded[pair] = true;
    found.insert(found.end(), predecessors[pair].begin(), predecessors[pair].end());
  }
  return notIncluded;
}

}  // namespace

std::optional<StateBlocks> residualsOf(const Automaton& automaton, Budget& budget) {
  const std::vector<std::vector<State>> groups = groupsWithSamePrefixes(automaton, budget);
  std::vector<StatePair> pairs;
  std::size_t pairTransitions = 0;
  for (const std::vector<State>& group : groups) {
    pairTransitions += group.size() * group.size() * automaton.from(group.front()).size();
    if (pairTransitions > mostPairTransitions) return std::nullopt;
    for (const State p : group) {
      for (const State q : group) pairs.push_back({p, q});
    }
  }
  const std::vector<bool> notIncluded =
      pairsNotIncluded(pairGraphOf(automaton, automaton, pairs, budget), budget);
  StateBlocks residuals(automaton.size());
  State count = 0;
  std::size_t firstPair = 0;
  for (const std::vector<State>& group : groups) {
    const auto isIncluded = [&](std::size_t i, std::size_t j) {
      return !notIncluded[firstPair + i * group.size() + j];
    };
    for (std::size_t i = 0; i < group.size(); ++i) {
      std::size_t first = 0;
      while (!isIncluded(i, first) || !isIncluded(first, i)) ++first;
      residuals[group[i]] = first == i ? count++ : residuals[group[first]];
    }
    firstPair += group.size() * group.size();
  }
  return residuals;
}

Automaton withLatestResiduals(const Automaton& automaton, const StateBlocks& residuals) {
  const Components components = componentsOf(automaton);
  std::vector<State> latest(blockCount(residuals), noState);
  for (const State state : components.members) {
    if (latest[residuals[state]] == noState) latest[residuals[state]] = state;
  }
  const auto redirect = [&](State& state) {
    if (components.of[state] != components.of[latest[residuals[state]]]) state = latest[residuals[state]];
  };
  std::vector<State> initial = automaton.initial();
  std::vector<Transition> transitions = automaton.transitions();
  for (State& state : initial) redirect(state);
  for (Transition& t : transitions) redirect(t.target);
  return {automaton.alphabet(), automaton.size(), std::move(initial), std::move(transitions)};
}

}  // namespace sadic
