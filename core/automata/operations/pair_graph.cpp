#include "core/automata/operations/pair_graph.hpp"

#include <algorithm>

#include "core/base/interner.hpp"

namespace sadic {

PriorityPair PairGraph::topOf(const TransitionSet& set) const {
  PriorityPair top{};
  for (const std::uint32_t index : set) {
    top = {std::max(top[0], priorities[index][0]), std::max(top[1], priorities[index][1])};
  }
  return top;
}

TransitionSet PairGraph::below(const TransitionSet& set, PriorityPair bounds) const {
  TransitionSet kept;
  for (const std::uint32_t index : set) {
    if (priorities[index][0] < bounds[0] && priorities[index][1] < bounds[1]) kept.push_back(index);
  }
  return kept;
}

PairGraph pairGraphOf(const Automaton& left, const Automaton& right, const std::vector<StatePair>& starts,
                      Budget& budget) {
  PairGraph graph;
  Interner<> numbers;
  const auto numberOf = [&](StatePair pair) {
    const auto [number, isNew] = numbers.intern(pair);
    if (isNew) graph.states.push_back(pair);
    return number;
  };
  for (const StatePair pair : starts) numberOf(pair);
  for (State source = 0; source < graph.states.size(); ++source) {
    budget.explored("states of the product", graph.states.size());
    const std::span<const Transition> partners = right.from(graph.states[source][1]);
    auto first = partners.begin();
    for (const Transition& x : left.from(graph.states[source][0])) {
      while (first != partners.end() && first->letter < x.letter) ++first;
      for (auto y = first; y != partners.end() && y->letter == x.letter; ++y) {
        graph.transitions.push_back({source, x.letter, numberOf({x.target, y->target}), 0});
        graph.priorities.push_back({x.priority, y->priority});
      }
    }
  }
  return graph;
}

}  // namespace sadic
