#include <gtest/gtest.h>

#include <algorithm>

#include "core/analysis/frequencies/triangle_map.hpp"
#include "core/analysis/frequencies/vector_expansion.hpp"
#include "core/base/error.hpp"
#include "core/deciding/sets/ready_made.hpp"
#include "core/deciding/sets/sequence_verdict.hpp"
#include "core/questions/map_questions.hpp"
#include "core/words/substitution_text.hpp"
#include "tests/support/families.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

constexpr std::array algorithms{"arnoux-rauzy", "cassaigne-selmer", "brun"};

SubstitutionSet algorithmNamed(std::string_view keyword) {
  return parseSubstitutionSet(std::ranges::find(readyMadeSets(), keyword, &ReadyMadeSet::keyword)->text,
                              Alphabet::numbered(3));
}

ConeGraph coneGraphFor(const Automaton& automaton, std::string_view keyword) {
  Budget budget;
  return *triangleOf(AutomatonQuestion(automaton), algorithmNamed(keyword), budget);
}

std::pair<Automaton, ConeGraph> dividedTriangle(test::Random& random, std::string_view keyword) {
  for (;;) {
    const Automaton automaton = random.deterministic(random.between(2, 3), 3, 3, 15);
    if (ConeGraph graph = coneGraphFor(automaton, keyword); graph.isOpen(0))
      return {automaton, std::move(graph)};
  }
}

/// Counts the letters of a long image, with no matrix.
WordPoint countedPoint(const ConeGraph& graph, const DirectiveSequence& sequence) {
  std::array<Vector3, 3> counts{Vector3{1, 0, 0}, Vector3{0, 1, 0}, Vector3{0, 0, 1}};
  for (std::size_t n = 0; n < sequence.stem.size() + 900; ++n) {
    for (Integer left = sequence.power(n).count; left > 0; --left) {
      std::array<Vector3, 3> longer;
      for (Letter a = 0; a < 3; ++a) {
        for (const Letter b : graph.set.substitutions[sequence.power(n).letter](a)) {
          for (Letter c = 0; c < 3; ++c) longer[a][c] += counts[b][c];
        }
      }
      counts = longer;
    }
  }
  return trianglePoint(graph.cones, *scaledInverse(graph.cones.domain) * counts[0]);
}

int pixelOf(const Range& range, const Rational& value, int pixels) {
  return static_cast<int>(floorOf(Rational((value - range.low) / range.width() * pixels)).get_si());
}

Shade shadeOfSequence(const Automaton& automaton, const ConeGraph& graph, const DirectiveSequence& sequence) {
  Budget budget;
  return judgeSequence(automaton, graph.set, sequence, budget).accepted ? Accepted : Rejected;
}

TEST(Triangle, TheColourAtAWordsFrequenciesIsItsVerdictAtAnyZoom) {
  test::Random random(41);
  Budget budget;
  int resolved = 0;
  int samples = 0;
  for (int round = 0; round < 12; ++round) {
    const auto [automaton, graph] = dividedTriangle(random, algorithms[round % 3]);
    const WordMap whole = shadeTriangle(graph, {{}, {}, 60, 52}, budget);
    for (int sample = 0; sample < 12; ++sample, ++samples) {
      const DirectiveSequence sequence{packed(random.word(graph.cones.size(), 9)),
                                       *primitiveLoopOf(graph.cones)};
      const WordPoint point = countedPoint(graph, sequence);
      const Shade shade = whole.at(pixelOf({}, point.slope, 60), pixelOf({}, point.intercept, 52));
      const Shade expected = shadeOfSequence(automaton, graph, sequence);
      ASSERT_TRUE(shade & expected) << round;
      resolved += shade != Unresolved ? 1 : 0;
      if (sample > 0) continue;
      const Rational reach = ratio(1, parseNatural("10^30"));
      const MapView close{Range{point.slope - reach, point.slope + reach},
                          Range{point.intercept - reach, point.intercept + reach}, 9, 9};
      ASSERT_TRUE(shadeTriangle(graph, close, budget).at(4, 4) & expected) << round;
    }
  }
  EXPECT_GT(resolved, samples / 2);
}

