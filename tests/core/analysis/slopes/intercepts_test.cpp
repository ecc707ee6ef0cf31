#include "core/analysis/slopes/intercepts.hpp"

#include <gtest/gtest.h>

#include <algorithm>

#include "core/analysis/slopes/map_cell.hpp"
#include "core/base/error.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/numbers/number_text.hpp"
#include "core/sentences/slope_text.hpp"
#include "core/words/mechanical_word.hpp"
#include "tests/support/families.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

struct DividedSquare {
  Automaton automaton;
  ShadingGraph square;
};

DividedSquare dividedSquare(const Automaton& automaton) {
  Budget budget;
  return {automaton, sturmianGraph(deriveVerdicts(automaton, WordClass::Sturmian, budget))};
}

DividedSquare randomSquare(test::Random& random) {
  for (;;) {
    DividedSquare divided = dividedSquare(random.deterministic(random.between(3, 6), 2, 4, 5));
    if (divided.square.next.size() > 12) return divided;
  }
}

bool acceptsMechanical(const Automaton& automaton, const Real& slope, const Real& intercept,
                       Rounding rounding = Rounding::Floor) {
  Budget budget;
  const SturmianWord word = sturmianWordOf(Expansion(slope, intercept, rounding, budget), Alphabet());
  return settleVerdict(automaton, word, budget).verdict == Verdict::Accept;
}

Terms randomQuotients(test::Random& random, std::size_t largest) {
  Terms quotients{{}, {1}};
  for (int n = 0; n < 5; ++n) quotients.stem.emplace_back(random.between(1, largest));
  return quotients;
}

/// Reads the description alone: its rules if it has any, and otherwise its intervals.
bool isDescribed(const MeasuredSlopes& slopes, const Terms& quotients) {
  Budget budget;
  if (!slopes.rules) {
    const Rational slope = approximate(valueOf(quotients, budget), 200, budget);
    return std::ranges::any_of(slopes.set.intervals,
                               [&](const Range& r) { return r.low < slope && slope < r.high; });
  }
  for (std::size_t rule = 0, n = 0;; ++n) {
    const auto& branches = slopes.rules->rules[rule];
    const auto taken =
        std::ranges::find_if(branches, [&](const auto& b) { return b.quotients.contains(quotients.at(n)); });
    if (taken == branches.end() || !taken->next) return taken != branches.end();
    rule = *taken->next;
  }
}

TEST(SlopeDescriptions, RulesAndClausesAgreeWithVerdictsOnRandomSlopes) {
  test::Random random(21);
  Budget budget;
  int withRules = 0;
  for (int round = 0; round < 60; ++round) {
    const Automaton automaton = randomSquare(random).automaton;
    const MeasuredSlopes slopes =
        measuredSlopes(characteristicGraph(deriveVerdicts(automaton, WordClass::Characteristic, budget)),
                       Rational(1, 10), budget);
    ASSERT_NE(slopes.set.isComplete, slopes.rules.has_value());
    withRules += slopes.rules ? 1 : 0;
    const auto clauses = slopes.rules ? clausesOf(*slopes.rules, 1000) : std::nullopt;
    for (int sample = 0; sample < 15; ++sample) {
      const Terms quotients = randomQuotients(random, sample % 3 == 0 ? 1000 : 5);
      const bool isAccepted = acceptsMechanical(automaton, valueOf(quotients, budget), 0);
      ASSERT_EQ(isDescribed(slopes, quotients), isAccepted) << round << continuedFractionText(quotients);
      const auto holds = [&](const QuotientClause& clause) {
        std::size_t n = 0;
        return std::ranges::all_of(clause,
                                   [&](const QuotientSet& set) { return set.contains(quotients.at(n++)); });
      };
      ASSERT_TRUE(!clauses || std::ranges::count_if(*clauses, holds) == (isAccepted ? 1 : 0));
    }
  }
  EXPECT_GT(withRules, 15);
}

// The floor and ceiling words of the intercepts −mη start with every factor of length m.
TEST(Intercepts, AllAndSomeAgreeWithTheWordsOfManyIntercepts) {
  test::Random random(22);
  Budget budget;
  std::array<int, 3> kinds{};
  for (int round = 0; round < 20; ++round) {
    const auto [automaton, square] = randomSquare(random);
    const auto slopesOf = [&, &graph = square](Intercepts intercepts) {
      return measuredSlopes(quantifiedGraph(graph, intercepts, budget), Rational(1, 10), budget);
    };
    const MeasuredSlopes all = slopesOf(Intercepts::All);
    const MeasuredSlopes some = slopesOf(Intercepts::Some);
    for (int sample = 0; sample < 3; ++sample) {
      const Terms quotients = randomQuotients(random, 3);
      const Real slope = valueOf(quotients, budget);
      std::array<bool, 2> occurs{};
      for (int m = 1; m <= 60 && !(occurs[0] && occurs[1]); ++m) {
        for (const Rounding rounding : {Rounding::Floor, Rounding::Ceiling})
          occurs[acceptsMechanical(automaton, slope, Real(-m) * slope, rounding) ? 1 : 0] = true;
      }
      ASSERT_EQ(isDescribed(all, quotients), !occurs[0]) << round;
      ASSERT_EQ(isDescribed(some, quotients), occurs[1]) << round;
      ++kinds[occurs[0] && occurs[1] ? 2 : occurs[1] ? 1 : 0];
    }
  }
  EXPECT_GT(std::ranges::min(kinds), 1);
}

