#include "widgets/editor/diagram_edits.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "widgets/editor/letter_edits.hpp"

namespace sadic {
namespace {

std::set<std::string> shownNames(const Diagram& diagram, State except) {
  std::set<std::string> names;
  for (State state = 0; state < diagram.states.size(); ++state) {
    if (state != except) names.insert(diagram.stateName(state));
  }
  return names;
}

/// Takes the first of q₀, q₁, … that is not in `taken`. It is empty if it is the default for `state`.
std::string takeFreeName(std::set<std::string>& taken, State state) {
  std::size_t number = 0;
  while (!taken.insert(numberedName(number)).second) ++number;
  return number == state ? std::string() : numberedName(number);
}

/// The marks that count.
std::vector<Priority*> marksOf(Diagram& diagram) {
  std::vector<Priority*> marks;
  const auto gather = [&marks](auto& holders) {
    for (auto& holder : holders) marks.push_back(&holder.mark);
  };
  if (diagram.marksOn == MarksOn::States) gather(diagram.states);
  if (diagram.marksOn == MarksOn::Edges) gather(diagram.edges);
  return marks;
}

/// Each state takes the mark of the edges that enter it, and is copied for each further such mark.
void splitStatesByEntry(Diagram& diagram) {
  std::vector<std::map<Priority, State>> copies(diagram.states.size());
  for (DiagramState& state : diagram.states) state.mark = plainMark(diagram);
  for (const DiagramEdge& edge : diagram.edges) {
    std::map<Priority, State>& known = copies[edge.target];
    if (known.contains(edge.mark)) continue;
    State state = edge.target;
    if (!known.empty()) {
      DiagramState copy = diagram.states[state];
      copy.initial = false;
      copy.position.reset();
      copy.name = diagram.stateName(state) + std::string(known.size(), '\'');
      state = diagram.states.size();
      diagram.states.push_back(std::move(copy));
    }
    diagram.states[state].mark = edge.mark;
    known[edge.mark] = state;
  }
  for (const DiagramEdge& edge : std::exchange(diagram.edges, {})) {
    const State target = copies[edge.target].at(edge.mark);
    if (copies[edge.source].empty()) diagram.edges.push_back({edge.source, target, edge.letters});
    for (const auto& [mark, source] : copies[edge.source])
      diagram.edges.push_back({source, target, edge.letters});
  }
}

void moveMarksToStates(Diagram& diagram) {
  std::map<State, Priority> leaving;
  const bool agree = std::ranges::all_of(diagram.edges, [&](const DiagramEdge& edge) {
    return leaving.try_emplace(edge.source, edge.mark).first->second == edge.mark;
  });
  if (!agree) {
    splitStatesByEntry(diagram);
    return;
  }
  for (State state = 0; state < diagram.states.size(); ++state)
    diagram.states[state].mark = leaving.try_emplace(state, plainMark(diagram)).first->second;
  for (DiagramEdge& edge : diagram.edges) edge.mark = 0;
}

}  // namespace

Priority plainMark(const Diagram& diagram) { return diagram.acceptance == Acceptance::Parity ? 1 : 0; }

void giveFreeName(Diagram& diagram, State state) {
  std::set<std::string> taken = shownNames(diagram, state);
  diagram.states[state].name = takeFreeName(taken, state);
}

Diagram withState(Diagram diagram, Point position) {
  diagram.states.push_back({.position = position,
                            .initial = diagram.states.empty(),
                            .mark = diagram.marksOn == MarksOn::States ? plainMark(diagram) : 0});
  giveFreeName(diagram, diagram.states.size() - 1);
  return diagram;
}

Diagram withEdge(Diagram diagram, State source, State target) {
  std::vector<bool> used(diagram.alphabet.size());
  for (const DiagramEdge& edge : diagram.edges) {
    for (const Letter letter : edge.letters) used[letter] = used[letter] || edge.source == source;
  }
  const Letter letter = (std::find(used.begin(), used.end(), false) - used.begin()) % used.size();
  diagram.edges.push_back(
      {source, target, {letter}, diagram.marksOn == MarksOn::Edges ? plainMark(diagram) : 0});
  return diagram;
}

std::size_t joinParallel(Diagram& diagram, std::size_t edge) {
  const DiagramEdge& later = diagram.edges[edge];
  for (std::size_t i = 0; i < edge && diagram.marksOn == MarksOn::States; ++i) {
    DiagramEdge& earlier = diagram.edges[i];
    if (earlier.source != later.source || earlier.target != later.target) continue;
    earlier.letters.insert(earlier.letters.end(), later.letters.begin(), later.letters.end());
    sortLetters(earlier);
    diagram.edges.erase(diagram.edges.begin() + static_cast<std::ptrdiff_t>(edge));
    return i;
  }
  return edge;
}

Diagram without(Diagram diagram, const Picks& picks) {
  std::vector<DiagramState> states = std::exchange(diagram.states, {});
  std::vector<State> numbers(states.size(), noState);
  for (State state = 0; state < states.size(); ++state) {
    if (picks.states.contains(state)) continue;
    numbers[state] = diagram.states.size();
    if (states[state].name.empty() && numbers[state] != state) states[state].name = numberedName(state);
    diagram.states.push_back(std::move(states[state]));
  }
  std::vector<DiagramEdge> edges = std::exchange(diagram.edges, {});
  for (std::size_t i = 0; i < edges.size(); ++i) {
    DiagramEdge& edge = edges[i];
    edge.source = numbers[edge.source];
    edge.target = numbers[edge.target];
    if (edge.source != noState && edge.target != noState && !picks.edges.contains(i))
      diagram.edges.push_back(std::move(edge));
  }
  return diagram;
}

Diagram excerptOf(const Diagram& diagram, const Picks& picks) {
  Picks rest;
  for (State state = 0; state < diagram.states.size(); ++state) {
    if (!picks.states.contains(state)) rest.states.insert(state);
  }
  for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
    const DiagramEdge& edge = diagram.edges[i];
    if (picks.edges.contains(i)) {
      rest.states.erase(edge.source);
      rest.states.erase(edge.target);
    } else if (!picks.states.contains(edge.source) || !picks.states.contains(edge.target)) {
      rest.edges.insert(i);
    }
  }
  return without(diagram, rest);
}

