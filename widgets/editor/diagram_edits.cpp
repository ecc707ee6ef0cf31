#include "widgets/editor/diagram_edits.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "core/base/text.hpp"

namespace sadic {
namespace {

void sortLetters(DiagramEdge& edge) {
  std::ranges::sort(edge.letters);
  edge.letters.erase(std::unique(edge.letters.begin(), edge.letters.end()), edge.letters.end());
}

Alphabet extendedBy(const Alphabet& alphabet, const std::vector<std::string>& names) {
  std::vector<std::string> all = alphabet.names();
  std::set<std::string> added;
  for (const std::string& name : names) {
    if (!alphabet.find(name) && added.insert(name).second) all.push_back(name);
  }
  return Alphabet(std::move(all));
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
      if (!copy.name.empty()) copy.name.append(known.size(), '\'');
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

bool separatesLetters(char c) { return c == ',' || isBlank(c); }

/// The longest name of the alphabet that `text` starts with as a whole word, or else its first word.
std::string_view firstLetterName(std::string_view text, const Alphabet& alphabet) {
  std::size_t length = std::ranges::find_if(text, separatesLetters) - text.begin();
  for (const std::string& name : alphabet.names()) {
    if (name.size() > length && text.starts_with(name) &&
        (name.size() == text.size() || separatesLetters(text[name.size()])))
      length = name.size();
  }
  return text.substr(0, length);
}

}  // namespace

Priority plainMark(const Diagram& diagram) { return diagram.acceptance == Acceptance::Parity ? 1 : 0; }

Diagram withState(Diagram diagram, Point position) {
  diagram.states.push_back({.position = position,
                            .initial = diagram.states.empty(),
                            .mark = diagram.marksOn == MarksOn::States ? plainMark(diagram) : 0});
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
  for (DiagramState& state : piece.states) {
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

Diagram withAlphabet(Diagram diagram, const Alphabet& alphabet) {
  const Alphabet old = std::exchange(diagram.alphabet, alphabet);
  for (DiagramEdge& edge : diagram.edges) {
    for (const Letter letter : std::exchange(edge.letters, {})) {
      if (const auto kept = alphabet.find(old.name(letter))) {
        edge.letters.push_back(*kept);
      } else if (letter < alphabet.size() && !old.find(alphabet.name(letter))) {
        edge.letters.push_back(letter);
      }
    }
    sortLetters(edge);
  }
  std::erase_if(diagram.edges, [](const DiagramEdge& edge) { return edge.letters.empty(); });
  return diagram;
}

std::vector<std::string> letterNamesIn(std::string_view text, const Alphabet& alphabet) {
  std::vector<std::string> names;
  while (!text.empty()) {
    const std::string_view name = firstLetterName(text, alphabet);
    text.remove_prefix(std::max<std::size_t>(name.size(), 1));
    std::vector<std::string> parts;
    for (std::size_t at = 0; at < name.size(); at += parts.back().size())
      parts.emplace_back(characterAt(name, at));
    if (name == "*" && !alphabet.find(name)) {
      parts = alphabet.names();
    } else if (!name.empty() &&
               !(alphabet.isCompact() && std::ranges::all_of(parts, [&](const std::string& part) {
                   return alphabet.find(part).has_value();
                 }))) {
      parts = {std::string(name)};
    }
    names.insert(names.end(), parts.begin(), parts.end());
  }
  return names;
}

Diagram withEdgeLetters(Diagram diagram, std::size_t edge, const std::vector<std::string>& names) {
  diagram.alphabet = extendedBy(diagram.alphabet, names);
  diagram.edges[edge].letters.clear();
  for (const std::string& name : names) diagram.edges[edge].letters.push_back(*diagram.alphabet.find(name));
  sortLetters(diagram.edges[edge]);
  return diagram;
}

}  // namespace sadic
