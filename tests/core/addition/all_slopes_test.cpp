#include <gtest/gtest.h>

#include <ranges>
#include "core/addition/sturmian/equal_factors.hpp"
#include "core/automata/logic/mso.hpp"
#include "core/automata/operations/inclusion.hpp"
#include "core/base/error.hpp"
#include "core/sentences/family_text.hpp"
#include "tests/core/addition/quadratic_words.hpp"
#include "tests/support/naive.hpp"

namespace sadic::addition::sturmian {
namespace {

Statement sentenceOf(const std::string& text) { return parseStatement(text, Alphabet()); }

FamilyVerdict onFamily(const std::string& text, WordClass family = WordClass::Characteristic) {
  Budget budget;
  return FamilyProver(family).prove(sentenceOf(text), budget);
}

std::string describedSlopes(const std::string& text) {
  Budget budget;
  const SlopeVerdicts slopes = *onFamily(text).slopes;
  const Rational precision(1, 100);
  return textOf(slopesPassage(slopes, measuredSlopesOf(slopes, precision, budget), precision, budget));
}

bool acceptsSequence(const Automaton& automaton, const ExampleWord& word) {
  const DirectiveSequence sequence = sequenceOf(word);
  Lasso lasso;
  for (const LetterPower& power : sequence.stem)
    lasso.stem.insert(lasso.stem.end(), power.count.get_ui(), power.letter);
  for (const LetterPower& power : sequence.loop)
    lasso.loop.insert(lasso.loop.end(), power.count.get_ui(), power.letter);
  return test::naivelyAccepts(automaton, lasso);
}

void expectRightExamples(const FamilyVerdict& verdict, const Statement& sentence, Budget& budget) {
  EXPECT_EQ(verdict.trueExample.has_value(), verdict.outcome != Outcome::None);
  EXPECT_EQ(verdict.falseExample.has_value(), verdict.outcome != Outcome::All);
  if (verdict.outcome != Outcome::Some) return;
  EXPECT_TRUE(OneWord(*verdict.trueExample, budget).satisfies(sentence, budget))
      << textOf(*verdict.trueExample);
  EXPECT_FALSE(OneWord(*verdict.falseExample, budget).satisfies(sentence, budget))
      << textOf(*verdict.falseExample);
}

/// One slope with six quotients and then ones, its letters by the floor formula, and its numerals.
class PlainSlope {
 public:
  explicit PlainSlope(test::Random& random) {
    for (int at = 0; at < 22; ++at) {
      quotients_.push_back(at < 6 && random.percent(60) ? random.between(1, 13) : 1);
      places_.push_back(last_.q.get_ui());
      last_.advance(quotients_.back());
    }
  }

  bool letter(std::size_t at) const { return (at + 2) * last_.p / last_.q != (at + 1) * last_.p / last_.q; }

  /// Whether the automaton accepts these values whatever the later quotients are.
  bool accepts(const Dfa& automaton, std::vector<std::size_t> values) const {
    std::vector<std::size_t> letters;
    for (std::size_t place = quotients_.size(); place-- > 0;) {
      const Symbols symbols = symbolsOf(quotients_[place], 0);
      for (std::size_t bit = symbols.size(); bit-- > 0;) {
        letters.push_back(symbols[bit]);
        for (std::size_t track = 0; track < values.size(); ++track)
          letters.back() += (values[track] / places_[place] >> bit & 1) * slopeSymbols << track;
      }
      for (std::size_t& value : values) value %= places_[place];
    }
    State state = automaton.initial;
    for (const auto letter : std::views::reverse(letters)) state = automaton.to(state, letter);
    EXPECT_LE(automaton.colours[state], allTails);
    return automaton.colours[state] == allTails;
  }

