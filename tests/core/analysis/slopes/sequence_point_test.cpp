#include "core/analysis/slopes/sequence_point.hpp"

#include <gtest/gtest.h>

#include "tests/support/random.hpp"

namespace sadic {
namespace {

/// Applies the substitutions one by one, from a depth at which the first letters no longer change.
Word startOfDirectedWord(const DirectiveSequence& sequence, std::size_t length) {
  const SubstitutionSet set = substitutionsOf(WordClass::Sturmian, Alphabet());
  Word word{0};
  for (std::size_t depth = 100; depth-- > 0;) {
    const LetterPower& power = sequence.power(depth);
    for (Integer count = 0; count < power.count; ++count) {
      Word image;
      for (const Letter letter : word) {
        const Word& part = set.substitutions[power.letter].images[letter];
        image.insert(image.end(), part.begin(), part.end());
      }
      image.resize(std::min(image.size(), length));
      word = std::move(image);
    }
  }
  return word;
}

TEST(SequencePoint, ItsLineCutsTheWordOfTheSequence) {
  test::Random random(5);
  const auto randomPowers = [&random](std::size_t count) {
    PackedWord powers(count);
    for (LetterPower& power : powers)
      power = {static_cast<Letter>(random.below(4)), Integer(random.between(1, 3))};
    return powers;
  };
  for (int round = 0; round < 200; ++round) {
    DirectiveSequence sequence{randomPowers(random.below(5)), randomPowers(random.below(4))};
    // With both, the line meets no point of the grid, where rounding would matter.
    sequence.loop.insert(sequence.loop.end(), {{0, 1}, {1, 1}});
    const auto [slope, intercept] = pointOf(sequence, 100);
    Word cut(40);
    for (std::size_t n = 0; n < cut.size(); ++n) {
      const Rational height = (n + 1) * slope + intercept;
      cut[n] = floorOf(Rational(height + slope)) > floorOf(height) ? 1 : 0;
    }
    ASSERT_EQ(cut, startOfDirectedWord(sequence, cut.size())) << "round " << round;
  }
}

TEST(SequencePoint, ACharacteristicWordHasTheInterceptZero) {
  const Integer huge = Integer(1) << 400;
  for (const Letter first : {0, 1}) {
    const WordPoint point = pointOf({{{first, huge}}, {{1 - first, 1}, {first, 1}}}, 512);
    EXPECT_EQ(point.intercept, 0);
    EXPECT_EQ(floorOf(Rational(1 / (first == 0 ? point.slope : Rational(1 - point.slope)))), huge + 1);
  }
}

}  // namespace
}  // namespace sadic
