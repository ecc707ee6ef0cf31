#include "widgets/editor/draft_shapes.hpp"

#include <set>

#include "widgets/graph/graph_geometry.hpp"

namespace sadic {

void DraftShapes::findStill(const Diagram& draft) {
  const Diagram& before = drawing_.diagram;
  const bool large = !isQuickToDraw(before);
  for (State state = 0; state < before.states.size(); ++state)
    still_.states[state] = large && still_.states[state] && draft.states[state] == before.states[state];
  for (std::size_t i = 0; i < before.edges.size(); ++i) {
    const DiagramEdge& edge = before.edges[i];
    still_.edges[i] =
        still_.edges[i] && still_.states[edge.source] && still_.states[edge.target] && draft.edges[i] == edge;
  }
}

void DraftShapes::follow(const Diagram& draft, const TextRuler& ruler) {
  findStill(draft);
  std::set<std::pair<State, State>> stirredPairs;
  for (std::size_t i = 0; i < draft.edges.size(); ++i) {
    if (!still_.hasEdge(i)) stirredPairs.insert(std::minmax(draft.edges[i].source, draft.edges[i].target));
  }
  // Still edges between the same states are taken along, to be avoided.
  Diagram part{{}, draft.alphabet, draft.acceptance, draft.marksOn, draft.states};
  std::vector<std::size_t> numbers;
  for (std::size_t i = 0; i < draft.edges.size(); ++i) {
    if (!stirredPairs.contains(std::minmax(draft.edges[i].source, draft.edges[i].target))) continue;
    numbers.push_back(i);
    part.edges.push_back(draft.edges[i]);
    if (still_.hasEdge(i)) part.edges.back().bend = shapes_.edges[i].bend;
  }
  Budget budget(Limits{.memoryBytes = SIZE_MAX});
  GraphShapes fresh = shapesOf(part, ruler, budget);
  shapes_.states.resize(draft.states.size());
  shapes_.edges.resize(draft.edges.size());
  for (State state = 0; state < draft.states.size(); ++state) {
    if (still_.hasState(state)) continue;
    fresh.states[state].dashed = shapes_.states[state].dashed;
    shapes_.states[state] = std::move(fresh.states[state]);
  }
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (!still_.hasEdge(numbers[i])) shapes_.edges[numbers[i]] = std::move(fresh.edges[i]);
  }
}

}  // namespace sadic
