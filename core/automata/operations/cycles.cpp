#include "core/automata/operations/cycles.hpp"

#include <numeric>

#include "core/automata/components.hpp"
#include "core/base/pacer.hpp"

namespace sadic {

TransitionSet CycleFinder::all() const {
  TransitionSet set(transitions_.size());
  std::iota(set.begin(), set.end(), 0);
  return set;
}

EdgeLists CycleFinder::graphOf(const TransitionSet& set, Budget& budget) {
  Pacer pacer(budget);
  starts_.clear();
  for (std::uint32_t i = 0; i < set.size(); ++i) {
    pacer.step();
    std::uint32_t& vertex = vertexOf_[transitions_[set[i]].source];
    if (vertex != noState) continue;
    vertex = static_cast<std::uint32_t>(starts_.size());
    starts_.push_back(i);
  }
  edges_.clear();
  edges_.reserve(set.size());
  for (const std::uint32_t index : set) {
    pacer.step();
    edges_.push_back({vertexOf_[transitions_[index].target], transitions_[index].priority});
  }
  for (const std::uint32_t start : starts_) vertexOf_[transitions_[set[start]].source] = noState;
  starts_.push_back(static_cast<std::uint32_t>(set.size()));
  return {edges_.data(), starts_.data(), static_cast<State>(starts_.size() - 1)};
}

std::vector<TransitionSet> CycleFinder::cyclesIn(const TransitionSet& set, Budget& budget) {
  const EdgeLists graph = graphOf(set, budget);
  Pacer pacer(budget);
  const Components components = componentsOf(
      graph.size(), [&](State vertex) { return graph.degree(vertex); },
      [&](State vertex, std::uint32_t k) {
        pacer.step();
        return graph.edge(graph.firstEdge(vertex) + k).target;
      });

  std::vector<TransitionSet> cycles;
  std::vector<std::uint32_t> cycleOf(components.count, noState);
  for (State vertex = 0; vertex < graph.size(); ++vertex) {
    const std::uint32_t component = components.of[vertex];
    for (std::uint32_t e = graph.firstEdge(vertex); e < graph.firstEdge(vertex + 1); ++e) {
      pacer.step();
      const State target = graph.edge(e).target;
      if (target == noState || components.of[target] != component) continue;
      if (cycleOf[component] == noState) {
        cycleOf[component] = static_cast<std::uint32_t>(cycles.size());
        cycles.emplace_back();
      }
      cycles[cycleOf[component]].push_back(set[e]);
    }
  }
  return cycles;
}

CycleForest cycleForestOf(CycleFinder& finder, const TransitionSet& set, Budget& budget) {
  CycleForest forest{{}, std::vector<std::uint32_t>(finder.transitions().size(), CycleForest::none)};
  const EdgeLists graph = finder.graphOf(set, budget);
  CycleNesting<EdgeLists> nesting(budget);
  Pacer pacer(budget);
  std::vector<std::uint32_t> nodeOfPart;
  nesting.forEachComponent(graph, [&](std::span<const State> members) {
    nodeOfPart.clear();
    for (const CyclePart& part : nesting.partsOf(members)) {
      const std::uint32_t above =
          part.parent == CyclePart::none ? CycleForest::none : nodeOfPart[part.parent];
      const bool isNew = above == CycleForest::none || forest.nodes[above].accepting != isAccepting(part.top);
      nodeOfPart.push_back(isNew ? static_cast<std::uint32_t>(forest.nodes.size()) : above);
      if (isNew) forest.nodes.push_back({above, isAccepting(part.top)});
    }
    for (const State vertex : members) {
      for (std::uint32_t e = graph.firstEdge(vertex); e < graph.firstEdge(vertex + 1); ++e) {
        pacer.step();
        if (nesting.partOf(e) != CyclePart::none) forest.nodeOf[set[e]] = nodeOfPart[nesting.partOf(e)];
      }
    }
  });
  return forest;
}

CycleForest cycleForestOf(const Automaton& automaton, Budget& budget) {
  CycleFinder finder(automaton);
  return cycleForestOf(finder, finder.all(), budget);
}

}  // namespace sadic