Diagram withPiece(Diagram base, Diagram piece) {
  if (base.states.empty()) return piece;
  const Acceptance acceptance = base.acceptance == piece.acceptance ? base.acceptance : Acceptance::Parity;
  const MarksOn marksOn = base.marksOn == piece.marksOn ? base.marksOn : MarksOn::Edges;
  base = withAcceptance(std::move(base), acceptance, marksOn);
  piece = withAcceptance(std::move(piece), acceptance, marksOn);
  base.alphabet = extendedBy(base.alphabet, piece.alphabet.names());
  const bool hasInitial = std::ranges::any_of(base.states, &DiagramState::initial);
  const State first = base.states.size();
  std::set<std::string> taken = shownNames(base, noState);
  for (DiagramState& state : piece.states) {
    if (state.name.empty() || !taken.insert(state.name).second)
      state.name = takeFreeName(taken, base.states.size());
    state.initial = state.initial && !hasInitial;
    base.states.push_back(std::move(state));
  }
  for (DiagramEdge& edge : piece.edges) {
    edge.source += first;
    edge.target += first;
    for (Letter& letter : edge.letters) letter = *base.alphabet.find(piece.alphabet.name(letter));
    sortLetters(edge);
    base.edges.push_back(std::move(edge));
  }
  return base;
}

bool keepsLanguage(const Diagram& diagram, Acceptance acceptance) {
  if (diagram.acceptance == Acceptance::Buchi || acceptance == Acceptance::Parity) return true;
  Priority leastEven = UINT32_MAX;
  Priority largestOdd = 0;
  for (const DiagramEdge& edge : diagram.edges) {
    const Priority priority =
        diagram.marksOn == MarksOn::States ? diagram.states[edge.source].mark : edge.mark;
    if (isAccepting(priority)) leastEven = std::min(leastEven, priority);
    if (!isAccepting(priority)) largestOdd = std::max(largestOdd, priority);
  }
  return largestOdd <= leastEven;
}

Diagram withAcceptance(Diagram diagram, Acceptance acceptance, MarksOn marksOn) {
  if (std::exchange(diagram.acceptance, acceptance) != acceptance) {
    for (Priority* mark : marksOf(diagram)) {
      *mark =
          acceptance == Acceptance::Buchi ? Priority{isAccepting(*mark)} : std::min<Priority>(*mark, 1) + 1;
    }
  }
  if (std::exchange(diagram.marksOn, marksOn) == marksOn) return diagram;
  if (marksOn == MarksOn::States) {
    moveMarksToStates(diagram);
    return diagram;
  }
  for (DiagramEdge& edge : diagram.edges) edge.mark = diagram.states[edge.source].mark;
  for (DiagramState& state : diagram.states) state.mark = 0;
  return diagram;
}

}  // namespace sadic
