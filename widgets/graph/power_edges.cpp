#include "widgets/graph/power_edges.hpp"

#include <algorithm>

#include "core/formats/edge_index.hpp"
#include "core/formats/state_names.hpp"

namespace sadic {
namespace {

class ChainFinder {
 public:
  explicit ChainFinder(const DiagramPart& part)
      : diagram_(part.diagram), index_(diagram_), entries_(diagram_.states.size()) {
    for (const DiagramEdge& edge : diagram_.edges) ++entries_[edge.target];
    for (State state = 0; state < entries_.size(); ++state)
      entries_[state] += diagram_.states[state].initial ? 2 : 0;
    for (const std::size_t state : part.border) entries_[state] += 2;
  }

  /// The edges of each state, in the order of their letters.
  std::vector<std::size_t> edgesOf(State state) const {
    std::vector<std::size_t> edges(index_.from(state).begin(), index_.from(state).end());
    std::ranges::sort(edges, {}, [&](std::size_t i) {
      return std::tie(diagram_.edges[i].letters, diagram_.edges[i].target);
    });
    return edges;
  }

  /// The edge that goes on from `link`, if the state between the two need not be shown.
  std::optional<std::size_t> linkAfter(std::size_t link) const {
    const DiagramEdge& edge = diagram_.edges[link];
    const DiagramState& source = diagram_.states[edge.source];
    const DiagramState& target = diagram_.states[edge.target];
    if (edge.source == edge.target || entries_[edge.target] != 1 || source.mark != target.mark ||
        source.tone != target.tone || index_.from(edge.source).size() != index_.from(edge.target).size())
      return std::nullopt;
    const std::vector<std::size_t> before = edgesOf(edge.source);
    const std::vector<std::size_t> after = edgesOf(edge.target);
    std::optional<std::size_t> next;
    for (std::size_t i = 0; i < before.size(); ++i) {
      const DiagramEdge& one = diagram_.edges[before[i]];
      const DiagramEdge& other = diagram_.edges[after[i]];
      if (one.letters != other.letters || one.mark != other.mark) return std::nullopt;
      if (before[i] == link) next = after[i];
      if (before[i] != link && one.target != other.target) return std::nullopt;
    }
    return next;
  }

  /// Each as its edges in order.
  std::vector<std::vector<std::size_t>> chains() const {
    std::vector<std::optional<std::size_t>> next(diagram_.edges.size());
    std::vector<bool> follows(next.size());
    for (std::size_t i = 0; i < next.size(); ++i) {
      next[i] = linkAfter(i);
      if (next[i]) follows[*next[i]] = true;
    }
    std::vector<std::vector<std::size_t>> found;
    for (std::size_t i = 0; i < next.size(); ++i) {
      if (follows[i]) continue;
      std::vector<std::size_t> chain{i};
      while (next[chain.back()]) chain.push_back(*next[chain.back()]);
      if (chain.size() >= shortestPowerEdge) found.push_back(std::move(chain));
    }
    return found;
  }

 private:
  const Diagram& diagram_;
  EdgeIndex index_;
  std::vector<std::size_t>
      entries_;  ///< The ways into each state; at least two for a state that must be shown.
};

DiagramPart withoutStates(const DiagramPart& part, const std::vector<bool>& hidden) {
  const Diagram& diagram = part.diagram;
  DiagramPart result{.diagram =
                         Diagram{diagram.title, diagram.alphabet, diagram.acceptance, diagram.marksOn}};
  result.standIns = part.standIns;
  std::vector<State> places(hidden.size(), noState);
  for (State state = 0; state < hidden.size(); ++state) {
    if (hidden[state]) continue;
    places[state] = result.states.size();
    result.states.push_back(part.states[state]);
    DiagramState& copy = result.diagram.states.emplace_back(diagram.states[state]);
    if (copy.tone == Tone::Plain) copy.name = diagram.stateName(state);
  }
  for (const std::size_t state : part.border) result.border.push_back(places[state]);
  for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
    const DiagramEdge& edge = diagram.edges[i];
    if (hidden[edge.source]) continue;
    result.edges.push_back(part.edges[i]);
    result.diagram.edges.push_back({places[edge.source], places[edge.target], edge.letters, edge.mark});
  }
  return result;
}

}  // namespace

std::vector<std::string> letterNamesOf(const Diagram& diagram, const DiagramEdge& edge) {
  std::vector<std::string> names;
  names.reserve(edge.letters.size());
  for (const Letter letter : edge.letters) names.push_back(diagram.alphabet.name(letter));
  return names;
}

DiagramPart withPowerEdges(const DiagramPart& part) {
  const Diagram& diagram = part.diagram;
  const ChainFinder finder(part);
  DiagramPart result = part;
  std::vector<bool> hidden(diagram.states.size());
  std::vector<std::string> names = diagram.alphabet.names();
  const auto letterNamed = [&](const std::string& name) {
    const auto letter = static_cast<Letter>(std::ranges::find(names, name) - names.begin());
    if (letter == names.size()) names.push_back(name);
    return letter;
  };
  for (const std::vector<std::size_t>& chain : finder.chains()) {
    const DiagramEdge& first = diagram.edges[chain.front()];
    if (std::ranges::binary_search(part.border, first.source)) continue;
    const std::vector<std::string> letters = letterNamesOf(diagram, first);
    const std::vector<std::size_t> shown = finder.edgesOf(first.source);
    const std::string start =
        powerName(letters, "0-" + std::to_string(chain.size() - 1)).append(separatorFor(diagram.alphabet));
    for (const std::size_t i : shown) {
      if (i == chain.front()) continue;
      for (Letter& letter : result.diagram.edges[i].letters)
        letter = letterNamed(start + diagram.alphabet.name(letter));
      std::ranges::sort(result.diagram.edges[i].letters);
    }
    for (std::size_t step = 1; step < chain.size(); ++step) {
      const State inner = diagram.edges[chain[step]].source;
      hidden[inner] = true;
      const std::vector<std::size_t> alike = finder.edgesOf(inner);
      for (std::size_t i = 0; i < alike.size(); ++i) {
        if (alike[i] != chain[step]) result.standIns[part.edges[alike[i]]] = part.edges[shown[i]];
      }
    }
    // A path has taken the whole power if it has taken its last step.
    result.edges[chain.front()] = part.edges[chain.back()];
    result.diagram.edges[chain.front()].target = diagram.edges[chain.back()].target;
    result.diagram.edges[chain.front()].letters = {
        letterNamed(powerName(letters, std::to_string(chain.size())))};
  }
  result.diagram.alphabet = Alphabet(std::move(names));
  return withoutStates(result, hidden);
}

}  // namespace sadic
