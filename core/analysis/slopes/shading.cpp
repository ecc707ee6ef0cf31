#include "core/analysis/slopes/shading.hpp"

#include <numeric>

namespace sadic {
namespace {

Shade ownShade(const VerdictAutomaton& machine, State state, std::optional<State> through) {
  if (state == through) return Accepted;
  if (machine.isOpen(state)) return NoShade;
  return !through && machine.outcomes[state] == Outcome::All ? Accepted : Rejected;
}

/// Gives each node the shades of all that it reaches. `forEachEdge` lists (source, target) pairs.
template <class ForEachEdge>
void spreadBackwards(std::vector<Shade>& shades, ForEachEdge forEachEdge) {
  std::vector<std::size_t> starts(shades.size() + 1);
  forEachEdge([&](State, State target) { ++starts[target]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<State> sources(starts.back());
  forEachEdge([&](State source, State target) { sources[--starts[target]] = source; });

  std::vector<State> changed(shades.size());
  std::iota(changed.begin(), changed.end(), State{0});
  while (!changed.empty()) {
    const State target = changed.back();
    changed.pop_back();
    for (std::size_t edge = starts[target]; edge < starts[target + 1]; ++edge) {
      Shade& shade = shades[sources[edge]];
      if ((shade | shades[target]) == shade) continue;
      shade = static_cast<Shade>(shade | shades[target]);
      changed.push_back(sources[edge]);
    }
  }
}

void findPeriods(ShadingGraph& graph) {
  const auto size = static_cast<State>(graph.next.size());
  graph.periods.resize(size);
  for (const Letter index : {0, 1}) {
    std::vector<State> walkOf(size, size);
    for (State start = 0; start < size; ++start) {
      State node = start;
      for (; walkOf[node] == size; node = graph.next[node][index]) walkOf[node] = start;
      if (walkOf[node] != start) continue;
      std::uint32_t period = 1;
      for (State other = graph.next[node][index]; other != node; other = graph.next[other][index]) ++period;
      for (; graph.periods[node][index] == 0; node = graph.next[node][index])
        graph.periods[node][index] = period;
    }
  }
}

}  // namespace

State ShadingGraph::after(State node, Letter index, Integer steps) const {
  for (; steps > 0 && periods[node][index] == 0; --steps) node = next[node][index];
  if (steps == 0) return node;
  for (auto left = mpz_fdiv_ui(steps.get_mpz_t(), periods[node][index]); left > 0; --left) {
    node = next[node][index];
  }
  return node;
}

ShadingGraph shadingGraphOf(std::vector<std::array<State, 2>> next, std::vector<Shade> shades) {
  ShadingGraph graph{.next = std::move(next), .shades = std::move(shades)};
  spreadBackwards(graph.shades, [&graph](auto visit) {
    for (State node = 0; node < graph.next.size(); ++node) {
      for (const State target : graph.next[node]) visit(node, target);
    }
  });
  findPeriods(graph);
  return graph;
}

ShadingGraph characteristicGraph(const VerdictAutomaton& machine, std::optional<State> through) {
  std::vector<std::array<State, 2>> next(machine.size());
  std::vector<Shade> shades(machine.size());
  for (State q = 0; q < machine.size(); ++q) {
    shades[q] = ownShade(machine, q, through);
    for (const Letter i : {0, 1}) next[q][i] = q == through ? q : machine.next(q, i);
  }
  return shadingGraphOf(std::move(next), std::move(shades));
}

ShadingGraph sturmianGraph(const VerdictAutomaton& machine, std::optional<State> through) {
  ShadingGraph graph;
  for (State q = 0; q < machine.size(); ++q) {
    for (const Letter first : {0, 1}) {
      graph.shades.push_back(ownShade(machine, q, through));
      const auto target = [&](Letter i) {
        return 2 * (q == through ? q : machine.next(q, i == first ? i : 2 + i)) + first;
      };
      graph.next.push_back({target(0), target(1)});
    }
  }
  spreadBackwards(graph.shades, [&graph](auto visit) {
    for (State node = 0; node < graph.next.size(); ++node) {
      for (const State target : graph.next[node]) visit(node, target);
      visit(node, graph.next[node][node % 2] ^ 1);  // After λ_i, the rest may start with either letter.
    }
  });
  findPeriods(graph);
  return graph;
}

}  // namespace sadic
