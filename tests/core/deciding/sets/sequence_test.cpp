#include <gtest/gtest.h>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/base/error.hpp"
#include "core/deciding/sets/ready_made.hpp"
#include "core/questions/question.hpp"
#include "core/questions/sequence_report.hpp"
#include "core/questions/spelling.hpp"
#include "core/sentences/answer_text.hpp"
#include "core/sentences/sequence_text.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/plain_sequence_automaton.hpp"

namespace sadic {
namespace {

WordChoice sequenceOver(const std::string& set, const std::string& sequence) {
  return {.kind = WordKind::Sequence, .set = set, .sequence = sequence};
}

SequenceChoice choiceOf(const std::string& set, const std::string& sequence) {
  return sequenceChoice(sequenceOver(set, sequence), std::nullopt);
}

std::vector<std::string> wordsIn(const SequenceChoice& chosen) {
  Budget budget;
  const SequenceReport report = sequenceReport(chosen, nullptr, 8, budget);
  std::vector<std::string> words;
  words.reserve(report.expansions.size());
  for (const ExpansionReport& row : report.expansions) words.push_back(shownWord(row, chosen.set.alphabet));
  return words;
}

using Texts = std::vector<std::string>;

TEST(CongenialExpansions, OfKnownSequences) {
  EXPECT_EQ(wordsIn(choiceOf("t: 0->01, 1->10", "(t)")), (Texts{"01101001…", "10010110…"}));
  EXPECT_EQ(wordsIn(choiceOf("c: 0->0010, 1->1", "(c)")), (Texts{"00100010…", "1"}));
  EXPECT_EQ(wordsIn(choiceOf("f: 0->01, 1->0\ns: 0->1, 1->0", "f (s)")), (Texts{"01", "0"}));
  EXPECT_EQ(wordsIn(choiceOf("sturmian", "(R0 R1)")), (Texts{"01010010…", "10010010…"}));
  EXPECT_EQ(wordsIn(choiceOf("arnoux-rauzy", "(L0 λ1 L2)")), Texts{"01020100…"});
  EXPECT_EQ(termsText(choiceOf("s: 0->10, 1->0", "(s)"), {.seed = 0, .period = 2}), "(s/1 s/0)");
}

TEST(CongenialExpansions, GenerateWhatTheSubstitutionsGiveWhenApplied) {
  Budget budget;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    test::Random random(seed);
    const SubstitutionSet set = test::randomSet(random, 2, 3, 2);
    const Lasso lasso = random.lasso(2, 3);
    for (const CongenialExpansion& expansion : congenialExpansions(set, packed(lasso), budget)) {
      Word word{expansion.seed};
      for (std::size_t n = lasso.stem.size() + 10 * expansion.period * lasso.loop.size(); n-- > 0;) {
        word = set.substitutions[lasso.at(n)](word);
        word.resize(std::min<std::size_t>(word.size(), 10));
      }
      ASSERT_EQ(prefixOf(set, packed(lasso), expansion, 10, budget), word) << "seed " << seed;
      if (expansion.isFinite) continue;
      const MorphicWord infinite = morphicWordOf(set, packed(lasso), {.infinite = expansion}, budget).value();
      ASSERT_EQ(lettersAt(infinite, 0, 10, budget), word) << "seed " << seed;
    }
  }
}

TEST(SequenceProperties, OfKnownSequences) {
  const std::string set = "f: 0->01, 1->0\nt: 0->01, 1->10\nz: 0->00, 1->0\nd: 0->00, 1->11\ng: 0->01, 1->1";
  const auto flags = [&](const std::string& sequence) {
    Budget budget;
    const SequenceChoice chosen = choiceOf(set, sequence);
    const SequenceProperties found = propertiesOf(chosen.set, chosen.sequence, budget);
    return std::tuple(found.weaklyPrimitive, found.everywhereGrowing, found.leftProper);
  };
  EXPECT_EQ(flags("(f)"), std::tuple(true, true, true));
  EXPECT_EQ(flags("f (t^1e50 g)"), std::tuple(true, true, false));
  EXPECT_EQ(flags("z (f)"), std::tuple(false, true, true));
  EXPECT_EQ(flags("(d)"), std::tuple(false, true, false));
  EXPECT_EQ(flags("(g^1e50)"), std::tuple(false, false, false));
}

TEST(SequenceVerdict, OnPowersIsThatOnTheirFactors) {
  Budget budget;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    test::Random random(seed);
    const Automaton automaton = random.automaton(4, 2);
    const SubstitutionSet set = test::randomSet(random, 2, 2);
    const Automaton b = sequenceAutomaton(automaton, set, Reading::Directed, budget);
    const Integer huge = parseNatural("10^30") + random.below(12);
    const DirectiveSequence sequence{{{0, huge}, {1, 1}}, {{1, random.between(1, 40)}, {0, huge + 1}}};
    ASSERT_EQ(judgeSequence(automaton, set, sequence, budget).accepted.has_value(),
              acceptsSequence(b, sequence, budget))
        << "seed " << seed;
  }
}

