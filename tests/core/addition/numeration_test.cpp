#include <gtest/gtest.h>

#include "core/addition/word/morphic_forms.hpp"
#include "core/addition/word/word_numeration.hpp"
#include "core/numbers/number_text.hpp"
#include "core/words/mechanical_word.hpp"
#include "tests/core/addition/proving.hpp"

namespace sadic::test {
namespace {

using addition::Tuple;

/// Holds the letters, and random linear relations, against plain arithmetic.
void expectArithmetic(const MorphicWord& word, Random& random) {
  Proving proving(word);
  const Word letters = naivePrefix(word, 80);
  std::vector<long> zeros;
  for (long n = 0; n < 80; ++n) {
    if (letters[n] == 0) zeros.push_back(n);
  }
  EXPECT_EQ(proving.valuesBelow("w[n] = " + word.alphabet.name(0), 80), zeros);
  for (const bool isEquation : {true, false}) {
    const long a = random.between(1, 2);
    const long b = random.between(1, 2);
    const long k = static_cast<long>(random.below(random.percent(25) ? 80 : 9)) - 4;
    std::vector<Tuple> expected;
    for (long x = 0; x < 40; ++x) {
      for (long y = 0; y < 40; ++y) {
        if (isEquation ? a * x + k == b * y : a * x + k < b * y) expected.push_back({x, y});
      }
    }
    const std::string text = std::to_string(a) + "*x + " + std::to_string(k) + (isEquation ? " = " : " < ") +
                             std::to_string(b) + "*y";
    EXPECT_EQ(proving.solutions(text, {.below = 40}).below, expected) << text;
  }
  // These speak of all numbers, and fail if a carry is dropped too early.
  EXPECT_TRUE(proving.holds("forall x, y. x <= y <-> exists z. x + z = y"));
  EXPECT_TRUE(proving.holds("forall x. exists y. x = 2*y | x = 2*y + 1"));
}

MorphicWord randomFixedPoint(Random& random, std::size_t letters, std::size_t shortest, std::size_t longest) {
  Substitution sigma;
  for (std::size_t letter = 0; letter < letters; ++letter) {
    sigma.images.push_back(random.word(
        letters, random.between(letter == 0 ? std::max<std::size_t>(2, shortest) : shortest, longest)));
  }
  sigma.images[0][0] = 0;
  return {.alphabet = Alphabet::numbered(letters), .loop = {packed(sigma)}};
}

TEST(Numeration, AddsOnRandomUniformSubstitutions) {
  Random random(1);
  for (int round = 0; round < 25; ++round) {
    const std::size_t length = random.between(2, 7);
    expectArithmetic(randomFixedPoint(random, random.between(2, 4), length, length), random);
  }
}

TEST(Numeration, AddsOnRandomPisotSubstitutionsAndTheirImages) {
  Random random(2);
  int decided = 0;
  for (int round = 0; round < 60; ++round) {
    MorphicWord word = randomFixedPoint(random, 2, 1, 3);
    if (random.percent(40)) word.stem.push_back(packed(random.substitution(2)));
    try {
      expectArithmetic(word, random);
      ++decided;
    } catch (const addition::NoNumeration&) {
      continue;
    }
  }
  EXPECT_GT(decided, 30);
}

TEST(Numeration, AddsOnOtherTowers) {
  Random random(3);
  for (const std::string_view rules :
       {tribonacciRules, std::string_view("0->0001, 1->2, 2->0"), std::string_view("0->01, 1->1"),
        std::string_view("0->010, 1->1"), std::string_view("0->01, 1->22, 2->111")}) {
    SCOPED_TRACE(rules);
    expectArithmetic(fixedPointOf(rules), random);
  }
  for (int round = 0; round < 10; ++round)
    expectArithmetic(morphicWordOf(random.lasso(2, 7), Alphabet()), random);
  const SubstitutionSet sturmian = substitutionsOf(WordClass::Sturmian, Alphabet());
  for (int round = 0; round < 10; ++round) {
    const DirectiveSequence sequence = random.validSequence(sturmian);
    SCOPED_TRACE(sequenceText(sequence, sturmian.names));
    const MorphicWord word = addition::morphicFormOf(sequence, Alphabet());
    EXPECT_EQ(naivePrefix(word, 200), naivePrefix(sturmianWordOf(sequence), 200));
    expectArithmetic(word, random);
  }
}

TEST(Numeration, WritesAHugeQuotientInFewBits) {
  const Alphabet names = substitutionsOf(WordClass::Sturmian, Alphabet()).names;
  Proving proving(addition::morphicFormOf(parseSequence("(L0^1000000000000 L1)", names), Alphabet()));
  EXPECT_EQ(proving.truth("exists n. w[n] = 1").witness.at(0).value, Integer("1000000000000"));
}

TEST(Numeration, FindsTheRepeatingSequenceOfAQuadraticSlope) {
  Budget budget;
  for (const char* slopeText : {"1/phi", "1/phi^2", "[0;(3)]", "[0;1,4,(2,3)]", "sqrt(7)-2", "[0;(1,1,5)]"}) {
    for (const char* interceptText :
         {"0", "1/2", "2/7", "-eta", "-2*eta", "1-900*eta", "5*eta", "eta/3+1/5"}) {
      for (const Rounding rounding : {Rounding::Floor, Rounding::Ceiling}) {
        const Real slope = parseSlope(slopeText, budget);
        const Real intercept = fractionalPart(parseNumber(interceptText, budget, slope), budget);
        const Expansion expansion(slope, intercept, rounding, budget);
        const DirectiveSequence sequence = addition::repeatingSequenceOf(expansion, intercept, budget);
        const SturmianWord word = sadic::sturmianWordOf(expansion, Alphabet());
        for (std::size_t n = 0; n < sequence.stem.size() + 3 * sequence.loop.size() + 20; ++n) {
          ASSERT_EQ(sequence.power(n), word.power(n, budget)) << slopeText << ", " << interceptText;
        }
      }
    }
  }
}

TEST(Numeration, RefusesWordsWithoutAPisotRecurrence) {
  const auto reason = [](const auto& attempt) -> std::string {
    try {
      attempt();
      return "decided";
    } catch (const addition::NoNumeration& refusal) {
      return refusal.what();
    }
  };
  const auto reasonFor = [&](std::string_view rules, std::string_view pi = {}) {
    return reason([&] { Proving(rules, pi); });
  };
  EXPECT_TRUE(reasonFor("0->0111, 1->0").find("X^2 − X − 3") != std::string::npos);
  EXPECT_NE(reasonFor("a->ab, b->ccb, c->c", "a->1, b->1, c->0"), "decided");
  // The eigenvalue −1 is hidden while all lengths are equal, and shows under this π.
  EXPECT_NE(reasonFor("0->01, 1->00", "0->0, 1->11"), "decided");
  EXPECT_EQ(reasonFor("0->01, 1->10", "0->0, 1->11"), "decided");
  // This one looks periodic for far longer than the search for a period reads.
  EXPECT_NE(
      reasonFor("0->01, 1->2, 2->3, 3->4, 4->5, 5->56, 6->67, 7->78, 8->89, 9->9a, a->ab, b->bc, c->cd, "
                "d->de, e->e",
                "0->0, 1->0, 2->0, 3->0, 4->0, 5->0, 6->0, 7->0, 8->0, 9->0, a->0, b->0, c->0, d->0, e->1"),
      "decided");

  Budget budget;
  const auto reasonForSlope = [&](const char* slopeText, const char* interceptText) {
    const Real intercept = parseNumber(interceptText, budget);
    const Expansion expansion(parseSlope(slopeText, budget), intercept, Rounding::Floor, budget);
    return reason([&] { addition::repeatingSequenceOf(expansion, intercept, budget); });
  };
  EXPECT_TRUE(reasonForSlope("e-2", "0").find("its slope") != std::string::npos);
  EXPECT_TRUE(reasonForSlope("1/phi", "sqrt(2)-1").find("its intercept") != std::string::npos);
}

}  // namespace
}  // namespace sadic::test
