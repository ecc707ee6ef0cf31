#include "core/analysis/slopes/picking.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "core/analysis/slopes/rauzy_fractal.hpp"
#include "core/numbers/number_text.hpp"
#include "core/words/morphic_word.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

TEST(Picking, TheChosenNumbersLieInsideThePixel) {
  test::Random random(7);
  Budget budget;
  for (int round = 0; round < 300; ++round) {
    const Integer parts = round % 3 == 0 ? parseNatural("10^100") : Integer(random.between(1, 900));
    const Integer part = std::min<Integer>(parts * random.below(8) / 7, parts - 1);
    const Range pixel{ratio(part, parts), ratio(part + 1, parts)};
    const Real slope = parseSlope(slopeInside(pixel), budget);
    EXPECT_FALSE(slope.rational());
    EXPECT_EQ(floorOf(parts * slope, budget), part);
    EXPECT_EQ(floorOf(parts * parseNumber(decimalInside(pixel), budget), budget), part);
  }
}

TEST(Picking, TheTreeKnowsWhereTheVerdictIsSettled) {
  Budget budget;
  const VerdictAutomaton machine = deriveVerdicts(test::never000(), WordClass::Characteristic, budget);
  const std::vector<TreeNode> tree = treeIn(characteristicGraph(machine), {}, 3, budget);
  ASSERT_EQ(tree.size(), 7);
  const std::vector<std::pair<const char*, Shade>> expected{
      {"1/2", Unresolved}, {"1/3", Unresolved}, {"2/3", Accepted}, {"1/4", Rejected}, {"2/5", Accepted}};
  for (std::size_t n = 0; n < expected.size(); ++n) {
    EXPECT_EQ(tree[n].fraction.get_str(), expected[n].first);
    EXPECT_EQ(tree[n].shade, expected[n].second);
  }
  EXPECT_EQ(stateAt(machine, Rational(1, 3)), machine.next(0, 0));
}

TEST(RauzyFractal, ThatOfTheTribonacciWordIsBounded) {
  const MorphicWord tribonacci{.alphabet = Alphabet::numbered(3),
                               .loop = {packed(Substitution{{{0, 1}, {0, 2}, {0}}})}};
  Budget budget;
  const std::vector<RauzyPoint> points = rauzyFractal(tribonacci, 20'000, budget);
  ASSERT_EQ(points.size(), 20'000);
  EXPECT_EQ(points[3].next, 2);
  for (const RauzyPoint& point : points) ASSERT_LT(std::hypot(point.x, point.y), 1.5);
}

}  // namespace
}  // namespace sadic
