#include "core/questions/derivation.hpp"

#include <algorithm>

#include "core/automata/emptiness.hpp"
#include "core/deciding/sets/congenial.hpp"

namespace sadic {
namespace {

Diagram startWordDiagram(const StartWordAutomaton& machine) {
  std::vector<Transition> transitions;
  transitions.reserve(machine.targets.size());
  for (State state = 0; state < machine.size(); ++state) {
    const Priority priority = state == machine.acceptingSink ? 2 : 1;
    for (Letter letter = 0; letter < machine.alphabet.size(); ++letter) {
      transitions.push_back({state, letter, machine.next(state, letter), priority});
    }
  }
  Diagram diagram = diagramOf(Automaton(machine.alphabet, machine.size(), {0}, std::move(transitions)));
  diagram.title = "start words";
  const auto markSink = [&diagram](std::optional<State> sink, const char* name, Tone tone) {
    if (!sink) return;
    diagram.states[*sink].name = name;
    diagram.states[*sink].tone = tone;
  };
  markSink(machine.acceptingSink, "accept", Tone::Accept);
  markSink(machine.rejectingSink, "reject", Tone::Reject);
  return diagram;
}

/// The shortest word of which `loop` is a power.
Word primitiveRootOfLoop(Word loop) {
  const auto size = std::ssize(loop);
  std::ptrdiff_t period = 1;
  while (size % period != 0 || !std::equal(loop.begin() + period, loop.end(), loop.begin())) ++period;
  loop.resize(period);
  return loop;
}

}  // namespace

Diagram diagramOf(const VerdictAutomaton& machine) {
  Diagram diagram{.title = "B",
                  .alphabet = machine.set.displayNames(),
                  .states = std::vector<DiagramState>(machine.size())};
  diagram.states.front().initial = true;
  for (State state = 0; state < machine.size(); ++state) {
    if (!machine.isOpen(state)) {
      const bool accepts = machine.outcomes[state] == Outcome::All;
      diagram.states[state].name = accepts ? "accept" : "reject";
      diagram.states[state].tone = accepts ? Tone::Accept : Tone::Reject;
      diagram.states[state].mark = accepts ? 1 : 0;
    }
    const auto first = static_cast<std::ptrdiff_t>(diagram.edges.size());
    for (Letter s = 0; s < machine.set.size(); ++s) {
      const State target = machine.next(state, s);
      const auto edge =
          std::ranges::find(diagram.edges.begin() + first, diagram.edges.end(), target, &DiagramEdge::target);
      if (edge == diagram.edges.end()) {
        diagram.edges.push_back({state, target, {s}});
      } else {
        edge->letters.push_back(s);
      }
    }
  }
  return diagram;
}

std::optional<std::string> exampleText(const VerdictAutomaton& machine, Verdict verdict) {
  const std::optional<DirectiveSequence> example = exampleOf(machine, verdict);
  if (!example) return std::nullopt;
  return sequenceText(*example, machine.set.names);
}

std::optional<std::string> exampleText(const std::optional<Lasso>& example, const Alphabet& names) {
  if (!example) return std::nullopt;
  return sequenceText(packed(Lasso{example->stem, primitiveRootOfLoop(example->loop)}), names);
}

Derivation derivationOf(std::shared_ptr<const VerdictAutomaton> machine) {
  Derivation derivation;
  derivation.diagram = diagramOf(*machine);
  derivation.set = machine->set;
  derivation.acceptedExample = exampleText(*machine, Verdict::Accept);
  derivation.rejectedExample = exampleText(*machine, Verdict::Reject);
  derivation.verdicts = std::move(machine);
  return derivation;
}

Derivation derivationOf(const SetQuestion& question, std::shared_ptr<const Automaton> b, Budget& budget) {
  Derivation derivation;
  const SubstitutionSet& set = derivation.set.emplace(question.set);
  derivation.generated = question.reading == Reading::Generated;
  derivation.diagram = diagramOf(*b);
  derivation.diagram.title = "B";
  derivation.diagram.alphabet =
      derivation.generated ? termAlphabet(set.displayNames(), set.alphabet) : set.displayNames();
  derivation.setOutcome = quickOutcomeOf(question, *b, budget);
  derivation.acceptedExample = exampleText(acceptedLasso(*b, budget), b->alphabet());
  if (derivation.setOutcome)
    derivation.rejectedExample = exampleText(derivation.setOutcome->rejected, b->alphabet());
  derivation.automaton = std::move(b);
  return derivation;
}

Derivation derivationOf(const StartWordAutomaton& machine) {
  Derivation derivation;
  derivation.diagram = startWordDiagram(machine);
  derivation.startWords = machine;
  return derivation;
}

}  // namespace sadic
