#include <gtest/gtest.h>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "tests/core/addition/proving.hpp"

namespace sadic::test {
namespace {

using addition::Binding;
using addition::Stretch;
using addition::Tuple;

TEST(Prover, ProvesClassicTheorems) {
  Proving thueMorse(thueMorseRules);
  EXPECT_FALSE(thueMorse.holds("exists i, p. overlap(i, p)"));
  EXPECT_EQ(thueMorse.valuesBelow("exists i. square(i, p)", 30),
            (std::vector<long>{1, 2, 3, 4, 6, 8, 12, 16, 24}));
  Proving fibonacci(fibonacciRules);
  EXPECT_EQ(fibonacci.valuesBelow("exists i. square(i, p)", 60),
            (std::vector<long>{1, 2, 3, 5, 8, 13, 21, 34, 55}));
  EXPECT_TRUE(fibonacci.holds("(exists i, p. exponent[18,5](i, p)) & !exists i, p. exponent[29,8](i, p)"));
  EXPECT_TRUE(fibonacci.holds("forall i, n. left_special(i, n) <-> same(0, i, n)"));
  EXPECT_TRUE(fibonacci.holds("forall i, n. right_special(i, n) <-> mirror(0, i, n)"));
  EXPECT_TRUE(fibonacci.holds("forall n. bispecial(0, n) <-> palindrome(0, n)"));
  EXPECT_TRUE(fibonacci.holds("forall i. forall n > 0. unbordered(i, n) <-> least_period(i, n, n)"));
  EXPECT_EQ(fibonacci.solutions("first_occurrence(i, 100)").count, Integer(101));
  Proving tribonacci(tribonacciRules);
  EXPECT_TRUE(tribonacci.holds("(exists i, p. cube(i, p)) & !exists i, p. power[4](i, p)"));
}

TEST(Prover, GivesTheLeastWitnessInTheOrderWritten) {
  Proving proving(thueMorseRules);  // 0110100110010110
  const addition::Truth square = proving.truth("exists i. exists p > 1. square(i, p)");
  EXPECT_EQ(square.witness, (std::vector<Binding>{{"i", 2}, {"p", 2}}));
  EXPECT_EQ(square.stretches, (std::vector<Stretch>{{2, 2}, {4, 2}}));
  EXPECT_EQ(proving.truth("exists p, i. p > 2 & square(i, p)").witness,
            (std::vector<Binding>{{"p", 3}, {"i", 11}}));
  const addition::Truth refuted = proving.truth("forall n. w[n] != w[n+1]");
  EXPECT_FALSE(refuted.holds);
  EXPECT_EQ(refuted.witness, (std::vector<Binding>{{"n", 1}}));
  EXPECT_EQ(proving.truth("!exists n > 10^30. n % 7 = 0").witness.at(0).value, parseNatural("10^30") + 6);
  EXPECT_TRUE(proving.truth("forall n. w[2*n] = w[n]").witness.empty());
  EXPECT_EQ(
      proving.truth("exists a, b, c, d, e, f, g. 0 < a < b < c < d < e < f < g & w[g] = 0").witness.back(),
      (Binding{"g", 9}));
}

TEST(Prover, CountsAndListsSolutions) {
  for (const MorphicWord& word :
       {fixedPointOf(fibonacciRules, "0->011, 1->10"), fixedPointOf("0->012, 1->120, 2->201")}) {
    Proving proving(word);
    EXPECT_EQ(proving.solutions("x + y <= 1000").count, Integer(501501));
    EXPECT_EQ(proving.solutions("x < 10^40").count, parseNatural("10^40"));
    EXPECT_EQ(proving.solutions("x < 0").count, Integer(0));
    EXPECT_EQ(proving.solutions("x < 3 & y = y").count, std::nullopt);
    EXPECT_EQ(proving.solutions("x + y = 500 & x > 498", {.first = 5}).first,
              (std::vector<Tuple>{{499, 1}, {500, 0}}));
    EXPECT_EQ(proving.solutions("y < x", {.first = 3}).first, (std::vector<Tuple>{{1, 0}, {2, 0}, {2, 1}}));
  }
}

TEST(Prover, TestsAFormulaAtHugeValues) {
  const MorphicWord word = fixedPointOf(tribonacciRules);
  Proving proving(word);
  const Integer far = parseNatural("10^100");
  const Word letters = lettersAt(word, far, 20, proving.budget);
  std::vector<Tuple> expected;
  for (long n = 0; n < 20; ++n) {
    if (letters[n] == 1) expected.push_back({n});
  }
  EXPECT_EQ(proving.solutions("w[i+n] = 1", {.at = {Binding{"i", far}}}).below, expected);
  EXPECT_EQ(proving.solutions("w[10^100+n] = 1").below, expected);
  EXPECT_EQ(proving.truth("w[i] = 0", {.at = {Binding{"i", far}}}).holds, letters[0] == 0);
  EXPECT_THROW(proving.truth("w[i] = 0", {.at = {Binding{"j", 1}}}), InputError);
}

TEST(Prover, ExportsTheMinimalAutomatonInWholeDigits) {
  Proving proving("0->012, 1->120, 2->201");
  const addition::DigitAutomaton sums =
      proving.prover.automatonOf(proving.solutions("w[n] = 0"), proving.budget);
  EXPECT_EQ(sums.isAccepting, (std::vector<bool>{true, false, false}));
  ASSERT_EQ(sums.edges.size(), 9U);
  for (const auto& edge : sums.edges) EXPECT_EQ(edge.target, (edge.source + edge.digits.at(0).get_ui()) % 3);
}

TEST(Prover, NamesTheSubformulaAtALimitAndGoesOnAfterIt) {
  Proving proving(fibonacciRules);
  const std::string text = "w[0] = 0 & exists i, p. p > 0 & same(i, i+p, 2*p)";
  const addition::Statement statement = addition::parseStatement(text, Alphabet());
  int limits = 0;
  std::string blamed;
  for (std::size_t states = 1;; states += 1 + states / 4) {
    Budget budget({.states = states});
    try {
      EXPECT_TRUE(std::get<addition::Truth>(proving.prover.answer(statement, {}, budget)).holds);
      break;
    } catch (const LimitReached& limit) {
      ++limits;
      blamed += limit.what();
    }
  }
  EXPECT_GT(limits, 5);
  EXPECT_NE(blamed.find("'same(i, i+p, 2*p)'"), std::string::npos);

  std::stop_source stop;
  Budget stoppable({}, stop.get_token());
  const auto stopAtOnce = [&](TextSpan) { stop.request_stop(); };
  EXPECT_THROW(proving.prover.answer(addition::parseStatement("exists i. palindrome(i, 9)", Alphabet()), {},
                                     stoppable, stopAtOnce),
               Stopped);
  EXPECT_TRUE(proving.holds("exists i. palindrome(i, 9)"));
}

TEST(Prover, KeepsSubformulasUnderOtherNamesAndDropsChangedDefinitions) {
  Proving proving(thueMorseRules);
  EXPECT_EQ(proving.valuesBelow("def p(n) := exists m. n = 2*m; p(x)", 5), (std::vector<long>{0, 2, 4}));
  EXPECT_EQ(proving.valuesBelow("def p(n) := exists m. n = 3*m; p(x)", 5), (std::vector<long>{0, 3}));
  int built = 0;
  proving.prover.answer(addition::parseStatement("def q(a) := exists b. a = 2*b; q(y)", Alphabet()), {},
                        proving.budget, [&](TextSpan) { ++built; });
  EXPECT_EQ(built, 0);
}

}  // namespace
}  // namespace sadic::test
