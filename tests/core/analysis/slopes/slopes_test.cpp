#include <gtest/gtest.h>

#include <algorithm>

#include "core/analysis/slopes/slope_set.hpp"
#include "core/analysis/slopes/word_map.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/numbers/number_text.hpp"
#include "core/questions/spelling.hpp"
#include "core/sentences/slope_text.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

VerdictAutomaton machineFor(const Automaton& automaton, WordClass wordClass) {
  Budget budget;
  return deriveVerdicts(automaton, wordClass, budget);
}

/// An automaton that accepts some characteristic words, but not all.
Automaton dividingAutomaton(test::Random& random) {
  for (;;) {
    Automaton automaton = random.deterministic(random.between(3, 6), 2, 4, 5);
    if (machineFor(automaton, WordClass::Characteristic).size() > 4) return automaton;
  }
}

/// An irrational number inside part `index` of `parts`.
std::string pointIn(const Range& range, int index, int parts, test::Random& random) {
  const Rational size = range.width() / parts;
  return Rational(range.low + index * size).get_str() + "+" + size.get_str() + "*frac(" +
         std::to_string(random.between(1, 999)) + "*phi)";
}

Shade shadeOfWord(const Automaton& automaton, const WordChoice& choice) {
  Budget budget;
  const Verdict verdict = verdictOn(automaton, wordOf(choice, Alphabet(), budget), budget);
  return verdict == Verdict::Accept ? Accepted : Rejected;
}

/// A range that holds a simple fraction, where runs are long, or stays just beside it.
Range rangeNearAFraction(const Rational& width, test::Random& random) {
  const std::uint32_t q = random.between(1, 5);
  const Rational low = ratio(random.between(0, q), q) - width * ratio(random.below(12), 8);
  const Rational inside = std::clamp(low, Rational(0), Rational(1 - width));
  return {inside, inside + width};
}

Rational widthForRound(int round) {
  return ratio(1, parseNatural(std::array{"1", "7", "1000", "10^100"}[round % 4]));
}

TEST(SlopeSet, Never000) {
  Budget budget;
  const ShadingGraph graph = characteristicGraph(machineFor(test::never000(), WordClass::Sturmian));
  const SlopeSet set = acceptedSlopes(graph, budget);
  EXPECT_EQ(inWords(set), "the slopes between 1/3 and 1");
  EXPECT_EQ(measureOf(set), Rational(2, 3));
  EXPECT_EQ(shadeLine(graph, {}, 4, budget), (std::vector{Rejected, Unresolved, Accepted, Accepted}));
}

