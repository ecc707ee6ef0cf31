#pragma once

#include <array>

#include "core/numbers/interval.hpp"
#include "core/words/alphabet.hpp"

namespace sadic {

/// The closed interval from `low` to `high`.
struct Range {
  Rational low = 0;
  Rational high = 1;
  Rational width() const { return high - low; }
  bool operator==(const Range&) const = default;
};

/// A point of the square of slopes and intercepts.
struct WordPoint {
  Rational slope;
  Rational intercept;
};

/// The fraction p/q, or the line χ = p − q·η.
struct Fraction {
  Integer p;
  Integer q;
  Fraction operator+(const Fraction& other) const { return {p + other.p, q + other.q}; }
  Rational value() const { return ratio(p, q); }
};

/// A node of the Stern–Brocot tree: the slopes between two Farey neighbours.
struct FareyInterval {
  std::array<Fraction, 2> ends{Fraction{0, 1}, Fraction{1, 1}};

  Fraction mediant() const { return ends[0] + ends[1]; }
  Range range() const { return {ends[0].value(), ends[1].value()}; }
  Integer inverseWidth() const { return ends[0].q * ends[1].q; }
  /// The node that many steps below, towards the end `index`.
  FareyInterval descended(Letter index, const Integer& steps = 1) const;
  /// How many steps towards the end `index` can be taken before `slope` is left outside. `slope` lies
  /// on the inner side of that end.
  Integer stepsBefore(Letter index, const Rational& slope) const;
};

/// The smallest node that holds a range within [0, 1].
FareyInterval nodeAround(const Range& range);

/// A range cut into equal pixels, with exact arithmetic on their numbers.
class PixelAxis {
 public:
  PixelAxis(const Range& range, int pixels);

  int pixels() const { return pixels_; }
  /// Pixel i starts at (origin + i · step) / scale.
  const Integer& origin() const { return origin_; }
  const Integer& step() const { return step_; }
  const Integer& scale() const { return scale_; }
  double pixelSize() const { return pixelSize_; }

  /// The last pixel boundary at or before p/q, and the first at or after it, kept from 0 to `pixels`.
  int before(const Integer& p, const Integer& q) const;
  int after(const Integer& p, const Integer& q) const;

 private:
  int pixels_;
  Integer origin_;
  Integer step_;
  Integer scale_;
  double pixelSize_;
};

}  // namespace sadic
