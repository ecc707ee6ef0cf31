#include "core/questions/operation.hpp"

#include "core/automata/operations/complement.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/inclusion.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/text.hpp"
#include "core/deciding/classes/agreement.hpp"
#include "core/questions/derivation.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

Comparison refutedBy(const Comparison::Counterexample& example) {
  const std::string word =
      example.wordClass ? "the " + adjectiveOf(*example.wordClass) + " word directed by " + example.text
                        : "the word " + example.text;
  return {example.firstAccepts ? "No. A accepts " + word + ", and A′ rejects it."
                               : "No. A′ accepts " + word + ", and A rejects it.",
          example};
}

}  // namespace

Automaton resultOf(Operation operation, const Automaton& first, const Automaton& second, Budget& budget) {
  if (operation == Operation::Complement) return complement(first, budget);
  if (operation == Operation::Determinise) return determinise(first, budget);
  if (operation == Operation::Reduce) return reduce(first, budget);
  const auto combine = operation == Operation::Intersect ? intersect : unite;
  return reduce(combine(reduce(first, budget), reduce(second, budget), budget), budget);
}

std::string descriptionOf(const Automaton& automaton) {
  if (automaton.size() == 0) return "an automaton without states, which accepts no word";
  return std::string(automaton.isDeterministic() ? "a deterministic " : "a nondeterministic ") +
         (automaton.isBuchi() ? "Büchi" : "parity") + " automaton with " + counted(automaton.size(), "state");
}

Comparison compareForInclusion(const Automaton& first, const Automaton& second, Budget& budget) {
  const std::optional<Lasso> word = counterexampleToInclusion(first, second, budget);
  if (!word) return {"Yes. A′ accepts every word that A accepts.", std::nullopt};
  return refutedBy({lassoText(*word, first.alphabet()), std::nullopt, true});
}

Comparison compareForContainment(const Automaton& first, const Automaton& second, Budget& budget) {
  const std::optional<Lasso> word =
      counterexampleToInclusion(withSameLetters(second, first.alphabet()), first, budget);
  if (!word) return {"Yes. A accepts every word that A′ accepts.", std::nullopt};
  return refutedBy({lassoText(*word, first.alphabet()), std::nullopt, false});
}

Comparison compareForAgreement(const Automaton& first, const Automaton& second,
                               std::optional<WordClass> wordClass, Budget& budget) {
  if (wordClass) {
    const std::optional<DistinguishingSequence> found = disagreementOn(*wordClass, first, second, budget);
    if (!found) return {"Yes. A and A′ accept the same " + adjectiveOf(*wordClass) + " words.", std::nullopt};
    return refutedBy({sequenceText(found->sequence, found->set.names), wordClass, found->firstAccepts});
  }
  const std::optional<DistinguishingWord> found = counterexampleToEquivalence(first, second, budget);
  if (!found) return {"Yes. A and A′ accept the same words.", std::nullopt};
  return refutedBy({lassoText(found->word, first.alphabet()), std::nullopt, found->firstAccepts});
}

WordChoice choosing(const Comparison::Counterexample& counterexample, WordChoice choice) {
  if (!counterexample.wordClass) {
    choice.kind = WordKind::Periodic;
    choice.word = counterexample.text;
    return choice;
  }
  return withClassSequence(std::move(choice), *counterexample.wordClass, counterexample.text);
}

}  // namespace sadic