 private:
  std::vector<unsigned> quotients_;
  std::vector<std::size_t> places_;
  Convergents last_;
};

TEST(AllSlopes, AtomsAgreeWithArithmeticAndWithTheLetters) {
  test::Random random(1);
  Budget budget;
  Compiler compiler(std::make_shared<SlopeNumeration>());
  Calculus calculus = compiler.calculus(budget);
  const Dfa sum = calculus.zero(Term::of(0) + Integer(2) * Term::of(1) + 7 - Term::of(2));
  const Dfa bound = calculus.natural(Term::of(0) - Term::of(1) - 3);
  const Dfa one = calculus.letters({false, true}, {Term::of(0)});
  for (int trial = 0; trial < 60; ++trial) {
    const PlainSlope slope(random);
    for (int sample = 0; sample < 20; ++sample) {
      const std::size_t i = random.below(150);
      const std::size_t j = random.below(150);
      ASSERT_EQ(slope.accepts(one, {i}), slope.letter(i));
      ASSERT_EQ(slope.accepts(bound, {i, j}), i >= j + 3);
      for (const std::size_t more : {6, 7, 8})
        ASSERT_EQ(slope.accepts(sum, {i, j, i + 2 * j + more}), more == 7);
      for (const bool isMirrored : {false, true}) {
        for (const bool equal : {false, true}) {
          const Dfa& relation = calculus.factors({equal ? equalLetters() : differentLetters(), isMirrored});
          for (std::size_t n = random.below(3); n < 60; n += 1 + n / 3) {
            std::size_t t = 0;
            while (t < n &&
                   (slope.letter(i + t) == slope.letter(isMirrored ? j + n - 1 - t : j + t)) == equal)
              ++t;
            ASSERT_EQ(slope.accepts(relation, {i, j, n}), t == n)
                << trial << ": " << i << " " << j << " " << n;
          }
        }
      }
    }
  }
}

TEST(AllSlopes, BAgreesWithTheEngineForOneWord) {
  test::Random random(2);
  Budget budget;
  RandomSentences sentences(random, true);
  std::vector<std::pair<ExampleWord, OneWord>> words;
  while (words.size() < 5) {
    const ExampleWord word = randomQuadraticWord(random, true);
    words.emplace_back(word, OneWord(word, budget));
  }
  FamilyProver prover(WordClass::Characteristic);
  int unsettled = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const Statement sentence = sentenceOf(sentences.next());
    SCOPED_TRACE(*sentence.source);
    const FamilyVerdict verdict = prover.prove(sentence, budget);
    const Automaton buchi = buchiAutomatonOf(*verdict.slopes, budget);
    unsettled += verdict.slopes->settles() ? 0 : 1;
    expectRightExamples(verdict, sentence, budget);
    for (auto& [word, engine] : words) {
      const bool holds = engine.satisfies(sentence, budget);
      EXPECT_EQ(acceptsSequence(buchi, word), holds) << textOf(word);
      EXPECT_EQ(acceptsSequence(parityAutomatonOf(*verdict.slopes), word), holds) << textOf(word);
    }
    EXPECT_FALSE(test::naivelyAccepts(buchi, {Word{1, 0, 1}, Word{random.below(2)}}));
  }
  EXPECT_GE(unsettled, 3);
}

TEST(AllSlopes, FindsThePeriodOfTheQuotientsWhereTheStatesDoNotFollowIt) {
  test::Random random(6);
  Budget budget;
  const Statement sentence = sentenceOf("exists n. w[n] = 0 & palindrome(n, n)");
  const FamilyVerdict verdict = FamilyProver(WordClass::Characteristic).prove(sentence, budget);
  expectRightExamples(verdict, sentence, budget);
  const Automaton parity = parityAutomatonOf(*verdict.slopes);
  for (int trial = 0; trial < 30; ++trial) {
    ExampleWord word = randomQuadraticWord(random, true);
    word.quotients.stem.back() += random.below(20);
    EXPECT_EQ(acceptsSequence(parity, word), OneWord(word, budget).satisfies(sentence, budget))
        << textOf(word);
  }
}

TEST(AllSlopes, GivesTheBOfDeriveWhereMsoCanSayIt) {
  test::Random random(3);
  Budget budget;
  RandomSentences sentences(random, false);
  FamilyProver characteristic(WordClass::Characteristic);
  FamilyProver sturmian(WordClass::Sturmian);
  int divided = 0;
  for (int trial = 0; trial < 80; ++trial) {
    const std::string text =
        trial == 0 ? "exists a. a % 2 = 1 & w[a] = 1 & w[a+1] = 1 & a < 6" : sentences.next();
    const Automaton automaton = automatonOfMso(text, Alphabet(), budget);
    const VerdictAutomaton derived = deriveVerdicts(automaton, WordClass::Characteristic, budget);
    const SlopeVerdicts proved = *characteristic.prove(sentenceOf(text), budget).slopes;
    EXPECT_TRUE(proved.settles()) << text;
    EXPECT_EQ(proved.machine.targets, derived.targets) << text;
    EXPECT_EQ(proved.machine.outcomes, derived.outcomes) << text;
    EXPECT_EQ(sturmian.prove(sentenceOf(text), budget).outcome,
              deriveVerdicts(automaton, WordClass::Sturmian, budget).outcome())
        << text;
    divided += derived.outcome() == Outcome::Some ? 1 : 0;
  }
  EXPECT_GE(divided, 10);
}

TEST(AllIntercepts, AgreeWithTheEngineForOneWord) {
  test::Random random(4);
  Budget budget;
  std::vector<std::pair<ExampleWord, OneWord>> words;
  while (words.size() < 12) {
    const ExampleWord word = randomQuadraticWord(random, false);
    words.emplace_back(word, OneWord(word, budget));
  }
  // The first holds just for characteristic words, and the second also for singular ones.
  std::vector<std::string> texts{"forall n. left_special(0, n)", "exists i. forall n. left_special(i, n)",
                                 "forall m. exists p > m. cube(0, p)",
                                 "exists n > 2. n < 5 & palindrome(1, n)"};
  for (RandomSentences sentences(random, true); texts.size() < 16;) texts.push_back(sentences.next());
  for (const std::string& text : texts) {
    SCOPED_TRACE(text);
    const Statement sentence = sentenceOf(text);
    AllWords all;
    all.read(sentence, budget);
    expectRightExamples(onFamily(text, WordClass::Sturmian), sentence, budget);
    for (auto& [word, engine] : words)
      EXPECT_EQ(all.holdsOn(word), engine.satisfies(sentence, budget)) << textOf(word);
  }
}

TEST(AllSlopes, ProvesTheClassicsWhateverTheIntercept) {
  for (const WordClass family : {WordClass::Characteristic, WordClass::Sturmian}) {
    Budget budget;
    FamilyProver prover(family);
    for (const char* text :
         {"!exists i, j, n. same(i+1, j+1, n) & w[i] = 0 & w[i+n+1] = 0 & w[j] = 1 & w[j+n+1] = 1",
          "forall i, j, n. right_special(i, n) & right_special(j, n) -> same(i, j, n)",
          "forall n. exists i. palindrome(i, n)", "forall m. exists p > m. square(0, p)",
          "!exists i > 0. forall n. same(0, i, n)"}) {
      EXPECT_EQ(prover.prove(sentenceOf(text), budget).outcome, Outcome::All) << text;
    }
  }
}

TEST(AllSlopes, TellsHowTheVerdictDependsOnTheTail) {
  using testing::IsSubstring;
  const std::string cubes = "forall m. exists p > m. cube(0, p)";
  EXPECT_EQ(describedSlopes(cubes),
            "True unless the quotients are eventually 1; true for almost every slope.\n"
            "Every interval of slopes holds both verdicts.\n");
  EXPECT_PRED_FORMAT2(IsSubstring, "False unless the quotients are eventually 1",
                      describedSlopes("!" + cubes));
  EXPECT_PRED_FORMAT2(IsSubstring, "True except for the slopes [0;(1)], ",
                      describedSlopes("exists i, p. power[4](i, p)"));
  EXPECT_PRED_FORMAT2(IsSubstring, "True unless aₙ ≤ 2 for all large n;",
                      describedSlopes("forall m. exists p > m. power[4](0, p)"));
  const std::string half = describedSlopes("w[0] = 0 & " + cubes);
  EXPECT_PRED_FORMAT2(IsSubstring, "The measure of this set is 1/2.", half);
  EXPECT_PRED_FORMAT2(IsSubstring, "only if the quotients are eventually 1", half);
  EXPECT_PRED_FORMAT2(IsSubstring, "Among the slopes between 0 and 1/2, every interval holds both", half);
}

TEST(AllSlopes, ShadesWhereEveryIntervalHoldsBothVerdicts) {
  Budget budget;
  const SlopeVerdicts half = *onFamily("w[0] = 1 | forall m. exists p > m. cube(0, p)").slopes;
  EXPECT_EQ(shadeLine(shadingOf(half), {}, 4, budget),
            (std::vector{Unresolved, Unresolved, Accepted, Accepted}));
  EXPECT_EQ(mixedThroughout(half, {}, 4, budget), (std::vector{true, true, false, false}));
  const SlopeVerdicts fourth = *onFamily("exists i, p. power[4](i, p)").slopes;
  EXPECT_EQ(shadeLine(shadingOf(fourth), {}, 4, budget),
            (std::vector{Accepted, Unresolved, Unresolved, Accepted}));
  EXPECT_EQ(mixedThroughout(fourth, {}, 4, budget), std::vector(4, false));
}

TEST(AllSlopes, JudgesASlopeThatIsNotQuadraticOnlyIfItsQuotientsSettleIt) {
  Budget budget;
  const Real slope = parseSlope("e-2", budget);
  const Expansion word(slope, Terms{}, budget);
  FamilyProver prover(WordClass::Characteristic);
  const PrefixVerdict fourth = prover.proveOn(word, sentenceOf("exists i, p. power[4](i, p)"), budget);
  EXPECT_EQ(fourth.holds, true);
  EXPECT_EQ(fourth.quotients, 5);  // [0; 1, 2, 1, 1, 4, …]
  const PrefixVerdict cubes =
      prover.proveOn(word, sentenceOf("w[0] = 1 & forall m. exists p > m. cube(0, p)"), budget);
  EXPECT_FALSE(cubes.holds.has_value());
  EXPECT_PRED_FORMAT2(testing::IsSubstring, "True unless the quotients are eventually 1",
                      prefixText(cubes, budget));

  // Letter n is ⌊(n+2)η + χ⌋ − ⌊(n+1)η + χ⌋, which for χ = 1/3 starts 0, 1, 1, 0, 1.
  const Expansion shifted(slope, parseNumber("1/3", budget), Rounding::Floor, budget);
  FamilyProver everyIntercept(WordClass::Sturmian);
  for (int at = 0; at < 5; ++at) {
    EXPECT_EQ(everyIntercept.proveOn(shifted, sentenceOf("w[" + std::to_string(at) + "] = 1"), budget).holds,
              at % 3 != 0);
  }
}

TEST(AllSlopes, StaysSoundAfterALimit) {
  const Statement sentence =
      sentenceOf("exists m. forall n > m. (exists i. square(i, n)) -> exists i < n. square(i, n)");
  const SlopeVerdicts expected = *onFamily(*sentence.source).slopes;
  FamilyProver prover(WordClass::Characteristic);
  int limits = 0;
  for (std::size_t states = 2;; states += 1 + states / 3) {
    try {
      Budget budget(Limits{.states = states});
      const SlopeVerdicts found = *prover.prove(sentence, budget).slopes;
      Budget ample;
      EXPECT_FALSE(counterexampleToEquivalence(buchiAutomatonOf(found, ample),
                                               buchiAutomatonOf(expected, ample), ample));
      break;
    } catch (const LimitReached&) {
      ++limits;
    }
  }
  EXPECT_GT(limits, 5);
}

TEST(AllSlopes, RefusesWhatItCannotDecide) {
  EXPECT_THROW(onFamily("square(0, p)"), InputError);
  EXPECT_THROW(onFamily("w[10^30] = 1"), LimitReached);
  EXPECT_THROW(onFamily("true", WordClass::ArnouxRauzy), InputError);
}

}  // namespace
}  // namespace sadic::addition::sturmian