TEST(Intercepts, TheSlopesOfOneInterceptAgreeWithSingleVerdicts) {
  test::Random random(23);
  Budget budget;
  for (int round = 0; round < 10; ++round) {
    const auto [automaton, square] = randomSquare(random);
    const std::string text = std::array{"1/3", "-2*eta", "5/7-eta/2", "3*eta", "-eta"}[round % 5];
    const Rounding rounding = round % 2 == 0 ? Rounding::Floor : Rounding::Ceiling;
    const MeasuredSlopes slopes =
        slopesAtIntercept(square, parseInterceptLine(text, budget), rounding, Rational(1, 100), budget);
    EXPECT_LE(slopes.measure.width(), Rational(1, 100));
    EXPECT_LE(measureOf(slopes.set), slopes.measure.high);
    for (int sample = 0; sample < 20; ++sample) {
      const Terms quotients = randomQuotients(random, 4);
      const Real slope = valueOf(quotients, budget);
      ASSERT_EQ(isDescribed(slopes, quotients),
                acceptsMechanical(automaton, slope, parseNumber(text, budget, slope), rounding))
          << round << continuedFractionText(quotients);
    }
  }
}

TEST(Intercepts, OnlyALineIsTakenForAnIntercept) {
  Budget budget;
  EXPECT_EQ(parseInterceptLine("(1-4*eta)/2", budget), (LinearForm{Rational(1, 2), -2}));
  for (const char* text : {"sqrt(2)", "eta^2", "frac(3*eta)/2"})
    EXPECT_THROW(parseInterceptLine(text, budget), InputError) << text;
}

TEST(MapCell, HoldsItsPointAndHasTheVerdictOfItsWords) {
  test::Random random(24);
  Budget budget;
  for (int round = 0; round < 120; ++round) {
    const auto [automaton, square] = randomSquare(random);
    Terms quotients = randomQuotients(random, 4);
    if (round % 3 == 0) quotients.stem[random.below(3)] = parseNatural("10^30") + random.below(6);
    const Real slope = valueOf(quotients, budget);
    const WordPoint point{approximate(slope, 1000, budget), ratio(random.between(1, 1008), 1009)};
    const std::optional<MapCell> cell = settledCellAt(square, point, budget);
    ASSERT_TRUE(cell) << round;
    EXPECT_LT(cell->slopes.range().low, point.slope);
    EXPECT_GT(cell->slopes.range().high, point.slope);
    EXPECT_LT(cell->lower().p - cell->lower().q * point.slope, point.intercept);
    EXPECT_GT(cell->upper().p - cell->upper().q * point.slope, point.intercept);
    ASSERT_EQ(square.shades[cell->node] == Accepted, acceptsMechanical(automaton, slope, point.intercept))
        << round;
  }
}

TEST(MapCell, TellsItsInequalities) {
  Budget budget;
  const ShadingGraph square = dividedSquare(test::letterAt(0)).square;
  EXPECT_EQ(inequalitiesOf(settledCellAt(square, {Rational(1, 3), Rational(1, 2)}, budget).value()),
            "0 < η < 1 and 1 − 2η < χ < 1 − η (mod 1)");
  EXPECT_FALSE(settledCellAt(square, {Rational(1, 4), Rational(1, 2)}, budget));
}

TEST(Area, OfALetterIsAHalf) {
  Budget budget;
  EXPECT_EQ(encloseArea(dividedSquare(test::letterAt(9)).square, Rational(1, 10), budget),
            (Range{Rational(1, 2), Rational(1, 2)}));
}

// The first 1 is at place n on a share min(η, 1 − nη) of the intercepts, which integrates to 1/(2n(n+1)).
TEST(Area, OfAnEvenFirstOneIsEnclosed) {
  const Automaton firstOneEven(Alphabet(), 3, {0},
                               {{0, 0, 1, 1}, {1, 0, 0, 1}, {0, 1, 2, 1}, {2, 0, 2, 2}, {2, 1, 2, 2}});
  Budget budget;
  const Range area = encloseArea(dividedSquare(firstOneEven).square, Rational(1, 10'000), budget);
  const Rational expected = approximate(parseNumber("1-log(2)/2", budget), 64, budget);
  EXPECT_LE(area.width(), Rational(1, 10'000));
  EXPECT_TRUE(area.low < expected && expected < area.high);
}

}  // namespace
}  // namespace sadic