TEST(Triangle, OnlyTheGasketHasHoles) {
  Budget budget;
  for (const std::string_view keyword : algorithms) {
    const WordMap map = shadeTriangle(coneGraphFor(test::letterAt(1, 3), keyword), {{}, {}, 40, 40}, budget);
    EXPECT_EQ(map.at(20, 13) == NoShade, keyword == "arnoux-rauzy");
    EXPECT_EQ(map.at(1, 38), NoShade);
    EXPECT_NE(map.at(3, 0), NoShade);
  }
}

TEST(Triangle, AClickChoosesASequenceWhoseFrequenciesAreInThePixel) {
  test::Random random(42);
  Budget budget;
  for (int round = 0; round < 18; ++round) {
    const ConeGraph graph = coneGraphFor(test::letterAt(0, 3), algorithms[round % 3]);
    const WordPoint aim =
        countedPoint(graph, {packed(random.word(graph.cones.size(), 80)), *primitiveLoopOf(graph.cones)});
    const Rational size = ratio(1, parseNatural(round < 12 ? "500" : "10^20"));
    const MapView pixel{Range{aim.slope - size / 3, aim.slope + size},
                        Range{aim.intercept - size, aim.intercept + size / 5}};
    const std::optional<DirectiveSequence> sequence = sequenceInside(graph.cones, pixel, budget);
    ASSERT_TRUE(sequence) << round;
    const WordPoint point = countedPoint(graph, *sequence);
    EXPECT_EQ(pixelOf(pixel.slopes, point.slope, 1), 0);
    EXPECT_EQ(pixelOf(pixel.intercepts, point.intercept, 1), 0);
    const WordPoint mark = trianglePoint(graph.cones, frequenciesOf(graph.cones, *sequence).value());
    EXPECT_LT(abs(mark.slope - point.slope), size / 1000);
  }
}

TEST(Triangle, RefusesConesThatOverlapOrAreFlat) {
  Budget budget;
  for (const char* set :
       {"a: 0->0, 1->10, 2->20\nb: 0->0, 1->01, 2->02", "a: 0->01, 1->10, 2->2", "a: 0->01, 1->0"})
    EXPECT_THROW(coneSystemOf(parseSubstitutionSet(set, std::nullopt), budget), InputError) << set;
}

TEST(VectorExpansion, FollowsTheAlgorithmOfCassaigne) {
  Budget budget;
  const VectorExpansion expansion = expandVector(coneGraphFor(test::letterAt(4, 3), "cassaigne-selmer"),
                                                 parseFrequencies("(1, e, pi)", budget), 30, budget);
  std::array<double, 3> x{1, 2.718281828459045, 3.141592653589793};
  ASSERT_EQ(expansion.steps.size(), 30U);
  for (const Letter step : expansion.steps) {
    ASSERT_EQ(step, x[0] > x[2] ? 0U : 1U);
    x = x[0] > x[2] ? std::array{x[0] - x[2], x[2], x[1]} : std::array{x[1], x[0], x[2] - x[0]};
  }
  ASSERT_EQ(expansion.prefixes.size(), 1U);
  EXPECT_EQ(expansion.settled.value().second, verdictOf(expansion.prefixes[0][4] == 1));
}

TEST(VectorExpansion, TellsWhereItEnds) {
  using End = VectorExpansion::End;
  Budget budget;
  const auto expand = [&](std::string_view keyword, std::string_view vector) {
    return expandVector(coneGraphFor(test::letterAt(1, 3), keyword), parseFrequencies(vector, budget), 20,
                        budget);
  };
  EXPECT_EQ(expand("brun", "(1, sqrt(2), sqrt(3))").end, End::GoesOn);
  EXPECT_EQ(expand("brun", "(2, sqrt(2), sqrt(3))").end, End::OutsideDomain);
  EXPECT_EQ(expand("brun", "1, [1;(2)], 3").end, End::OnEdge);
  const VectorExpansion hole = expand("arnoux-rauzy", "(1, sqrt(2), 30)");
  EXPECT_EQ(hole.end, End::InHole);
  EXPECT_EQ(hole.steps, Word(12, 2));
  EXPECT_FALSE(hole.settled);
  for (const char* text : {"", "(1, 2)", "(1, 2, 0)", "(1,,2)", "(1, 2, 3", "(1, 2, x)", "1, 2, 3, 4"})
    EXPECT_THROW(parseFrequencies(text, budget), InputError) << text;
}

}  // namespace
}  // namespace sadic