TEST(SlopeSet, TheSlopesWithAnEvenFirstQuotientMeasureOneMinusLogTwo) {
  const VerdictAutomaton machine{substitutionsOf(WordClass::Characteristic, Alphabet()),
                                 {1, 2, 0, 3, 2, 2, 3, 3},
                                 {Outcome::Some, Outcome::Some, Outcome::None, Outcome::All}};
  Budget budget;
  const ShadingGraph graph = characteristicGraph(machine);
  const Range measure = encloseMeasure(graph, Rational(1, 100'000), budget);
  const Rational expected = approximate(parseNumber("1-log(2)", budget), 64, budget);
  EXPECT_LE(measure.width(), Rational(1, 100'000));
  EXPECT_TRUE(measure.low < expected && expected < measure.high);
  EXPECT_EQ(inWords(acceptedSlopes(graph, budget)),
            "the slopes in infinitely many intervals, including those between 1/5 and 1/4, and between 1/3 "
            "and 1/2");
}

TEST(SlopeSet, AStateLightsTheSlopesWhosePathsPassThroughIt) {
  const VerdictAutomaton machine = machineFor(test::never000(), WordClass::Characteristic);
  Budget budget;
  EXPECT_EQ(inWords(acceptedSlopes(characteristicGraph(machine, machine.next(0, 0)), budget)),
            "the slopes between 0 and 1/2");
  EXPECT_EQ(inWords(acceptedSlopes(characteristicGraph(machine, 0), budget)), "every slope");
}

TEST(SlopeLine, ShadesAndIntervalsAgreeWithSingleVerdicts) {
  test::Random random(5);
  Budget budget;
  std::ptrdiff_t unresolved = 0;
  for (int round = 0; round < 40; ++round) {
    const Automaton automaton = dividingAutomaton(random);
    const ShadingGraph graph = characteristicGraph(machineFor(automaton, WordClass::Characteristic));
    const Range range = rangeNearAFraction(widthForRound(round), random);
    const std::vector<Shade> shades = shadeLine(graph, range, 50, budget);
    for (int x = 0; x < 50; x += 7) {
      ASSERT_TRUE(shades[x] & shadeOfWord(automaton, {.slope = pointIn(range, x, 50, random)})) << round;
    }
    unresolved += std::ranges::count(shades, Unresolved);

    const SlopeSet set = acceptedSlopes(graph, budget);
    const Range& interval = set.intervals[random.below(set.intervals.size())];
    EXPECT_EQ(shadeOfWord(automaton, {.slope = pointIn(interval, 0, 1, random)}), Accepted);
    const Range measure = encloseMeasure(graph, Rational(1, 100), budget);
    EXPECT_LE(measureOf(set), measure.high);
    EXPECT_TRUE(!set.isComplete || measure.low <= measureOf(set));
    EXPECT_EQ(set.isComplete, set.count == IntervalCount::Finite);
  }
  EXPECT_LT(unresolved, 40 * 50 / 3);
}

TEST(WordMap, TheColourAtRandomPointsIsTheVerdictOnThatWord) {
  test::Random random(6);
  Budget budget;
  int resolved = 0;
  int samples = 0;
  for (int round = 0; round < 60; ++round) {
    const Automaton automaton = dividingAutomaton(random);
    const Rational width = widthForRound(round);
    const MapView view{rangeNearAFraction(width, random), rangeNearAFraction(width, random), 90, 70};
    const WordMap map = shadeSquare(sturmianGraph(machineFor(automaton, WordClass::Sturmian)), view, budget);
    ASSERT_EQ(std::ranges::count(map.shades, NoShade), 0) << round;
    for (int sample = 0; sample < 25; ++sample, ++samples) {
      const int column = random.below(view.columns);
      const int row = random.below(view.rows);
      const WordChoice word{.slope = pointIn(view.slopes, column, view.columns, random),
                            .intercept = pointIn(view.intercepts, row, view.rows, random),
                            .ceiling = random.percent(50)};
      ASSERT_TRUE(map.at(column, row) & shadeOfWord(automaton, word)) << word.slope << " " << word.intercept;
      resolved += map.at(column, row) != Unresolved ? 1 : 0;
    }
  }
  EXPECT_GT(resolved, samples * 2 / 3);
}

TEST(WordMap, StripesStayApartAtTheDeepestZoom) {
  // "The first 1 is at an even place": near the corner (0, 1), a fan of strips with alternating verdicts.
  Diagram diagram{.states = {{.initial = true}, {}, {.mark = 1}},
                  .edges = {{0, 1, {0}}, {1, 0, {0}}, {0, 2, {1}}, {2, 2, {0, 1}}}};
  const Rational width = ratio(1, parseNatural("10^100"));
  Budget budget;
  const WordMap map = shadeSquare(sturmianGraph(machineFor(automatonOf(diagram), WordClass::Sturmian)),
                                  {{0, width}, {1 - 4 * width, 1}, 100, 100}, budget);

  EXPECT_EQ(map.at(99, 62), Accepted);
  EXPECT_EQ(map.at(99, 37), Rejected);
  EXPECT_EQ(map.at(99, 12), Accepted);
  EXPECT_EQ(map.at(0, 12), Unresolved);
}

}  // namespace
}  // namespace sadic
