#include "core/questions/morphic_word_choice.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

constexpr std::size_t longestFiniteLimit = 1 << 22;

/// Nobody typed this alphabet, so a letter outside it is reported as the missing rule that it is.
Substitution parseOnItsOwnLetters(const std::string& rules, const Alphabet& letters) {
  try {
    return parseSubstitution(rules, letters, letters);
  } catch (const InputError& error) {
    const std::size_t complaint = error.cause().find(" is not a letter");
    if (complaint == std::string::npos) throw;
    throw InputError(error.cause().substr(0, complaint) + " occurs in an image but has no rule",
                     error.place());
  }
}

/// The π that keeps each letter's name.
Substitution inclusionByName(const Alphabet& letters, const Alphabet& target) {
  Substitution inclusion;
  for (const std::string& name : letters.names()) {
    const std::optional<Letter> letter = target.find(name);
    if (!letter) {
      throw InputError("σ has the letter " + inQuotes(name) + ", which is not in the alphabet " +
                           target.listed() + "; give a π that leads into it",
                       {.source = "sigma"});
    }
    inclusion.images.push_back({*letter});
  }
  return inclusion;
}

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

}  // namespace

MorphicSystem morphicSystemOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet) {
  MorphicSystem system;
  readingFrom("sigma", [&] {
    system.letters = lettersDefinedBy(choice.sigma);
    system.sigma = parseOnItsOwnLetters(choice.sigma, system.letters);
  });
  if (trimmed(choice.pi).empty()) {
    system.target = alphabet.value_or(system.letters);
    system.pi = inclusionByName(system.letters, system.target);
    return system;
  }
  readingFrom("pi", [&] {
    system.target = alphabet ? *alphabet : lettersUsedBy(choice.pi);
    system.pi = parseSubstitution(choice.pi, system.letters, system.target);
  });
  return system;
}

Word startWordOf(const WordChoice& choice, const Alphabet& letters) {
  const Word start = readingFrom("start", [&] { return parseWord(choice.start, letters); });
  return start.empty() ? Word{0} : start;
}

WordChoice withReadyMadeWord(WordChoice choice, const ReadyMadeWord& word, const Alphabet& alphabet) {
  choice.kind = WordKind::Morphic;
  choice.sigma = word.sigma;
  choice.pi = word.pi;
  choice.start.clear();
  const MorphicSystem system = morphicSystemOf(choice, std::nullopt);
  const auto isKnown = [&](const std::string& name) { return alphabet.find(name).has_value(); };
  if (system.target.size() <= alphabet.size() && !std::ranges::all_of(system.target.names(), isKnown)) {
    choice.pi = substitutionText(system.pi, system.letters, alphabet);
  }
  return choice;
}

WordChoice withFixedPoint(WordChoice choice, const FixedPoint& point, const MorphicSystem& system) {
  if (const Lasso* lasso = std::get_if<Lasso>(&point)) {
    choice.kind = WordKind::Periodic;
    choice.word = lassoText({system.pi(lasso->stem), system.pi(lasso->loop)}, system.target);
  } else {
    choice.kind = WordKind::Morphic;
    choice.start = wordText(std::get<Word>(point), system.letters);
  }
  return choice;
}

MorphicChoice morphicChoice(const WordChoice& choice, const std::optional<Alphabet>& alphabet,
                            Budget& budget) {
  const MorphicSystem system = morphicSystemOf(choice, alphabet);
  const Limit limit = limitOf(system.sigma, startWordOf(choice, system.letters));
  MorphicChoice chosen;
  chosen.alphabet = system.target;
  chosen.reason = reasonFor(limit, system.sigma, system.letters);
  if (limit.isInfinite()) {
    chosen.limit = LimitKind::Infinite;
    chosen.infinite = morphicWordOf(limit, system.sigma, system.pi, system.target, budget);
  } else if (limit.shape == Limit::Shape::Finite) {
    chosen.limit = LimitKind::Finite;
    chosen.finite = settledLetters(limit, system.sigma, system.pi, longestFiniteLimit + 1, budget);
    chosen.finiteIsCut = chosen.finite.size() > longestFiniteLimit;
  }
  return chosen;
}

Derivation startWordDerivation(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  return derivationOf(startWordsOf(automaton, morphicSystemOf(choice, automaton.alphabet()), budget));
}

Derivation derivationOf(const StartWordAutomaton& machine) {
  Derivation derivation;
  derivation.heading = "Start words";
  derivation.diagram = startWordDiagram(machine);
  derivation.summary = "No start word has an accepted limit.";
  if (machine.acceptingSink) {
    const std::string shortest = wordText(startWordTo(machine, *machine.acceptingSink), machine.alphabet);
    derivation.summary = machine.size() == 2 && std::ranges::count(machine.targets, 0) == 0
                             ? "Every start word has an accepted limit."
                             : "Some start words have an accepted limit; a shortest one is " + shortest + ".";
  }
  return derivation;
}

}  // namespace sadic