TEST(SequenceAnswer, FindsAProductWhenNoCongenialWordIsAccepted) {
  Budget budget;
  const Automaton startsWith110(Alphabet(), 4, {0},
                                {{0, 1, 1, 1}, {1, 1, 2, 1}, {2, 0, 3, 1}, {3, 0, 3, 2}, {3, 1, 3, 2}});
  WordChoice choice = sequenceOver("c: 0->0010, 1->1", "(c)");
  const Answer directed = answerFor(startsWith110, choice, budget);
  EXPECT_EQ(directed.verdict, Verdict::Accept);
  EXPECT_EQ(wordText(lettersAt(directed.word.value(), 0, 12, budget), Alphabet()), "110010001010");
  choice.generated = true;
  EXPECT_EQ(answerFor(startsWith110, choice, budget).verdict, Verdict::Reject);
}

TEST(SequenceAnswer, JudgesOneExpansionWhenItsLettersAreGiven) {
  Budget budget;
  const Automaton startsWith1(Alphabet(), 2, {0}, {{0, 1, 1, 1}, {1, 0, 1, 2}, {1, 1, 1, 2}});
  const auto answer = [&](const std::string& sequence) {
    return answerFor(startsWith1, sequenceOver("t: 0->01, 1->10", sequence), budget);
  };
  EXPECT_EQ(answer("(t/1)").verdict, Verdict::Accept);
  EXPECT_EQ(answer("(t/0)").verdict, Verdict::Reject);
  EXPECT_EQ(answer("t/1 (t/0)").verdict, Verdict::Reject);
  EXPECT_EQ(reasonFor(answer("t/1 (t/0)")),
            "The expansion is not congenial: t/0 cannot follow t/1, because t(0) does not start with 1.");
}

TEST(SequenceAnswer, HasAVerdictEvenIfTheWordCannotBeWrittenOut) {
  Budget budget;
  const WordChoice choice = sequenceOver("f: 0->01, 1->0\nt: 0->01, 1->10", "f^1e100 (t)");
  EXPECT_EQ(answerFor(test::never000(), choice, budget).verdict, Verdict::Accept);
  EXPECT_THROW(wordOf(choice, std::nullopt, budget), LimitReached);
}

TEST(ReadyMadeSets, EachHasASequenceOverIt) {
  for (const ReadyMadeSet& ready : readyMadeSets()) {
    const std::string text = textOver(ready, Alphabet({"a", "b"}));
    const SubstitutionSet set = parseSubstitutionSet(text, std::nullopt);
    EXPECT_EQ(set.alphabet.name(0), set.wordClass || set.alphabet.size() == 3 ? "0" : "a") << ready.title;
    Budget budget;
    const SequenceChoice chosen = choiceOf(text, typicalSequence(ready, set.alphabet));
    EXPECT_EQ(propertiesOf(chosen.set, chosen.sequence, budget).weaklyPrimitive,
              ready.keyword != "chacon" && ready.keyword != "not-growing")
        << ready.title;
  }
}

}  // namespace
}  // namespace sadic
