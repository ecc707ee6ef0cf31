#include "core/questions/spelling.hpp"

#include <gtest/gtest.h>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/base/error.hpp"
#include "core/numbers/digits.hpp"
#include "core/numbers/number_text.hpp"
#include "core/questions/slope_choice.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

Word directedLetters(const WordChoice& choice, const Integer& from, std::size_t length) {
  Budget budget;
  return lettersAt(wordOf(choice, Alphabet(), budget), from, length, budget);
}

Word formulaLetters(const WordChoice& choice, const Integer& from, std::size_t length) {
  Budget budget;
  const Real eta = parseNumber(choice.slope, budget);
  const Real chi = parseNumber(choice.intercept, budget, eta);
  const int sign = choice.ceiling ? -1 : 1;
  const auto height = [&](std::size_t n) -> Integer {
    return sign * floorOf(sign * (Integer(from + n) * eta + chi), budget);
  };
  Word letters;
  for (std::size_t n = 0; n < length; ++n) letters.push_back(Integer(height(n + 2) - height(n + 1)).get_ui());
  return letters;
}

std::string randomFraction(test::Random& random) {
  const std::uint32_t q = random.between(2, 40);
  return std::to_string(random.between(1, q - 1)) + "/" + std::to_string(q);
}

std::string randomQuadratic(test::Random& random) {
  Terms quotients;
  for (std::uint32_t n = random.below(3); n > 0; --n) quotients.stem.emplace_back(random.between(1, 5));
  for (std::uint32_t n = random.between(1, 3); n > 0; --n) quotients.loop.emplace_back(random.between(1, 4));
  return continuedFractionText(quotients);
}

WordChoice randomSlopeChoice(test::Random& random) {
  const std::vector<std::string> slopes{randomQuadratic(random), randomQuadratic(random),
                                        randomFraction(random), "frac(" + randomFraction(random) + "+pi)"};
  const std::string multiple = std::to_string(static_cast<int>(random.below(25)) - 18) + "*eta";
  const std::vector<std::string> intercepts{multiple, randomFraction(random), "sqrt(7)",
                                            randomFraction(random) + "+" + multiple};
  return {.slope = slopes[random.below(4)],
          .intercept = intercepts[random.below(4)],
          .ceiling = random.percent(50)};
}

TEST(SlopeWord, TheDirectiveSequenceGivesTheLettersOfTheFormula) {
  test::Random random(2);
  for (int round = 0; round < 300; ++round) {
    const WordChoice choice = randomSlopeChoice(random);
    const Integer from = round % 5 == 0 ? parseNatural("10^100") : Integer(0);
    ASSERT_EQ(directedLetters(choice, from, 30), formulaLetters(choice, from, 30))
        << choice.slope << " with " << choice.intercept << (choice.ceiling ? ", ceiling" : "");
  }
}

TEST(SlopeWord, HugeQuotientsAndDenominators) {
  for (const char* slope : {"[0;10^50,(1)]", "[0;1,10^50,(2,10^50)]", "1/10^50", "(10^60+7)/(3*10^60+1)"}) {
    for (const char* intercept : {"0", "-10^50*eta", "1/2", "-3*eta"}) {
      for (const bool ceiling : {false, true}) {
        const WordChoice choice{.slope = slope, .intercept = intercept, .ceiling = ceiling};
        for (const Integer& from : {Integer(0), Integer(parseNatural("10^50") - 5), parseNatural("10^100")}) {
          EXPECT_EQ(directedLetters(choice, from, 10), formulaLetters(choice, from, 10))
              << slope << intercept;
        }
      }
    }
  }
}

TEST(SlopeWord, AnInterceptMayRepeatTheExpressionOfTheSlope) {
  const WordChoice repeated{.slope = "log(2)/log(3)", .intercept = "-log(32)/log(3)"};
  EXPECT_EQ(directedLetters(repeated, 0, 40),
            formulaLetters({.slope = repeated.slope, .intercept = "-5*eta"}, 0, 40));
}

TEST(SlopeWord, DigitsAddUpToAnInterceptWithThoseDigits) {
  test::Random random(3);
  Budget budget;
  for (int round = 0; round < 200; ++round) {
    const WordChoice choice = randomSlopeChoice(random);
    Terms digits;
    for (const OstrowskiTerm& term : slopeChoice(choice, budget).expansion.terms(9, budget)) {
      digits.stem.push_back(term.digit);
    }
    const SlopeChoice cut = slopeChoice({.slope = choice.slope, .digits = termsText(digits)}, budget);
    const Expansion again(cut.slope(), *cut.intercept, Rounding::Floor, budget);
    const std::vector<OstrowskiTerm> terms = again.terms(14, budget);
    for (std::size_t n = 0; n < terms.size(); ++n) ASSERT_EQ(terms[n].digit, digits.at(n)) << choice.slope;
  }
}

TEST(SlopeWord, BothExpansionsOfAnInterceptAddUpToIt) {
  Budget budget;
  const Real eta = parseNumber("1/phi^2", budget);
  const auto sumOf = [&](const char* digits) {
    return linearFormText(*linearFormOf(*slopeChoice({.digits = digits}, budget).intercept, eta));
  };
  EXPECT_EQ(sumOf("(0,1)"), "-eta");
  EXPECT_EQ(sumOf("1,(0,1)"), "1 - eta");
  EXPECT_EQ(directedLetters({.digits = "(0,1)"}, 0, 30), formulaLetters({.intercept = "-eta"}, 0, 30));
  EXPECT_EQ(directedLetters({.digits = "1,(0,1)"}, 0, 30),
            formulaLetters({.intercept = "-eta", .ceiling = true}, 0, 30));
  EXPECT_EQ(twoExpansionsAt(eta, 2 - 4 * eta), 4);
  EXPECT_FALSE(twoExpansionsAt(eta, 2 + 4 * eta));
}

TEST(SlopeWord, AnIllegalDigitIsPlacedWithItsRule) {
  const std::vector<std::tuple<std::string, std::string, std::size_t, std::string>> cases{
      {"[0;(2)]", "2,0", 1, "less than"},
      {"[0;(2)]", "1,2", 3, "only after a 0"},
      {"[0;(2)]", "0,0,3", 5, "not exceed"},
      {"[0;3,3,3,3,(1)]", "0,(1)", 4, "b₅"},
      {"e-2", "0,(1)", 4, "b₃"},
      {"1/2", "0,0,(0,1)", 8, "rational"}};
  for (const auto& [slope, digits, column, rule] : cases) {
    try {
      directedLetters({.slope = slope, .digits = digits}, 0, 1);
      ADD_FAILURE() << digits;
    } catch (const InputError& error) {
      EXPECT_EQ(error.place().source, "digits");
      EXPECT_EQ(error.place().column, column) << error.what();
      EXPECT_NE(error.cause().find(rule), std::string::npos) << error.what();
    }
  }
}

}  // namespace
}  // namespace sadic
