#pragma once

#include "core/addition/sturmian/tail_sets.hpp"
#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic::addition::sturmian {

/// A deterministic machine over the symbols with a set of tails for each state.
struct TailMachine {
  std::size_t symbols = 0;
  std::vector<State> targets;  ///< That of state q and symbol s is at q · `symbols` + s.
  std::vector<TailSet> sets;

  std::size_t size() const { return sets.size(); }
  State next(State state, Symbol symbol) const { return targets[state * symbols + symbol]; }
};

/// A graph whose nodes carry types. Each edge reads a symbol, and leads from the type of a tail to the type
/// of what is left of it.
struct TypeGraph {
  struct Edge {
    Symbol symbol;
    std::uint32_t target;
  };
  std::vector<Type> types;
  std::vector<std::uint32_t> starts{0};
  std::vector<Edge> edges;

  std::size_t size() const { return types.size(); }
  std::span<const Edge> from(std::uint32_t node) const {
    return {edges.data() + starts[node], edges.data() + starts[node + 1]};
  }
  /// Ends the node whose edges were added last.
  void addNode(Type type) {
    types.push_back(type);
    starts.push_back(static_cast<std::uint32_t>(edges.size()));
  }
};

/// A strongly connected part of a `TypeGraph` in which some quotient ends, so that a tail can stay in it.
struct Circuit {
  TypeGraph graph;
  std::vector<std::uint32_t> origins;  ///< The number of each node in the whole graph.
};

/// The largest circuits.
std::vector<Circuit> circuitsOf(const TypeGraph& graph, Budget& budget);

/// A path that starts at node 0 of a circuit, and is made longer until it has shown what is asked of it.
class Walk {
 public:
  Walk(const TypeGraph& circuit, const TailSets& sets, Budget& budget)
      : circuit_(circuit), sets_(sets), budget_(budget) {}

  /// Runs `machine` along the path from each of `starts`. A run *succeeds* where the type of the node is in
  /// the set of its state, or where it has no transition. Goes on until each run has succeeded or no longer
  /// can, and tells which have.
  std::vector<bool> settle(const TailMachine& machine, const std::vector<State>& starts);
  /// Ends a quotient, goes back to node 0, and gives the symbols of the whole path.
  Symbols closed();

 private:
  std::uint32_t end() const { return path_.empty() ? 0 : path_.back().target; }
  bool succeeds(const TailMachine& machine, std::uint32_t node, State state) const;
  bool reachSuccess(const TailMachine& machine, State state, std::vector<bool>& hopeless);
  template <class IsGoal>
  void reachEdge(IsGoal isGoal);

  const TypeGraph& circuit_;
  const TailSets& sets_;
  Budget& budget_;
  std::vector<TypeGraph::Edge> path_;
};

}  // namespace sadic::addition::sturmian
