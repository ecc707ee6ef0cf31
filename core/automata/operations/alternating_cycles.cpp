#include "core/automata/operations/alternating_cycles.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "core/base/interner.hpp"

namespace sadic {
namespace {

/// A forest whose roots are the components, and in which the children of a node are its largest strongly
/// connected subsets with the other verdict. Unlike those of a parity condition, siblings may overlap.
class AlternatingCycles {
 public:
  static constexpr std::uint32_t none = UINT32_MAX;

  AlternatingCycles(const PairGraph& graph, Connective connective, Budget& budget)
      : graph_(graph),
        connective_(connective),
        finder_(graph.transitions, graph.states.size()),
        nodesAt_(graph.states.size()) {
    constexpr Priority aboveAnyDepth = 1U << 30;
    for (TransitionSet& root : finder_.cyclesIn(finder_.all(), budget)) {
      const Priority priority = accepts(graph.topOf(root)) ? aboveAnyDepth : aboveAnyDepth + 1;
      add({std::move(root), none, priority});
    }
    for (std::uint32_t node = 0; node < nodes_.size(); ++node) {
      for (TransitionSet& child : oppositeCyclesIn(nodes_[node], budget)) {
        if (!isInSibling(child, node)) add({std::move(child), node, nodes_[node].priority - 1});
      }
    }
  }

  /// The end of the first branch below `node` along which every node holds `state`.
  std::uint32_t firstLeaf(State state, std::uint32_t node) const {
    for (const std::uint32_t other : nodesAt_[state]) {
      if (nodes_[other].parent == node) node = other;
    }
    return node;
  }

  /// Climbs to the first node that holds the transition, shows its priority, and turns to its next child.
  std::pair<std::uint32_t, Priority> step(std::uint32_t leaf, std::uint32_t transition) const {
    const State target = graph_.transitions[transition].target;
    std::uint32_t node = leaf;
    std::uint32_t left = none;
    while (node != none && !std::ranges::binary_search(nodes_[node].transitions, transition)) {
      left = std::exchange(node, nodes_[node].parent);
    }
    if (node == none) return {firstLeaf(target, none), 1};
    const auto next = std::ranges::find_if(
        nodesAt_[target], [&](std::uint32_t other) { return nodes_[other].parent == node && other > left; });
    return {firstLeaf(target, next == nodesAt_[target].end() ? node : *next), nodes_[node].priority};
  }

 private:
  struct Node {
    TransitionSet transitions;
    std::uint32_t parent;
    Priority priority;
  };

  bool accepts(PriorityPair top) const { return connective_(isAccepting(top[0]), isAccepting(top[1])); }

  void add(Node node) {
    const auto number = static_cast<std::uint32_t>(nodes_.size());
    for (const std::uint32_t index : node.transitions) {
      std::vector<std::uint32_t>& holders = nodesAt_[graph_.transitions[index].source];
      if (holders.empty() || holders.back() != number) holders.push_back(number);
    }
    nodes_.push_back(std::move(node));
  }

  bool isInSibling(const TransitionSet& cycle, std::uint32_t parent) const {
    return std::ranges::any_of(nodesAt_[graph_.transitions[cycle.front()].source], [&](std::uint32_t other) {
      return nodes_[other].parent == parent && std::ranges::includes(nodes_[other].transitions, cycle);
    });
  }

  /// Every cycle with the other verdict stays below one of these bounds.
  std::vector<PriorityPair> boundsForOtherVerdict(PriorityPair top) const {
    std::vector<PriorityPair> bounds;
    if (accepts({top[0] + 1, top[1]}) != accepts(top)) bounds.push_back({top[0], top[1] + 1});
    if (accepts({top[0], top[1] + 1}) != accepts(top)) bounds.push_back({top[0] + 1, top[1]});
    if (bounds.empty()) bounds.push_back(top);
    return bounds;
  }

  /// Largest first.
  std::vector<TransitionSet> oppositeCyclesIn(const Node& node, Budget& budget) {
    std::vector<TransitionSet> found;
    std::set<TransitionSet> alike;
    for (std::vector pending{&node.transitions}; !pending.empty();) {
      budget.poll();
      const TransitionSet& cycle = *pending.back();
      pending.pop_back();
      for (const PriorityPair bounds : boundsForOtherVerdict(graph_.topOf(cycle))) {
        for (TransitionSet& inner : finder_.cyclesIn(graph_.below(cycle, bounds), budget)) {
          if (accepts(graph_.topOf(inner)) != isAccepting(node.priority)) {
            found.push_back(std::move(inner));
          } else if (const auto [place, isNew] = alike.insert(std::move(inner)); isNew) {
            pending.push_back(&*place);
          }
        }
      }
    }
    std::ranges::sort(found, std::greater(), [](const TransitionSet& cycle) { return cycle.size(); });
    return found;
  }

  const PairGraph& graph_;
  Connective connective_;
  CycleFinder finder_;
  std::vector<Node> nodes_;
  std::vector<std::vector<std::uint32_t>> nodesAt_;  ///< For each state, in increasing order.
};

}  // namespace

Automaton parityAutomatonOf(const PairGraph& graph, std::size_t starts, Connective connective,
                            const Alphabet& alphabet, Budget& budget) {
  const AlternatingCycles cycles(graph, connective, budget);
  Interner<> states;
  std::vector<State> initial(starts);
  for (State start = 0; start < starts; ++start) {
    initial[start] =
        states.intern(std::array{start, cycles.firstLeaf(start, AlternatingCycles::none)}).number;
  }
  std::vector<Transition> transitions;
  for (State source = 0; source < states.size(); ++source) {
    budget.explored("states of the product", states.size());
    const State pair = states[source][0];
    const std::uint32_t leaf = states[source][1];
    for (const Transition& t : std::ranges::equal_range(graph.transitions, pair, {}, &Transition::source)) {
      const auto [next, priority] =
          cycles.step(leaf, static_cast<std::uint32_t>(&t - graph.transitions.data()));
      transitions.push_back({source, t.letter, states.intern(std::array{t.target, next}).number, priority});
    }
  }
  return {alphabet, states.size(), std::move(initial), std::move(transitions)};
}

}  // namespace sadic
