#include "core/formats/diagram.hpp"

#include <algorithm>
#include <tuple>

#include "core/base/text.hpp"

namespace sadic {

std::string numberedName(std::size_t number) { return "q" + subscript(number); }

std::string Diagram::stateName(State state) const {
  return states[state].name.empty() ? numberedName(state) : states[state].name;
}

Automaton automatonOf(const Diagram& diagram) {
  std::vector<State> initial;
  for (State state = 0; state < diagram.states.size(); ++state) {
    if (diagram.states[state].initial) initial.push_back(state);
  }
  std::vector<Transition> transitions;
  for (const DiagramEdge& edge : diagram.edges) {
    Priority priority = diagram.marksOn == MarksOn::States ? diagram.states[edge.source].mark : edge.mark;
    if (diagram.acceptance == Acceptance::Buchi) priority = priority != 0 ? 2 : 1;
    for (const Letter letter : edge.letters)
      transitions.push_back({edge.source, letter, edge.target, priority});
  }
  return {diagram.alphabet, diagram.states.size(), std::move(initial), std::move(transitions)};
}

Diagram diagramOf(const Automaton& automaton) {
  const bool buchi = automaton.isBuchi();
  const auto disagree = [](const Transition& x, const Transition& y) {
    return x.source == y.source && x.priority != y.priority;
  };
  const bool onStates =
      std::ranges::adjacent_find(automaton.transitions(), disagree) == automaton.transitions().end();
  Diagram diagram{.alphabet = automaton.alphabet(),
                  .acceptance = buchi ? Acceptance::Buchi : Acceptance::Parity,
                  .marksOn = onStates ? MarksOn::States : MarksOn::Edges,
                  .states = std::vector<DiagramState>(automaton.size())};
  for (const State state : automaton.initial()) diagram.states[state].initial = true;
  std::vector<Transition> leaving;
  for (State state = 0; state < automaton.size(); ++state) {
    leaving.assign(automaton.from(state).begin(), automaton.from(state).end());
    std::ranges::sort(leaving, {},
                      [](const Transition& t) { return std::tuple(t.target, t.priority, t.letter); });
    for (std::size_t i = 0; i < leaving.size(); ++i) {
      const Transition& t = leaving[i];
      if (i == 0 || t.target != leaving[i - 1].target || t.priority != leaving[i - 1].priority) {
        diagram.edges.push_back({.source = state, .target = t.target});
      }
      diagram.edges.back().letters.push_back(t.letter);
      (onStates ? diagram.states[state].mark : diagram.edges.back().mark) =
          buchi ? t.priority - 1 : t.priority;
    }
  }
  return diagram;
}

Diagram withLetters(Diagram diagram, const Alphabet& kept) {
  const Alphabet alphabet = diagram.alphabet.only(kept);
  for (DiagramEdge& edge : diagram.edges) {
    std::vector<Letter> letters;
    for (const Letter letter : edge.letters) {
      if (const auto place = kept.find(diagram.alphabet.name(letter))) letters.push_back(*place);
    }
    std::ranges::sort(letters);
    edge.letters = std::move(letters);
  }
  std::erase_if(diagram.edges, [](const DiagramEdge& edge) { return edge.letters.empty(); });
  diagram.alphabet = alphabet;
  return diagram;
}

}  // namespace sadic
