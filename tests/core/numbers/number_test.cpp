#include <gtest/gtest.h>

#include "core/base/error.hpp"
#include "core/numbers/digits.hpp"
#include "core/numbers/number_text.hpp"

namespace sadic {
namespace {

Real number(std::string_view text) {
  Budget budget;
  return parseNumber(text, budget);
}

std::string firstQuotients(std::string_view slope, std::size_t count) {
  Budget budget;
  Terms quotients;
  for (const OstrowskiTerm& term : Expansion(number(slope), Terms{}, budget).terms(count, budget)) {
    quotients.stem.push_back(term.quotient);
  }
  return termsText(quotients);
}

TEST(Numbers, DisguisedRationalsAreExact) {
  const std::vector<std::pair<std::string, Rational>> cases{{"0.375", {3, 8}},
                                                            {"25e-2", {1, 4}},
                                                            {"[0;2,1,2]", {3, 8}},
                                                            {"sqrt(4)/4", {1, 2}},
                                                            {"log(4)/log(8)", {2, 3}},
                                                            {"sqrt(2)*sqrt(8)/5", {4, 5}},
                                                            {"phi^2 - phi", {1, 1}},
                                                            {"[0;2,(1)] - (3-sqrt(5))/2", 0},
                                                            {"(pi-3)/(2*pi-6)", {1, 2}},
                                                            {"8^(-1/3)", {1, 2}},
                                                            {"log(e^3)/4", {3, 4}},
                                                            {"exp(log(2)-log(3))", {2, 3}},
                                                            {"log(sqrt(6))/(log(2)+log(3))", {1, 2}},
                                                            {"sin(pi/6) + cos(pi)", {-1, 2}},
                                                            {"-2^2 + 2^3^2", {508, 1}}};
  for (const auto& [text, value] : cases) EXPECT_EQ(number(text).rational(), value) << text;
}

TEST(Numbers, KnownQuotients) {
  EXPECT_EQ(firstQuotients("e-2", 11), "1,2,1,1,4,1,1,6,1,1,8");
  EXPECT_EQ(firstQuotients("pi-3", 6), "7,15,1,292,1,1");
  EXPECT_EQ(firstQuotients("log(2)/log(3)", 10), "1,1,1,2,2,3,1,5,2,23");
  EXPECT_EQ(firstQuotients("2^(1/3)-1", 7), "3,1,5,1,1,4,1");
  EXPECT_EQ(firstQuotients("tan(1)-1", 7), "1,1,3,1,5,1,7");
  EXPECT_EQ(firstQuotients("[0;10^50,(2,10^50)]", 4), "10^50,2,10^50,2");
  EXPECT_EQ(firstQuotients("3/8", 9), "2,1,2");
}

TEST(Numbers, EulersNumberKeepsItsPatternAtEveryPrecision) {
  Budget budget;
  const Expansion expansion(number("e-2"), Terms{}, budget);
  for (std::size_t n = 0; n < 1500; ++n) {
    ASSERT_EQ(expansion.term(n, budget)->quotient, n % 3 == 1 ? 2 * (n + 2) / 3 : 1);
  }
}

TEST(Numbers, QuadraticSlopesRepeatAndHaveNoLimitOfPrecision) {
  Budget budget;
  const Expansion root(number("sqrt(61)-7"), Terms{}, budget);
  EXPECT_EQ(continuedFractionText(*closedQuotients(root, budget)), "[0;(1,4,3,1,2,2,1,3,4,1,14)]");
  EXPECT_FALSE(closedQuotients(Expansion(number("sqrt(3)-sqrt(2)"), Terms{}, budget), budget));
  EXPECT_EQ(Expansion(number("[0;(10^50,7)]"), Terms{}, budget).term(501, budget)->quotient, 7);
}

TEST(Numbers, AnIdentityThatIsNotSeenMeetsTheLimitOfPrecision) {
  try {
    firstQuotients("(atan(1/2)+atan(1/3))/pi", 2);
    FAIL() << "the slope is 1/4, which intervals cannot show";
  } catch (const LimitReached& limit) {
    EXPECT_NE(std::string(limit.what()).find("20,000 digits"), std::string::npos);
  }
}

TEST(Numbers, BadInputNamesPlaceAndCause) {
  const std::vector<std::tuple<std::string, std::size_t, std::string>> cases{
      {"1/(phi^2-phi-1)", 2, "zero"}, {"sqrt(2", 7, "')'"},       {"1+sqrt(-2)", 3, "negative"},
      {"[0;2,0,(1)]", 6, "positive"}, {"[0;2,x]", 6, "whole"},    {"[0;1,,2]", 6, "found ','"},
      {"φ+eta", 3, "intercept"},      {"2 3", 3, "expected one"}, {"", 1, "expected a number"},
      {"log(0)", 1, "logarithm"},     {"foo", 1, "'foo'"},        {std::string(100'000, '('), 101, "nested"}};
  for (const auto& [text, column, cause] : cases) {
    try {
      number(text);
      ADD_FAILURE() << text;
    } catch (const InputError& error) {
      EXPECT_EQ(error.place().column, column) << error.what();
      EXPECT_NE(error.cause().find(cause), std::string::npos) << error.what();
    }
  }
}

TEST(Numbers, HugeExpressionsMeetALimit) {
  for (const char* text : {"9^9^9^9", "1e999999999999", "(1+e+pi)^1000", "exp(exp(100))", "pi^(10^30)"}) {
    EXPECT_THROW(number(text), LimitReached) << text;
  }
}

TEST(Numbers, Texts) {
  EXPECT_EQ(decimalText({-2, 3}, 3), "-0.667");
  EXPECT_EQ(decimalText({10, 1}, 2), "10");
  EXPECT_EQ(scientificText(*number("1.25e-400").rational(), 4), "1.25e-400");
  EXPECT_EQ(linearFormText({2, -4}), "2 - 4*eta");
  EXPECT_EQ(termsText(parseTerms("2 (1,1)").terms.with(2, 5)), "2,1,5,(1)");
}

}  // namespace
}  // namespace sadic
