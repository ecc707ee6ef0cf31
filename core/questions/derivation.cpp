#include "core/questions/derivation.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/questions/morphic_word_choice.hpp"
#include "core/questions/sequence_choice.hpp"

namespace sadic {

WordChoice withClassSequence(WordChoice choice, WordClass wordClass, std::string sequence) {
  choice.kind = WordKind::Sequence;
  choice.set = keywordOf(wordClass);
  choice.sequence = std::move(sequence);
  choice.generated = choice.weaklyPrimitive = false;
  choice.restriction.clear();
  return choice;
}

bool isPlainClass(const WordChoice& choice) {
  return wordClassNamed(trimmed(choice.set)) && !choice.generated && !choice.weaklyPrimitive &&
         choice.restriction.empty();
}

WordChoice familyOf(const WordChoice& choice) {
  WordChoice family{.kind = choice.kind};
  if (choice.kind == WordKind::Sequence) {
    family.set = choice.set;
    family.generated = choice.generated;
    family.weaklyPrimitive = choice.weaklyPrimitive;
    family.restriction = choice.restriction;
  } else if (choice.kind == WordKind::Morphic) {
    family.sigma = choice.sigma;
    family.pi = choice.pi;
  } else {
    family.kind = WordKind::Slope;
    family.allIntercepts = choice.allIntercepts;
  }
  return family;
}

WordChoice familyOf(const WordChoice& choice, const InfiniteWord& word) {
  WordChoice family = familyOf(choice);
  const auto* sturmian = std::get_if<SturmianWord>(&word);
  if (choice.kind == WordKind::Slope && sturmian != nullptr && !sturmian->isCharacteristic)
    family.allIntercepts = true;
  return family;
}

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

std::string summaryOf(const VerdictAutomaton& machine) {
  const std::string words = adjectiveOf(*machine.set.wordClass) + " word";
  if (machine.outcome() == Outcome::Some) return "A accepts some " + words + "s, but not all.";
  return (machine.outcome() == Outcome::All ? "A accepts every " : "A accepts no ") + words + ".";
}

std::optional<std::string> exampleText(const VerdictAutomaton& machine, Verdict verdict) {
  const std::optional<DirectiveSequence> example = exampleOf(machine, verdict);
  if (!example) return std::nullopt;
  return sequenceText(*example, machine.set.names);
}

Derivation derivationOf(VerdictAutomaton machine) {
  Derivation derivation{.heading = adjectiveOf(*machine.set.wordClass) + " words",
                        .summary = summaryOf(machine),
                        .diagram = diagramOf(machine),
                        .set = machine.set,
                        .acceptedExample = exampleText(machine, Verdict::Accept),
                        .rejectedExample = exampleText(machine, Verdict::Reject)};
  derivation.verdicts = std::move(machine);
  return derivation;
}

Derivation derivationFor(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  if (choice.kind == WordKind::Morphic) return startWordDerivation(automaton, choice, budget);
  WordClass wordClass = choice.allIntercepts ? WordClass::Sturmian : WordClass::Characteristic;
  if (choice.kind == WordKind::Sequence) {
    if (!isPlainClass(choice)) return setDerivation(automaton, choice, budget);
    wordClass = *wordClassNamed(trimmed(choice.set));
  } else if (automaton.alphabet().size() > 2) {
    wordClass = WordClass::ArnouxRauzy;
  }
  return derivationOf(readingFrom("set", [&] { return deriveVerdicts(automaton, wordClass, budget); }));
}

}  // namespace sadic
