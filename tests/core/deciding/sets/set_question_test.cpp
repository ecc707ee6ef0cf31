#include <gtest/gtest.h>

#include <map>
#include <utility>

#include "core/automata/operations/determinise.hpp"
#include "core/base/error.hpp"
#include "core/deciding/sets/properties.hpp"
#include "core/deciding/sets/sequence_verdict.hpp"
#include "core/deciding/sets/settling_bound.hpp"
#include "core/questions/question.hpp"
#include "core/sentences/derivation_text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/support.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/plain_sequence_automaton.hpp"

namespace sadic {
namespace {

SetQuestion smallQuestion(test::Random& random) {
  Automaton automaton = random.automaton(4, 2);
  return {std::move(automaton), test::randomSet(random, 2, 2)};
}

bool directsAnAcceptedWord(const SetQuestion& question, const DirectiveSequence& sequence) {
  Budget budget;
  return judgeSequence(question.automaton, question.set, sequence, budget).accepted.has_value();
}

Verdict verdictOnExpansion(const SetQuestion& question, const DirectiveSequence& terms) {
  Budget budget;
  EXPECT_EQ(congenialityFault(question.set, terms), std::nullopt);
  const std::size_t letters = question.set.alphabet.size();
  const auto judged =
      judgeSequence(question.automaton, question.set, withoutLetters(terms, letters), budget).expansions;
  return std::ranges::find(judged, terms.loop.back().letter % letters,
                           [](const auto& j) { return j.expansion.seed; })
      ->verdict;
}

TEST(SetQuestion, RestrictionsKeepExactlyTheirSequences) {
  Budget budget;
  std::size_t kept = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    test::Random random(seed);
    SetQuestion question = smallQuestion(random);
    question.weaklyPrimitive = seed % 2 == 0;
    const Automaton drawn = random.automaton(3, 2);
    if (seed % 3 != 0)
      question.restriction = {question.set.names, drawn.size(), drawn.initial(), drawn.transitions()};
    const Automaton b = acceptedSequences(question, budget);
    for (int trial = 0; trial < 10; ++trial) {
      const Lasso lasso = random.lasso(2, 3);
      const bool expected =
          directsAnAcceptedWord(question, packed(lasso)) &&
          (!question.restriction || test::naivelyAccepts(drawn, lasso)) &&
          (!question.weaklyPrimitive || propertiesOf(question.set, packed(lasso), budget).weaklyPrimitive);
      ASSERT_EQ(test::naivelyAccepts(b, lasso), expected) << "seed " << seed;
      kept += expected ? 1 : 0;
    }
  }
  EXPECT_GT(kept, 80U);
}

TEST(SetQuestion, OutcomeAndDeterministicFormAgreeWithTheWords) {
  Budget budget;
  std::map<Outcome, int> seen;
  for (std::uint64_t seed = 0; seed < 80; ++seed) {
    test::Random random(seed);
    const SetQuestion question = smallQuestion(random);
    const Automaton b = acceptedSequences(question, budget);
    const Automaton deterministic = determinise(b, budget);
    const SetOutcome found = outcomeOf(question, b, budget);
    ++seen[found.outcome];
    ASSERT_EQ(found.accepted.has_value(), found.outcome != Outcome::None);
    ASSERT_EQ(found.rejected.has_value(), found.outcome != Outcome::All);
    ASSERT_TRUE(!found.accepted || directsAnAcceptedWord(question, packed(*found.accepted)))
        << "seed " << seed;
    ASSERT_TRUE(!found.rejected || !directsAnAcceptedWord(question, packed(*found.rejected)))
        << "seed " << seed;
    for (int trial = 0; trial < 6; ++trial) {
      const Lasso lasso = random.lasso(2);
      const bool accepted = directsAnAcceptedWord(question, packed(lasso));
      ASSERT_NE(found.outcome, accepted ? Outcome::None : Outcome::All) << "seed " << seed;
      ASSERT_EQ(test::naivelyAccepts(deterministic, lasso), accepted) << "seed " << seed;
    }
  }
  EXPECT_EQ(seen.size(), 3U);
}

TEST(SetQuestion, GuessesThatCoverEverySequenceBecomeOneState) {
  Budget budget;
  const SubstitutionSet set = parseSubstitutionSet("d: 0->00\ni: 0->0", std::nullopt);
  EXPECT_EQ(acceptedSequences({acceptingEverything(set.alphabet), set}, budget).size(), 1U);
}

TEST(SetQuestion, AnExampleRepeatsItsLoopOnce) {
  EXPECT_EQ(exampleText(Lasso{{1}, {0, 1, 0, 1}}, Alphabet({"f", "t"})), "t (f t)");
  EXPECT_EQ(exampleText(Lasso{{}, {0, 1, 0}}, Alphabet({"f", "t"})), "(f t f)");
}

TEST(SetQuestion, ReadsARestrictionAsAFormulaAnExpressionOrAnAutomaton) {
  Budget budget;
  WordChoice choice{.kind = WordKind::Sequence, .set = "f: 0->01, 1->0\nt: 0->01, 1->10"};
  for (const char* neverF : {"G t", "t^w",
                             "HOA: v1 States: 1 Start: 0 AP: 1 \"p\" letters: \"t\" \"f\" Acceptance: 1 "
                             "Inf(0) --BODY-- State: 0 {0} [!0] 0 --END--"}) {
    choice.restriction = neverF;
    const Derivation derivation = derivationFor(test::never000(), choice, budget);
    EXPECT_EQ(derivation.acceptedExample, "(t)") << neverF;
    EXPECT_EQ(summaryOf(derivation), "Every sequence within the restriction directs an accepted word.");
  }
  choice.restriction = "G x";
  EXPECT_THROW(derivationFor(test::never000(), choice, budget), InputError);
}

/// An expansion that starts with these terms, and goes on at random.
std::optional<DirectiveSequence> continuedAtRandom(const SetQuestion& question, const Word& terms,
                                                   test::Random& random) {
  Budget budget;
  Lasso lasso = random.lasso(question.set.size(), 3);
  for (std::size_t at = terms.size(); at-- > 0;) lasso.stem.insert(lasso.stem.begin(), terms[at] / 2);
  if (!propertiesOf(question.set, packed(lasso), budget).weaklyPrimitive) return std::nullopt;
  for (const CongenialExpansion& expansion : congenialExpansions(question.set, packed(lasso), budget)) {
    DirectiveSequence found = termsOf(question.set, packed(lasso), expansion).value();
    Word letters;
    for (const LetterPower& power : found.stem)
      letters.insert(letters.end(), power.count.get_ui(), power.letter);
    if (std::equal(terms.begin(), terms.end(), letters.begin())) return found;
  }
  return std::nullopt;
}

/// Random congenial terms that make up that many partial quotients.
Word randomQuotients(const SubstitutionSet& set, std::size_t quotients, test::Random& random) {
  Word terms;
  Budget budget;
  const Support identity(identitySubstitution(2));
  Support block = identity;
  while (quotients > 0 && terms.size() < 40) {
    terms.push_back(random.below(set.size()));
    block = block.after(Support(set.substitutions[terms.back()]), budget);
    if (!block.isPositive()) continue;
    block = identity;
    --quotients;
  }
  Letter letter = random.below(2);
  for (std::size_t at = terms.size(); at-- > 0;) {
    const Letter s = std::exchange(terms[at], terms[at] * 2 + letter);
    letter = set.substitutions[s](letter).front();
  }
  return terms;
}

TEST(SettlingBound, SettlesTheVerdictOrComesWithAFork) {
  Budget budget;
  std::size_t forks = 0;
  std::size_t compared = 0;
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    test::Random random(seed);
    const SetQuestion question = smallQuestion(random);
    const SettlingBound bound = settlingBoundOf(question, budget);
    ASSERT_NE(bound.count.has_value(), bound.fork.has_value());
    for (std::size_t n = 0; bound.fork && n < 4; ++n, ++forks) {
      for (const Verdict verdict : {Verdict::Accept, Verdict::Reject}) {
        const DirectiveSequence branch = bound.fork->branch(verdict, n);
        ASSERT_EQ(bound.inPartialQuotients ? verdictOnExpansion(question, branch)
                                           : verdictOf(directsAnAcceptedWord(question, branch)),
                  verdict)
            << "seed " << seed;
      }
    }
    for (int trial = 0; bound.count && bound.inPartialQuotients && trial < 4; ++trial) {
      const Word start = randomQuotients(question.set, *bound.count, random);
      const auto one = continuedAtRandom(question, start, random);
      const auto other = continuedAtRandom(question, start, random);
      if (!one || !other || start.size() == 40) continue;
      ASSERT_EQ(verdictOnExpansion(question, *one), verdictOnExpansion(question, *other)) << "seed " << seed;
      ++compared;
    }
  }
  EXPECT_GT(forks, 8U);
  EXPECT_GT(compared, 50U);
}

TEST(SettlingBound, CountsPartialQuotientsWithTheirLetters) {
  Budget budget;
  const Automaton startsWith1(Alphabet(), 2, {0}, {{0, 1, 1, 1}, {1, 0, 1, 2}, {1, 1, 1, 2}});
  const SubstitutionSet set = parseSubstitutionSet("t: 0->01, 1->10\nf: 0->01, 1->0", std::nullopt);
  EXPECT_EQ(settlingBoundOf({startsWith1, set}, budget).count, 1U);
  EXPECT_EQ(settlingBoundOf({acceptingEverything(Alphabet()), set}, budget).count, 0U);
}

}  // namespace
}  // namespace sadic
