#include "core/numbers/polynomial.hpp"

#include "core/base/error.hpp"

namespace sadic {
namespace {

[[noreturn]] void refuseExpression() {
  throw LimitReached("this expression, multiplied out, is past the limit of 400 terms or 600,000 digits");
}

std::string nameOf(const Polynomial& polynomial) {
  std::string name;
  for (const auto& [monomial, coefficient] : polynomial) {
    name += '+' + coefficient.get_str(62);
    for (const auto& [atom, exponent] : monomial) name += '*' + atom->name + '^' + std::to_string(exponent);
    if (name.size() > 600'000) refuseExpression();
  }
  return name;
}

void addTerm(Polynomial& polynomial, const Monomial& monomial, const Integer& coefficient) {
  Integer& sum = polynomial[monomial];
  sum += coefficient;
  if (sum == 0) polynomial.erase(monomial);
}

std::size_t bitsOf(const Polynomial& polynomial) {
  std::size_t bits = 0;
  for (const auto& [monomial, coefficient] : polynomial) bits += mpz_sizeinbase(coefficient.get_mpz_t(), 2);
  return bits;
}

}  // namespace

bool Atom::operator<(const Atom& other) const {
  return constant != other.constant && constant->name < other->name;
}

bool Atom::operator==(const Atom& other) const {
  return constant == other.constant || constant->name == other->name;
}

Polynomial constantPolynomial(const Integer& value) {
  return value == 0 ? Polynomial{} : Polynomial{{Monomial{}, value}};
}

Polynomial atomPolynomial(Elementary function, const Polynomial& numerator, const Polynomial& denominator) {
  std::string name =
      std::to_string(static_cast<int>(function)) + '(' + nameOf(numerator) + '/' + nameOf(denominator) + ')';
  const Atom atom{std::make_shared<Constant>(Constant{function, numerator, denominator, std::move(name)})};
  return {{Monomial{{atom, 1}}, 1}};
}

Polynomial combination(const Integer& x, const Polynomial& p, const Integer& y, const Polynomial& q) {
  Polynomial sum;
  for (const auto& [monomial, coefficient] : p) addTerm(sum, monomial, x * coefficient);
  for (const auto& [monomial, coefficient] : q) addTerm(sum, monomial, y * coefficient);
  return sum;
}

Polynomial product(const Polynomial& p, const Polynomial& q) {
  constexpr std::size_t mostTerms = 400;
  constexpr std::size_t mostBits = 2'000'000;
  constexpr unsigned long highestDegree = 100'000;
  if (bitsOf(p) * q.size() + bitsOf(q) * p.size() > 8 * mostBits) refuseExpression();
  Polynomial result;
  for (const auto& [left, x] : p) {
    for (const auto& [right, y] : q) {
      Monomial monomial = left;
      Integer coefficient = x * y;
      for (const auto& [atom, exponent] : right) {
        const unsigned long degree = monomial[atom] += exponent;
        if (degree > highestDegree) refuseExpression();
        if (degree == 2 && atom->function == Elementary::SquareRoot) {
          coefficient *= coefficientOf(atom->numerator, {});
          monomial.erase(atom);
        }
      }
      addTerm(result, monomial, coefficient);
    }
    if (result.size() > mostTerms) refuseExpression();
  }
  if (bitsOf(result) > mostBits) refuseExpression();
  return result;
}

std::optional<Rational> proportion(const Polynomial& p, const Polynomial& q) {
  const auto& [monomial, below] = *q.begin();
  const Integer above = coefficientOf(p, monomial);
  if (!combination(below, p, -above, q).empty()) return std::nullopt;
  return ratio(above, below);
}

Integer coefficientOf(const Polynomial& p, const Monomial& monomial) {
  const auto found = p.find(monomial);
  return found == p.end() ? Integer(0) : found->second;
}

}  // namespace sadic
