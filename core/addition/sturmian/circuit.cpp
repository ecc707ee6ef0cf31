#include "core/addition/sturmian/circuit.hpp"

#include "core/automata/components.hpp"
#include "core/base/pacer.hpp"

namespace sadic::addition::sturmian {

namespace {

/// A step of a breadth-first search, and the place in its queue of the step before.
struct SearchStep {
  TypeGraph::Edge edge;
  State state;
  std::size_t previous;
};

void appendSteps(std::vector<TypeGraph::Edge>& path, const std::vector<SearchStep>& queue) {
  const auto length = static_cast<std::ptrdiff_t>(path.size());
  for (std::size_t at = queue.size() - 1; at != 0; at = queue[at].previous) path.push_back(queue[at].edge);
  std::reverse(path.begin() + length, path.end());
}

}  // namespace

std::vector<Circuit> circuitsOf(const TypeGraph& graph, Budget& budget) {
  const Components components = componentsOf(
      graph.size(), [&](std::uint32_t node) { return graph.from(node).size(); },
      [&](std::uint32_t node, std::uint32_t edge) { return graph.from(node)[edge].target; });
  budget.poll();
  std::vector<std::uint32_t> circuitOf(components.count, noState);
  std::vector<Circuit> circuits;
  for (std::uint32_t node = 0; node < graph.size(); ++node) {
    const std::uint32_t component = components.of[node];
    for (const TypeGraph::Edge& edge : graph.from(node)) {
      if (!endsQuotient(edge.symbol) || components.of[edge.target] != component) continue;
      if (circuitOf[component] != noState) break;
      circuitOf[component] = static_cast<std::uint32_t>(circuits.size());
      circuits.emplace_back();
    }
  }
  std::vector<std::uint32_t> numbers(graph.size());
  for (std::uint32_t node = 0; node < graph.size(); ++node) {
    if (circuitOf[components.of[node]] == noState) continue;
    std::vector<std::uint32_t>& origins = circuits[circuitOf[components.of[node]]].origins;
    numbers[node] = static_cast<std::uint32_t>(origins.size());
    origins.push_back(node);
  }
  for (Circuit& circuit : circuits) {
    for (const std::uint32_t node : circuit.origins) {
      for (const TypeGraph::Edge& edge : graph.from(node)) {
        if (components.of[edge.target] != components.of[node]) continue;
        circuit.graph.edges.push_back({edge.symbol, numbers[edge.target]});
      }
      circuit.graph.addNode(graph.types[node]);
    }
  }
  return circuits;
}

bool Walk::succeeds(const TailMachine& machine, std::uint32_t node, State state) const {
  return state == noState || sets_.contains(machine.sets[state], circuit_.types[node]);
}

bool Walk::reachSuccess(const TailMachine& machine, State state, std::vector<bool>& hopeless) {
  const auto place = [&](std::uint32_t node, State at) { return at * circuit_.size() + node; };
  if (hopeless[place(end(), state)]) return false;
  Pacer pacer(budget_);
  std::vector<SearchStep> queue{SearchStep{TypeGraph::Edge{0, end()}, state, 0}};
  hopeless[place(end(), state)] = true;
  for (std::size_t at = 0; at < queue.size(); ++at) {
    pacer.step();
    for (const TypeGraph::Edge& edge : circuit_.from(queue[at].edge.target)) {
      const State next = machine.next(queue[at].state, edge.symbol);
      if (succeeds(machine, edge.target, next)) {
        for (const SearchStep& step : queue) hopeless[place(step.edge.target, step.state)] = false;
        queue.push_back({edge, next, at});
        appendSteps(path_, queue);
        return true;
      }
      if (hopeless[place(edge.target, next)]) continue;
      hopeless[place(edge.target, next)] = true;
      queue.push_back({edge, next, at});
    }
  }
  return false;
}

std::vector<bool> Walk::settle(const TailMachine& machine, const std::vector<State>& starts) {
  budget_.reserve(machine.size() * circuit_.size() / 8);
  std::vector<bool> hopeless(machine.size() * circuit_.size());
  std::vector<bool> succeeded;
  succeeded.reserve(starts.size());
  Pacer pacer(budget_);
  for (State state : starts) {
    pacer.step();
    std::uint32_t node = 0;
    for (const TypeGraph::Edge& edge : path_) {
      if (succeeds(machine, node, state) || hopeless[state * circuit_.size() + node]) break;
      state = machine.next(state, edge.symbol);
      node = edge.target;
    }
    succeeded.push_back(succeeds(machine, node, state) || (!hopeless[state * circuit_.size() + node] &&
                                                           reachSuccess(machine, state, hopeless)));
  }
  return succeeded;
}

template <class IsGoal>
void Walk::reachEdge(IsGoal isGoal) {
  std::vector<bool> seen(circuit_.size());
  std::vector<SearchStep> queue{SearchStep{TypeGraph::Edge{0, end()}, 0, 0}};
  for (std::size_t at = 0; at < queue.size(); ++at) {
    for (const TypeGraph::Edge& edge : circuit_.from(queue[at].edge.target)) {
      if (seen[edge.target] && !isGoal(edge)) continue;
      seen[edge.target] = true;
      queue.push_back({edge, 0, at});
      if (isGoal(edge)) return appendSteps(path_, queue);
    }
  }
}

Symbols Walk::closed() {
  const auto ends = [](const TypeGraph::Edge& edge) { return endsQuotient(edge.symbol); };
  if (std::ranges::none_of(path_, ends)) reachEdge(ends);
  if (end() != 0) reachEdge([](const TypeGraph::Edge& edge) { return edge.target == 0; });
  Symbols symbols;
  symbols.reserve(path_.size());
  for (const TypeGraph::Edge& edge : path_) symbols.push_back(edge.symbol);
  return symbols;
}

}  // namespace sadic::addition::sturmian
