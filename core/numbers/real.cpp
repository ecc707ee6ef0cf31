#include "core/numbers/real.hpp"

#include <algorithm>
#include <set>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

/// Evaluates at one precision, each atom once.
class Encloser {
 public:
  Encloser(std::size_t bits, Budget& budget) : bits_(bits), budget_(budget) {}

  std::optional<Interval> of(const Polynomial& numerator, const Polynomial& denominator) {
    const std::optional<Interval> above = of(numerator);
    const std::optional<Interval> below = of(denominator);
    return above && below ? divide(*above, *below, bits_) : std::nullopt;
  }

 private:
  std::optional<Interval> of(const Polynomial& polynomial) {
    Interval sum;
    for (const auto& [monomial, coefficient] : polynomial) {
      Interval term = exactly(1, bits_);
      for (const auto& [atom, exponent] : monomial) {
        const std::optional<Interval> base = of(atom);
        if (!base) return std::nullopt;
        const auto times = [this](const Interval& x, const Interval& y) { return checkedProduct(x, y); };
        term = checkedProduct(term, positivePower(*base, exponent, times));
      }
      sum = sum + coefficient * term;
    }
    return sum;
  }

  std::optional<Interval> of(const Atom& atom) {
    if (const auto found = known_.find(atom); found != known_.end()) return found->second;
    const std::optional<Interval> argument = of(atom->numerator, atom->denominator);
    budget_.poll();
    return known_[atom] = argument ? imageOf(atom->function, *argument, bits_) : std::nullopt;
  }

  Interval checkedProduct(const Interval& x, const Interval& y) {
    budget_.poll();
    Interval result = multiply(x, y, bits_);
    if (mpz_sizeinbase(result.high.get_mpz_t(), 2) > bits_ + 2'000'000) {
      throw LimitReached("a part of this expression is past the limit of 600,000 digits");
    }
    return result;
  }

  std::size_t bits_;
  Budget& budget_;
  std::map<Atom, std::optional<Interval>> known_;
};

/// Whether every polynomial in x and y that is not 0 as a form is not 0 as a number. So it is for roots
/// of distinct primes together with one root of a number that is prime to them and not a square.
bool hasIndependentAtoms(const Real& x, const Real& y) {
  std::set<Atom> composites;
  for (const Polynomial* polynomial : {&x.numerator(), &x.denominator(), &y.numerator(), &y.denominator()}) {
    for (const auto& [monomial, coefficient] : *polynomial) {
      for (const auto& [atom, exponent] : monomial) {
        if (atom->function != Elementary::SquareRoot) return false;
        if (coefficientOf(atom->numerator, {}) > 1000) composites.insert(atom);
      }
    }
  }
  return composites.size() <= 1;
}

Real signedSum(const Real& x, int sign, const Real& y) {
  if (const std::optional<Rational> r = proportion(x.denominator(), y.denominator())) {
    return {combination(r->get_den(), x.numerator(), sign * r->get_num(), y.numerator()),
            combination(r->get_den(), x.denominator(), 0, {})};
  }
  return {
      combination(1, product(x.numerator(), y.denominator()), sign, product(y.numerator(), x.denominator())),
      product(x.denominator(), y.denominator())};
}

/// The first answer that `decide` gives for ever narrower intervals around `x`.
template <class Decide>
auto decideByIntervals(const Real& x, std::string_view question, Budget& budget, Decide decide) {
  for (Precision precision(x);; precision.raise(question)) {
    if (const std::optional<Interval> around = enclose(x, precision.bits(), budget)) {
      if (auto answer = decide(*around, precision.bits())) return *answer;
    }
  }
}

}  // namespace

Real::Real(const Rational& value)
    : numerator_(constantPolynomial(value.get_num())), denominator_(constantPolynomial(value.get_den())) {}

