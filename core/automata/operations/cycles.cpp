#include "core/automata/operations/cycles.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/automata/components.hpp"
#include "core/base/pacer.hpp"

namespace sadic {

TransitionSet CycleFinder::all() const {
  TransitionSet set(transitions_.size());
  std::iota(set.begin(), set.end(), 0);
  return set;
}

std::vector<TransitionSet> CycleFinder::cyclesIn(const TransitionSet& set, Budget& budget) {
  Pacer pacer(budget);
  std::vector<std::size_t> starts;
  for (std::size_t i = 0; i < set.size(); ++i) {
    pacer.step();
    std::uint32_t& vertex = vertexOf_[transitions_[set[i]].source];
    if (vertex != noState) continue;
    vertex = static_cast<std::uint32_t>(starts.size());
    starts.push_back(i);
  }
  starts.push_back(set.size());
  const Components components = componentsOf(
      starts.size() - 1, [&](std::uint32_t vertex) { return starts[vertex + 1] - starts[vertex]; },
      [&](std::uint32_t vertex, std::size_t k) {
        pacer.step();
        return vertexOf_[transitions_[set[starts[vertex] + k]].target];
      });

  std::vector<TransitionSet> cycles;
  std::vector<std::uint32_t> cycleOf(components.count, noState);
  for (const std::uint32_t index : set) {
    pacer.step();
    const std::uint32_t component = components.of[vertexOf_[transitions_[index].source]];
    const std::uint32_t target = vertexOf_[transitions_[index].target];
    if (target == noState || components.of[target] != component) continue;
    if (cycleOf[component] == noState) {
      cycleOf[component] = static_cast<std::uint32_t>(cycles.size());
      cycles.emplace_back();
    }
    cycles[cycleOf[component]].push_back(index);
  }
  for (const std::uint32_t index : set) vertexOf_[transitions_[index].source] = noState;
  return cycles;
}

CycleForest cycleForestOf(CycleFinder& finder, const TransitionSet& set, Budget& budget) {
  const std::span<const Transition> transitions = finder.transitions();
  CycleForest forest{{}, std::vector<std::uint32_t>(transitions.size(), CycleForest::none)};
  std::vector<std::pair<TransitionSet, std::uint32_t>> pending;
  const auto split = [&](const TransitionSet& part, std::uint32_t node) {
    for (TransitionSet& cycle : finder.cyclesIn(part, budget)) pending.emplace_back(std::move(cycle), node);
  };
  split(set, CycleForest::none);
  while (!pending.empty()) {
    budget.poll();
    TransitionSet cycle = std::move(pending.back().first);
    std::uint32_t node = pending.back().second;
    pending.pop_back();
    std::array<std::int64_t, 2> topOfParity{-1, -1};
    for (const std::uint32_t index : cycle) {
      std::int64_t& top = topOfParity[transitions[index].priority % 2];
      top = std::max<std::int64_t>(top, transitions[index].priority);
    }
    const bool accepting = topOfParity[0] > topOfParity[1];
    if (node == CycleForest::none || forest.nodes[node].accepting != accepting) {
      forest.nodes.push_back({node, accepting});
      node = static_cast<std::uint32_t>(forest.nodes.size() - 1);
      for (const std::uint32_t index : cycle) forest.nodeOf[index] = node;
    }
    const std::int64_t ceiling = std::ranges::min(topOfParity);
    std::erase_if(cycle, [&](std::uint32_t index) { return transitions[index].priority > ceiling; });
    if (!cycle.empty()) split(cycle, node);
  }
  return forest;
}

CycleForest cycleForestOf(const Automaton& automaton, Budget& budget) {
  CycleFinder finder(automaton);
  return cycleForestOf(finder, finder.all(), budget);
}

}  // namespace sadic
