#include "core/numbers/elementary.hpp"

#include <algorithm>
#include <vector>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

Real opaque(Elementary function, const Real& x) {
  return {atomPolynomial(function, x.numerator(), x.denominator()), constantPolynomial(1)};
}

Real argumentOf(const Atom& atom) { return {atom->numerator, atom->denominator}; }

/// The primes below 1000 that divide `n` > 0, and what is left of it, with their exponents.
std::map<Integer, unsigned long> roughFactors(Integer n) {
  std::map<Integer, unsigned long> factors;
  for (Integer prime = 2; prime < 1000 && n > 1; ++prime) {
    const unsigned long exponent = mpz_remove(n.get_mpz_t(), n.get_mpz_t(), prime.get_mpz_t());
    if (exponent > 0) factors[prime] = exponent;
  }
  unsigned long exponent = 1;
  for (; n > 1 && mpz_perfect_square_p(n.get_mpz_t()) != 0; exponent *= 2) n = sqrt(n);
  if (n > 1) factors[n] = exponent;
  return factors;
}

Real integerPower(const Real& base, const Integer& exponent, Budget& budget) {
  if (exponent == 0) return 1;
  if (exponent < 0) return divide(1, integerPower(base, -exponent, budget), budget);
  return positivePower(base, exponent, [&budget](const Real& x, const Real& y) {
    budget.poll();
    return x * y;
  });
}

Real rootOfInteger(const Integer& n, Budget& budget) {
  Real root = 1;
  for (const auto& [factor, exponent] : roughFactors(n)) {
    root = root * integerPower(factor, exponent / 2, budget);
    if (exponent % 2 == 1) root = root * opaque(Elementary::SquareRoot, factor);
  }
  return root;
}

/// The logarithm of the absolute value, for a polynomial that is not 0.
Real logarithmOfSize(const Polynomial& polynomial, Budget& budget) {
  const auto logarithmOfWhole = [&budget](const Real& x) {
    return opaque(Elementary::Logarithm, signOf(x, budget) * x);
  };
  if (polynomial.size() > 1) return logarithmOfWhole({polynomial, constantPolynomial(1)});
  const auto& [monomial, coefficient] = *polynomial.begin();
  Real sum;
  for (const auto& [factor, exponent] : roughFactors(abs(coefficient))) {
    sum = sum + Integer(exponent) * opaque(Elementary::Logarithm, factor);
  }
  for (const auto& [atom, exponent] : monomial) {
    if (atom->function == Elementary::SquareRoot) {
      sum = sum + Rational(1, 2) * logarithmOfSize(atom->numerator, budget);
    } else if (atom->function == Elementary::Exponential) {
      sum = sum + Integer(exponent) * argumentOf(atom);
    } else {
      sum = sum + Integer(exponent) * logarithmOfWhole({{{Monomial{{atom, 1}}, 1}}, constantPolynomial(1)});
    }
  }
  return sum;
}

/// exp(factor · monomial), with e^n and exp(r · log x) written as powers.
Real exponentialOfTerm(const Rational& factor, const Monomial& monomial, Budget& budget) {
  const bool isLogarithm = monomial.size() == 1 && monomial.begin()->second == 1 &&
                           monomial.begin()->first->function == Elementary::Logarithm;
  if (isLogarithm) {
    const Real base = argumentOf(monomial.begin()->first);
    if (factor.get_den() == 1) return integerPower(base, factor.get_num(), budget);
    if (factor.get_den() == 2 && base.rational()) {
      return integerPower(squareRoot(base, budget), factor.get_num(), budget);
    }
  }
  const Real unit({{monomial, 1}}, constantPolynomial(factor.get_den()));
  if (abs(factor.get_num()) > 1000) return opaque(Elementary::Exponential, factor.get_num() * unit);
  return integerPower(opaque(Elementary::Exponential, unit), factor.get_num(), budget);
}

}  // namespace

Real pi() { return 4 * opaque(Elementary::Arctangent, 1); }

Real squareRoot(const Real& x, Budget& budget) {
  const int sign = signOf(x, budget);
  if (sign < 0) throw InputError("the square root of a negative number is not real");
  if (sign == 0) return 0;
  if (const std::optional<Rational> value = x.rational()) {
    return rootOfInteger(value->get_num(), budget) * rootOfInteger(value->get_den(), budget) *
           ratio(1, value->get_den());
  }
  return exponential(Rational(1, 2) * logarithm(x, budget), budget);
}

Real logarithm(const Real& x, Budget& budget) {
  if (signOf(x, budget) <= 0) throw InputError("zero and negative numbers have no logarithm");
  return logarithmOfSize(x.numerator(), budget) - logarithmOfSize(x.denominator(), budget);
}

Real exponential(const Real& x, Budget& budget) {
  if (abs(approximate(x, 1, budget)) > 500'000) {
    throw LimitReached("a power is past the limit of e^500000, or its inverse");
  }
  const std::optional<Rational> below = proportion(x.denominator(), constantPolynomial(1));
  if (!below) return opaque(Elementary::Exponential, x);
  Real result = 1;
  for (const auto& [monomial, coefficient] : x.numerator()) {
    result = result * exponentialOfTerm(coefficient / *below, monomial, budget);
  }
  return result;
}

Real power(const Real& base, const Real& exponent, Budget& budget) {
  const std::optional<Rational> value = exponent.rational();
  if (value && value->get_den() == 1) return integerPower(base, value->get_num(), budget);
  const int sign = signOf(base, budget);
  if (sign < 0) throw InputError("a negative number has only whole powers");
  if (sign > 0) return exponential(exponent * logarithm(base, budget), budget);
  if (signOf(exponent, budget) < 0) throw InputError("division by zero");
  return 0;
}

Real sine(const Real& x, Budget& budget) {
  // Reducing a longer argument takes one call that cannot be stopped.
  constexpr std::size_t mostDigits = 1000;
  Integer largest;
  mpz_ui_pow_ui(largest.get_mpz_t(), 10, mostDigits);
  if (abs(approximate(x, 1, budget)) > largest) {
    throw LimitReached("the argument of sin, cos or tan is past the limit of " +
                       counted(mostDigits, "digit"));
  }
  // At multiples of π/12 the value is a sum of square roots.
  const std::optional<Rational> twelfths = divide(12 * x, pi(), budget).rational();
  if (!twelfths || twelfths->get_den() != 1) return opaque(Elementary::Sine, x);
  const unsigned long turn = mpz_fdiv_ui(twelfths->get_num_mpz_t(), 24);
  const unsigned long angle = std::min(turn % 12, 12 - turn % 12);
  const Real two = rootOfInteger(2, budget);
  const Real three = rootOfInteger(3, budget);
  const std::vector<Real> quadruples{0, two * (three - 1), 2, 2 * two, 2 * three, two * (three + 1), 4};
  return ratio(turn < 12 ? 1 : -1, 4) * quadruples[angle];
}

Real cosine(const Real& x, Budget& budget) { return sine(x + Rational(1, 2) * pi(), budget); }

Real tangent(const Real& x, Budget& budget) { return divide(sine(x, budget), cosine(x, budget), budget); }

Real arctangent(const Real& x, Budget& budget) {
  const int sign = signOf(x, budget);
  return sign == 0 ? Real(0) : sign * opaque(Elementary::Arctangent, sign * x);
}

}  // namespace sadic