Real::Real(Polynomial numerator, Polynomial denominator)
    : numerator_(std::move(numerator)), denominator_(std::move(denominator)) {
  if (const std::optional<Rational> value = rational()) {
    *this = Real(*value);
    return;
  }
  Integer content = 0;
  for (const Polynomial* part : {&numerator_, &denominator_}) {
    for (const auto& [monomial, coefficient] : *part) content = gcd(content, coefficient);
  }
  if (denominator_.begin()->second < 0) content = -content;
  for (Polynomial* part : {&numerator_, &denominator_}) {
    for (auto& [monomial, coefficient] : *part) coefficient /= content;
  }
}

Real operator+(const Real& x, const Real& y) { return signedSum(x, 1, y); }

Real operator-(const Real& x, const Real& y) { return signedSum(x, -1, y); }

Real operator*(const Real& x, const Real& y) {
  return {product(x.numerator(), y.numerator()), product(x.denominator(), y.denominator())};
}

Real divide(const Real& x, const Real& y, Budget& budget) {
  if (signOf(y, budget) == 0) throw InputError("division by zero");
  return x * Real(y.denominator(), y.numerator());
}

std::optional<LinearForm> linearFormOf(const Real& x, const Real& eta) {
  if (const std::optional<Rational> value = x.rational()) return LinearForm{*value, 0};
  if (eta.rational()) return std::nullopt;
  // Over a common denominator, solve target = r·one + s·unit, by eliminating one monomial of `one`.
  const Polynomial target = product(x.numerator(), eta.denominator());
  const Polynomial one = product(x.denominator(), eta.denominator());
  const Polynomial unit = product(eta.numerator(), x.denominator());
  const auto& [pivot, size] = *one.begin();
  const Integer inTarget = coefficientOf(target, pivot);
  const Integer inUnit = coefficientOf(unit, pivot);
  const Polynomial restOfUnit = combination(size, unit, -inUnit, one);
  if (restOfUnit.empty()) return std::nullopt;
  const std::optional<Rational> s = proportion(combination(size, target, -inTarget, one), restOfUnit);
  if (!s) return std::nullopt;
  return LinearForm{(inTarget - *s * inUnit) / size, *s};
}

int signOf(const Real& x, Budget& budget) {
  if (const std::optional<Rational> value = x.rational()) return sgn(*value);
  return decideByIntervals(x, "whether a number is zero", budget, [](const Interval& around, std::size_t) {
    return around.containsZero() ? std::nullopt : std::optional(sgn(around.low));
  });
}

Integer floorOf(const Real& x, Budget& budget) {
  if (const std::optional<Rational> value = x.rational()) return floorOf(*value);
  return decideByIntervals(x, "whether a number is whole", budget,
                           [](const Interval& around, std::size_t bits) {
                             const Integer low = around.low >> bits;
                             return low == (around.high >> bits) ? std::optional(low) : std::nullopt;
                           });
}

Real fractionalPart(const Real& x, Budget& budget) { return x - floorOf(x, budget); }

Rational approximate(const Real& x, std::size_t bits, Budget& budget) {
  if (const std::optional<Rational> value = x.rational()) return *value;
  return decideByIntervals(x, "the value of a number", budget, [&](const Interval& around, std::size_t used) {
    const Integer unit = Integer(1) << used;
    return ((around.high - around.low) << bits) <= unit ? std::optional(ratio(around.low, unit))
                                                        : std::nullopt;
  });
}

std::optional<Interval> enclose(const Real& x, std::size_t bits, Budget& budget) {
  return Encloser(bits, budget).of(x.numerator(), x.denominator());
}

Precision::Precision(const Real& x, const Real& y) : isLimited_(!hasIndependentAtoms(x, y)) {}

void Precision::raise(std::string_view question) {
  constexpr std::size_t mostBits = std::size_t{precisionLimitDigits} * 3322 / 1000;
  if (isLimited_ && bits_ >= mostBits) {
    throw LimitReached("the limit of precision, " + counted(precisionLimitDigits, "digit") +
                       ", does not settle " + std::string(question));
  }
  bits_ = isLimited_ && bits_ >= 4096 ? mostBits : 2 * bits_;
}

}  // namespace sadic
