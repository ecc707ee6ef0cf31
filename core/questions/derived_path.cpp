#include "core/questions/derived_path.hpp"

#include <set>

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/automata/shortest_paths.hpp"
#include "core/base/text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// The source, letter and target of each step taken.
using Steps = std::set<std::tuple<State, Letter, State>>;

DerivedPath pathOfSteps(const Diagram& diagram, const Steps& steps, std::optional<State> end) {
  std::set<std::size_t> states;
  if (end) states.insert(*end);
  DerivedPath path{.end = end};
  for (const auto& [source, letter, target] : steps) states.insert({source, target});
  for (std::size_t e = 0; e < diagram.edges.size(); ++e) {
    const DiagramEdge& edge = diagram.edges[e];
    const auto isTaken = [&](Letter letter) { return steps.contains({edge.source, letter, edge.target}); };
    if (std::ranges::any_of(edge.letters, isTaken)) path.edges.push_back(e);
  }
  path.states.assign(states.begin(), states.end());
  return path;
}

DerivedPath verdictPath(const Derivation& derivation, const Answer& answer, Budget& budget) {
  const VerdictAutomaton& machine = *derivation.verdicts;
  const auto* word = answer.word ? std::get_if<SturmianWord>(&*answer.word) : nullptr;
  const bool isTyped = answer.sequence && answer.set && answer.set->names == machine.set.names;
  if (!isTyped && (answer.sequence || word == nullptr || machine.set.alphabet.size() != 2)) return {};
  Steps steps;
  std::set<State> statesAtLoopStart;
  State state = 0;
  for (std::size_t i = 0; machine.isOpen(state); ++i) {
    budget.poll();
    // A sequence that is not valid may stay among the open states for ever.
    if (isTyped && i >= answer.sequence->stem.size() &&
        (i - answer.sequence->stem.size()) % answer.sequence->loop.size() == 0 &&
        !statesAtLoopStart.insert(state).second) {
      return pathOfSteps(derivation.diagram, steps, std::nullopt);
    }
    const LetterPower power = isTyped ? answer.sequence->power(i) : word->power(i, budget);
    if (power.letter >= machine.set.size()) return {};
    std::set<State> visited;
    for (State on = state; power.count > visited.size() && machine.isOpen(on) && visited.insert(on).second;) {
      steps.emplace(on, power.letter, machine.next(on, power.letter));
      on = machine.next(on, power.letter);
    }
    state = machine.next(state, power);
  }
  return pathOfSteps(derivation.diagram, steps, state);
}

Letter substitutionIn(const Derivation& derivation, Letter letter) {
  return derivation.generated ? letter / static_cast<Letter>(derivation.set->alphabet.size()) : letter;
}

DerivedPath powersPath(const Derivation& derivation, const DirectiveSequence& sequence, Budget& budget) {
  constexpr std::size_t mostTransitions = 5'000'000;
  const Automaton automaton = automatonOf(derivation.diagram);
  Word letters;
  std::size_t loopStart = 0;
  for (std::size_t i = 0; i < sequence.stem.size() + sequence.loop.size(); ++i) {
    const LetterPower& power = sequence.power(i);
    if ((power.count + letters.size()) * (automaton.transitions().size() + automaton.size() + 1) >
        mostTransitions)
      return {};
    if (i == sequence.stem.size()) loopStart = letters.size();
    letters.insert(letters.end(), power.count.get_ui(), power.letter);
  }
  const auto size = static_cast<State>(automaton.size());
  std::vector<Transition> transitions;
  for (State at = 0; at < letters.size(); ++at) {
    const auto next = static_cast<State>(at + 1 < letters.size() ? at + 1 : loopStart);
    for (const Transition& t : automaton.transitions()) {
      if (substitutionIn(derivation, t.letter) != letters[at]) continue;
      transitions.push_back({at * size + t.source, t.letter, next * size + t.target, t.priority});
    }
  }
  const Automaton product(automaton.alphabet(), letters.size() * size, automaton.initial(),
                          std::move(transitions));
  std::vector<State> origins;
  Automaton powers = reachablePart(product, productiveStates(product, budget), &origins);
  if (powers.size() == 0) powers = reachablePart(product, std::vector<bool>(product.size(), true), &origins);
  Steps steps;
  for (const Transition& t : powers.transitions())
    steps.emplace(origins[t.source] % size, t.letter, origins[t.target] % size);
  return pathOfSteps(derivation.diagram, steps, std::nullopt);
}

DerivedPath startWordPath(const Diagram& diagram, const WordChoice& choice) {
  const Automaton automaton = automatonOf(diagram);
  Steps steps;
  State state = automaton.initial().at(0);
  for (const Letter letter :
       trimmed(choice.start).empty() ? Word{0} : parseWord(choice.start, diagram.alphabet)) {
    const State target = automaton.from(state, letter).front().target;
    steps.emplace(state, letter, target);
    state = target;
  }
  return pathOfSteps(diagram, steps, state);
}

}  // namespace

DerivedPath pathThrough(const Derivation& derivation, const WordChoice& choice, const Answer& answer,
                        Budget& budget) {
  if (derivation.verdicts) return verdictPath(derivation, answer, budget);
  if (derivation.set && answer.sequence) return powersPath(derivation, *answer.sequence, budget);
  if (!derivation.set && choice.kind == WordKind::Morphic) return startWordPath(derivation.diagram, choice);
  return {};
}

StateMeaning meaningOf(const Derivation& derivation, State state, const Diagram& original, Budget& budget) {
  const Automaton derived = automatonOf(derivation.diagram);
  Word path = ShortestPaths(derived, derived.initial()).wordTo(state);
  const std::string name = "State " + derivation.diagram.stateName(state);
  if (!derivation.set) {
    return {name + " is reached by " +
            (path.empty() ? "the empty start word"
                          : "the start word " + wordText(path, derivation.diagram.alphabet)) +
            ". Start words that reach it are alike, whatever is put after them."};
  }
  for (Letter& letter : path) letter = substitutionIn(derivation, letter);
  Automaton level = automatonOf(original);
  for (const Letter s : path)
    level = desubstitute(level, packed(derivation.set->substitutions[s]), level.alphabet(), budget);
  std::vector<State> origins;
  Diagram diagram = diagramOf(reachablePart(level, std::vector<bool>(level.size(), true), &origins));
  for (State q = 0; q < origins.size(); ++q) diagram.states[q].name = original.stateName(origins[q]);
  if (path.empty()) return {name + ", the start, stands for A itself.", std::move(diagram)};
  const std::string h = powersText(packed(path), derivation.set->displayNames());
  return {name + " is reached by h = " + h + ". This automaton accepts β exactly when A accepts h(β).",
          std::move(diagram)};
}

}  // namespace sadic
