#include "core/analysis/slopes/sequence_point.hpp"

#include <algorithm>
#include <array>

namespace sadic {

// The word codes a point x under the exchange of two intervals, of the lengths of the letters' frequencies.
// Each substitution gives the lengths and the point in terms of those of the word above it.
WordPoint pointOf(const DirectiveSequence& sequence, std::size_t bits) {
  const Integer longEnough = Integer(1) << (bits + 8);
  std::size_t depth = 0;
  for (std::array<Integer, 2> images{1, 1}; std::min(images[0], images[1]) < longEnough; ++depth) {
    const LetterPower& power = sequence.power(depth);
    images[1 - power.letter % 2] += power.count * images[power.letter % 2];
  }
  std::array<Integer, 2> lengths{1, 1};
  Integer x = 1;
  while (depth-- > 0) {
    const LetterPower& power = sequence.power(depth);
    const Letter index = power.letter % 2;
    const Integer added = power.count * lengths[1 - index];
    lengths[index] += added;
    const bool isRight = power.letter >= 2;
    if (isRight == (index == 0)) x += added;  // ρ₀ and λ₁ add at the left end of the interval.
  }
  const Integer whole = lengths[0] + lengths[1];
  // Letter 0 is read at η + χ. Rounding keeps an intercept of 0 from showing as one just under 1.
  const Integer scale = Integer(1) << (bits + 1);
  Integer intercept = floorOf(Rational(ratio((x - lengths[1]) * scale, whole) + Rational(1, 2)));
  intercept = (intercept + scale) % scale;
  return {ratio(lengths[1], whole), ratio(intercept, scale)};
}

}  // namespace sadic
