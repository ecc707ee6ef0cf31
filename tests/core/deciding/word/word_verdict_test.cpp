#include "core/deciding/word/word_verdict.hpp"

#include <gtest/gtest.h>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/deciding/word/descent.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/plain_derivation.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

SturmianWord wordDirectedBy(const DirectiveSequence& sequence) {
  return {Alphabet(), [sequence](std::size_t index, Budget&) { return sequence.power(index); }};
}

/// Runs a complete deterministic automaton on a long prefix, and looks at its second half.
Verdict verdictOnLongPrefix(const Automaton& automaton, const Word& prefix) {
  State state = automaton.initial().front();
  Priority top = 0;
  for (std::size_t i = 0; i < prefix.size(); ++i) {
    const Transition& transition = automaton.from(state, prefix[i]).front();
    if (2 * i >= prefix.size()) top = std::max(top, transition.priority);
    state = transition.target;
  }
  return verdictOf(isAccepting(top));
}

MorphicWord morphicWordDirectedBy(const SubstitutionSet& set, const DirectiveSequence& sequence) {
  const std::size_t letters = set.alphabet.size();
  MorphicWord word{.alphabet = set.alphabet};
  for (const LetterPower& power : sequence.stem) word.stem.push_back(elementaryPower(power, letters));
  for (const LetterPower& power : sequence.loop) word.loop.push_back(elementaryPower(power, letters));
  word.seed = std::ranges::find_if(sequence.loop, [&](const LetterPower& power) {
                return power.letter < letters;
              })->letter;
  return word;
}

}  // namespace

TEST(WordVerdict, OfALassoEqualsANaiveSearch) {
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    Random random(seed);
    Budget budget;
    const Automaton automaton = random.automaton(6, 2);
    const Lasso lasso = random.lasso(2);
    const Verdict expected = verdictOf(naivelyAccepts(automaton, lasso));
    const MorphicWord morphic = morphicWordOf(lasso, Alphabet());
    ASSERT_EQ(verdictOn(automaton, lasso, budget), expected) << seed;
    ASSERT_EQ(verdictOn(automaton, morphic, budget), expected) << seed;
    const Automaton fromLast(Alphabet(), automaton.size(), {static_cast<State>(automaton.size() - 1)},
                             automaton.transitions());
    ASSERT_EQ(statesAccepting(automaton, morphic, budget).back(), naivelyAccepts(fromLast, lasso)) << seed;
  }
}

TEST(WordVerdict, OfASturmianWordEqualsANaiveRun) {
  const SubstitutionSet set = substitutionsOf(WordClass::Sturmian, Alphabet());
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    Random random(seed);
    Budget budget;
    const Automaton automaton = random.deterministic(random.between(1, 6), 2, 6);
    const SturmianWord word = wordDirectedBy(random.validSequence(set));
    const Word prefix = lettersAt(word, 0, 20'000, budget);
    ASSERT_EQ(settleVerdict(automaton, word, budget).verdict, verdictOnLongPrefix(automaton, prefix)) << seed;
  }
}

TEST(WordVerdict, OfAValidSequenceEqualsPlainIteration) {
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    Random random(seed);
    Budget budget;
    const Automaton automaton = random.automaton(5, 2 + seed % 2);
    const SubstitutionSet set = substitutionsOf(WordClass::ArnouxRauzy, automaton.alphabet());
    const DirectiveSequence sequence = random.validSequence(set);
    Descent descent(automaton, budget);
    for (std::size_t i = 0; !descent.verdict(); ++i) descent.read(sequence.power(i), budget);
    const Verdict expected = plainVerdictOn(automaton, set, sequence);
    ASSERT_EQ(descent.verdict(), expected) << seed;
    ASSERT_EQ(verdictOn(automaton, morphicWordDirectedBy(set, sequence), budget), expected) << seed;
  }
}

TEST(WordVerdict, DoesNotWaitForALargeGroupToRepeat) {
  const Automaton automaton = Random(5).permutation(40, 2, 3);
  const MorphicWord fibonacci{Alphabet(), {}, {packed(Substitution{{{0, 1}, {0}}})}};
  Budget budget(Limits{.states = 1000});
  // The run takes every edge, and the largest priority is 2.
  EXPECT_EQ(statesAccepting(automaton, fibonacci, budget), std::vector(40, true));
}

TEST(WordVerdict, CountsAHugeQuotientExactly) {
  // Accepts when the first 1 stands at an even position.
  const Automaton evenPlace(Alphabet(), 3, {0},
                            {{0, 0, 1, 1}, {1, 0, 0, 1}, {0, 1, 2, 1}, {2, 0, 2, 2}, {2, 1, 2, 2}});
  Budget budget;
  for (const int extra : {0, 1}) {
    const DirectiveSequence sequence{{{0, parseNatural("10^50") + extra}}, {{1}, {0}}};
    EXPECT_EQ(settleVerdict(evenPlace, wordDirectedBy(sequence), budget).verdict, verdictOf(extra == 0));
  }
}

}  // namespace sadic::test
