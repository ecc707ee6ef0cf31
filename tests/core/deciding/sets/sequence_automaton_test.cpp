#include <gtest/gtest.h>

#include "core/automata/emptiness.hpp"
#include "core/base/error.hpp"
#include "core/deciding/sets/sequence_verdict.hpp"
#include "core/deciding/sets/set_question.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/words/substitution_text.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/plain_sequence_automaton.hpp"

namespace sadic {
namespace {

SetQuestion randomQuestion(test::Random& random, std::size_t mostStates, Reading reading) {
  const std::size_t letters = random.between(2, 3);
  Automaton automaton = random.automaton(mostStates, letters);
  const std::size_t substitutions = random.between(1, 3);
  return {std::move(automaton), test::randomSet(random, substitutions, letters, random.between(2, 3)),
          reading};
}

/// How often each verdict came up, so that a test cannot pass on one of them alone.
struct VerdictTally {
  std::size_t accepted = 0;
  std::size_t rejected = 0;
  bool count(bool verdict) {
    ++(verdict ? accepted : rejected);
    return verdict;
  }
  std::size_t rarer() const { return std::min(accepted, rejected); }
};

TEST(SequenceAutomaton, AcceptsTheSequencesThatDirectAnAcceptedWord) {
  Budget budget;
  VerdictTally tally;
  std::size_t products = 0;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    test::Random random(seed);
    const SetQuestion question = randomQuestion(random, 4, Reading::Directed);
    const Automaton b = acceptedSequences(question, budget);
    ASSERT_TRUE(b.isBuchi());
    for (int trial = 0; trial < 8; ++trial) {
      const Lasso lasso = random.lasso(question.set.size(), 3);
      const SequenceVerdict direct = judgeSequence(question.automaton, question.set, packed(lasso), budget);
      ASSERT_EQ(tally.count(test::naivelyAccepts(b, lasso)), direct.accepted.has_value()) << "seed " << seed;
      if (!direct.accepted) continue;
      products += !direct.accepted->infinite || !direct.accepted->lead.empty() ? 1 : 0;
      const MorphicWord word = morphicWordOf(question.set, packed(lasso), *direct.accepted, budget).value();
      ASSERT_EQ(verdictOn(question.automaton, word, budget), Verdict::Accept) << "seed " << seed;
    }
  }
  EXPECT_GT(tally.rarer(), 200U);
  EXPECT_GT(products, 50U);
}

TEST(SequenceAutomaton, AcceptsTheExpansionsThatGenerateAnAcceptedWord) {
  Budget budget;
  VerdictTally tally;
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    test::Random random(seed);
    const SetQuestion question = randomQuestion(random, 5, Reading::Generated);
    const SubstitutionSet& set = question.set;
    const Automaton b = sequenceAutomaton(question.automaton, set, Reading::Generated, budget);
    EXPECT_TRUE(b.isDeterministic() || !question.automaton.isDeterministic());
    for (int trial = 0; trial < 6; ++trial) {
      const DirectiveSequence sequence = packed(random.lasso(set.size(), 3));
      for (const auto& [expansion, verdict] :
           judgeSequence(question.automaton, set, sequence, budget).expansions) {
        const DirectiveSequence terms = termsOf(set, sequence, expansion).value();
        ASSERT_EQ(congenialityFault(set, terms), std::nullopt);
        ASSERT_EQ(verdictOf(tally.count(acceptsSequence(b, terms, budget))), verdict) << "seed " << seed;
        if (expansion.isFinite) continue;
        const MorphicWord word = morphicWordOf(set, sequence, {.infinite = expansion}, budget).value();
        ASSERT_EQ(verdictOn(question.automaton, word, budget), verdict) << "seed " << seed;
      }
      const DirectiveSequence any = packed(random.lasso(b.alphabet().size(), 2));
      ASSERT_FALSE(congenialityFault(set, any) && acceptsSequence(b, any, budget)) << "seed " << seed;
    }
  }
  EXPECT_GT(tally.rarer(), 150U);
}

TEST(SequenceAutomaton, AgreesWithThePlainConstruction) {
  VerdictTally tally;
  for (std::uint64_t seed = 1000; seed < 1080; ++seed) {
    test::Random random(seed);
    const SetQuestion question =
        randomQuestion(random, 3, seed % 4 == 0 ? Reading::Generated : Reading::Directed);
    Budget budget(Limits{.states = 600});
    Automaton plain;
    try {
      plain = test::plainSequenceAutomaton(question.automaton, question.set, question.reading, budget);
    } catch (const LimitReached&) {
      continue;
    }
    const Automaton tuned = sequenceAutomaton(question.automaton, question.set, question.reading, budget);
    ASSERT_EQ(isEmpty(tuned, budget), isEmpty(plain, budget)) << "seed " << seed;
    for (int trial = 0; trial < 8; ++trial) {
      const DirectiveSequence sequence = packed(random.lasso(plain.alphabet().size(), 3));
      ASSERT_EQ(tally.count(acceptsSequence(tuned, sequence, budget)),
                acceptsSequence(plain, sequence, budget))
          << "seed " << seed;
    }
  }
  EXPECT_GT(tally.rarer(), 60U);
}

TEST(SequenceAutomaton, ForgetsLettersThatNoAcceptedWordHolds) {
  // "Finitely many 1 and 2", with a counter that 1 and 2 permute and that decides whether 0^ω is accepted.
  constexpr State states = 7;
  std::vector<Transition> transitions;
  for (State q = 0; q < states; ++q) {
    transitions.push_back({q, 0, q, q == 0 ? 0U : 1U});
    transitions.push_back({q, 1, (q + 1) % states, 1});
    transitions.push_back({q, 2, q < 2 ? 1 - q : q, 1});
  }
  const SubstitutionSet set = parseSubstitutionSet(
      "f: 0->0, 1->02, 2->1\ng: 0->22, 1->21, 2->0\nh: 0->0, 1->22, 2->101", std::nullopt);
  const Automaton automaton(set.alphabet, states, {0}, transitions);
  Budget budget(Limits{.states = 200});
  const Automaton b = sequenceAutomaton(automaton, set, Reading::Generated, budget);
  // (g/2 g/0) generates 0^ω, and (g/0 g/2) generates 2^ω.
  EXPECT_TRUE(test::naivelyAccepts(b, {{}, {5, 3}}));
  EXPECT_FALSE(test::naivelyAccepts(b, {{}, {3, 5}}));
}

TEST(SequenceAutomaton, DoesNotTryEverySubsetOfManyBoundedLetters) {
  constexpr Letter letters = 40;
  SubstitutionSet set{Alphabet::numbered(letters), Alphabet({"g"}), {identitySubstitution(letters)}};
  set.substitutions[0].images[0] = {0, 1};
  // Infinitely many 0, which grows into 0111… and so occurs once at most.
  std::vector<Transition> transitions(letters);
  for (Letter a = 0; a < letters; ++a) transitions[a] = {0, a, 0, a == 0 ? 2U : 1U};
  Budget budget(Limits{.states = 2 * letters * letters});
  EXPECT_EQ(sequenceAutomaton({set.alphabet, 1, {0}, transitions}, set, Reading::Directed, budget).size(),
            0U);
}

TEST(SequenceAutomaton, ReportsTheLimitOnStates) {
  const SubstitutionSet set = parseSubstitutionSet("f: 0->01, 1->0\ng: 0->0, 1->10", std::nullopt);
  Budget budget(Limits{.states = 5});
  EXPECT_THROW(sequenceAutomaton(test::never000(), set, Reading::Directed, budget), LimitReached);
}

}  // namespace
}  // namespace sadic
