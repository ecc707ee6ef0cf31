#include "core/questions/operation.hpp"

#include "core/automata/common_alphabet.hpp"
#include "core/automata/operations/complement.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/inclusion.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/deciding/classes/agreement.hpp"
#include "core/questions/choosing.hpp"
#include "core/words/word_text.hpp"

namespace sadic {

Automaton resultOf(Operation operation, const Automaton& first, const Automaton& second, Budget& budget) {
  if (operation == Operation::Complement) return complement(first, budget);
  if (operation == Operation::Determinise) return determinise(first, budget);
  if (operation == Operation::Reduce) return reduce(first, budget);
  const auto combine = operation == Operation::Intersect ? intersect : unite;
  const auto [left, right] = overCommonAlphabet(first, second, budget);
  return reduce(combine(reduce(left, budget), reduce(right, budget), budget), budget);
}

Comparison compareForInclusion(const Automaton& first, const Automaton& second, Budget& budget) {
  const auto [left, right] = overCommonAlphabet(first, second, budget);
  Comparison comparison{Comparison::Relation::Included};
  if (const std::optional<Lasso> word = counterexampleToInclusion(left, right, budget))
    comparison.counterexample = {lassoText(*word, left.alphabet()), std::nullopt, true};
  return comparison;
}

Comparison compareForContainment(const Automaton& first, const Automaton& second, Budget& budget) {
  const auto [left, right] = overCommonAlphabet(first, second, budget);
  Comparison comparison{Comparison::Relation::Contains};
  if (const std::optional<Lasso> word = counterexampleToInclusion(right, left, budget))
    comparison.counterexample = {lassoText(*word, left.alphabet()), std::nullopt, false};
  return comparison;
}

Comparison compareForAgreement(const Automaton& first, const Automaton& second,
                               std::optional<WordClass> wordClass, Budget& budget) {
  const auto [left, right] = overCommonAlphabet(first, second, budget);
  Comparison comparison{Comparison::Relation::Agrees, wordClass};
  if (wordClass) {
    if (const std::optional<DistinguishingSequence> found = disagreementOn(*wordClass, left, right, budget))
      comparison.counterexample = {sequenceText(found->sequence, found->set.names), wordClass,
                                   found->firstAccepts};
  } else if (const std::optional<DistinguishingWord> found =
                 counterexampleToEquivalence(left, right, budget)) {
    comparison.counterexample = {lassoText(found->word, left.alphabet()), std::nullopt, found->firstAccepts};
  }
  return comparison;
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
