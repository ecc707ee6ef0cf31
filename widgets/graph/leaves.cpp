#include "widgets/graph/leaves.hpp"

#include <algorithm>

namespace sadic {
namespace {

/// For each state, the number of its leaves; 0 if it stays as it is.
std::vector<std::size_t> leafCounts(const DiagramPart& part) {
  const Diagram& diagram = part.diagram;
  std::vector<std::size_t> counts(diagram.states.size());
  for (const DiagramEdge& edge : diagram.edges) {
    const DiagramState& target = diagram.states[edge.target];
    if (edge.source != edge.target && target.tone != Tone::Plain && !target.initial) ++counts[edge.target];
  }
  for (const DiagramEdge& edge : diagram.edges) {
    if (edge.source != edge.target) counts[edge.source] = 0;
  }
  for (const std::size_t state : part.border) counts[state] = 0;
  return counts;
}

}  // namespace

bool isLeaf(const DiagramState& state) {
  return state.tone != Tone::Plain && state.name == leafName(state.tone);
}

DiagramPart withLeaves(const DiagramPart& part) {
  const Diagram& diagram = part.diagram;
  const std::vector<std::size_t> counts = leafCounts(part);
  DiagramPart result{{diagram.title, diagram.alphabet, diagram.acceptance, diagram.marksOn}};
  result.standIns = part.standIns;
  std::vector<State> places(diagram.states.size());  // For a sink, the first leaf that is still free.
  for (State state = 0; state < diagram.states.size(); ++state) {
    places[state] = result.states.size();
    DiagramState copy = diagram.states[state];
    if (copy.tone == Tone::Plain) copy.name = diagram.stateName(state);
    if (counts[state] > 0) copy.name = leafName(copy.tone);
    copy.position.reset();
    const std::size_t copies = std::max<std::size_t>(counts[state], 1);
    result.states.insert(result.states.end(), copies, part.states[state]);
    result.diagram.states.insert(result.diagram.states.end(), copies, copy);
  }
  for (const std::size_t state : part.border) result.border.push_back(places[state]);
  for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
    const DiagramEdge& edge = diagram.edges[i];
    if (counts[edge.source] > 0) continue;
    const State target = counts[edge.target] > 0 ? places[edge.target]++ : places[edge.target];
    result.edges.push_back(part.edges[i]);
    result.diagram.edges.push_back({places[edge.source], target, edge.letters, edge.mark});
  }
  return result;
}

}  // namespace sadic
