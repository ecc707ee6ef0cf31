#pragma once

#include "core/base/budget.hpp"
#include "core/numbers/polynomial.hpp"

namespace sadic {

/// An exact real number: a quotient of polynomials in square roots and transcendental constants.
/// Equalities are found symbolically, and inequalities through rigorous intervals. Where neither
/// succeeds within the limit of precision, the functions below throw `LimitReached`.
class Real {
 public:
  Real() : Real(Rational(0)) {}
  Real(int value) : Real(Rational(value)) {}
  Real(const Integer& value) : Real(Rational(value)) {}
  Real(const Rational& value);
  /// The caller knows that the value of `denominator` is not 0.
  Real(Polynomial numerator, Polynomial denominator);

  const Polynomial& numerator() const { return numerator_; }
  const Polynomial& denominator() const { return denominator_; }
  /// The value, if it is seen to be rational.
  std::optional<Rational> rational() const { return proportion(numerator_, denominator_); }

 private:
  Polynomial numerator_;
  Polynomial denominator_;
};

Real operator+(const Real& x, const Real& y);
Real operator-(const Real& x, const Real& y);
Real operator*(const Real& x, const Real& y);
/// Refuses a division by zero.
Real divide(const Real& x, const Real& y, Budget& budget);

/// The number r + s·η.
struct LinearForm {
  Rational r;
  Rational s;
  bool operator==(const LinearForm&) const = default;
};

/// `x` as r + s·η, if it is seen to be so.
std::optional<LinearForm> linearFormOf(const Real& x, const Real& eta);

/// −1, 0 or 1.
int signOf(const Real& x, Budget& budget);
Integer floorOf(const Real& x, Budget& budget);
/// `x` modulo 1, in [0, 1).
Real fractionalPart(const Real& x, Budget& budget);
/// A rational within 2^−bits of `x`, to draw with.
Rational approximate(const Real& x, std::size_t bits, Budget& budget);

/// An interval around `x`, computed with that many bits; nothing if they are too few to give one.
std::optional<Interval> enclose(const Real& x, std::size_t bits, Budget& budget);

/// The working precision of a decision, which doubles until the decision is made.
class Precision {
 public:
  /// For decisions on polynomials in these two numbers.
  explicit Precision(const Real& x, const Real& y = {});
  std::size_t bits() const { return bits_; }
  /// At the limit, throws a `LimitReached` that names `question`, such as "quotient 12 of the slope".
  void raise(std::string_view question);

 private:
  std::size_t bits_ = 256;
  bool isLimited_;
};

}  // namespace sadic
