#include "core/numbers/digits.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/base/text.hpp"

namespace sadic {
namespace {

/// From term `start` on, quotients and digits repeat together every `length` terms.
struct JointPeriod {
  std::size_t start;
  std::size_t length;
};

std::optional<JointPeriod> jointPeriod(const Expansion& expansion, const Terms& digits, Budget& budget) {
  const std::optional<Terms> quotients = closedQuotients(expansion, budget);
  if (!quotients || quotients->loop.empty()) return std::nullopt;
  return JointPeriod{std::max(quotients->stem.size(), digits.stem.size()),
                     std::lcm(quotients->loop.size(), digits.loop.size())};
}

Real thetaAt(const Expansion& expansion, std::size_t n, Budget& budget) {
  Convergents convergents;
  for (const OstrowskiTerm& term : expansion.terms(n, budget)) convergents.advance(term.quotient);
  return convergents.q * expansion.slope() - convergents.p;
}

}  // namespace

std::optional<Terms> closedQuotients(const Expansion& expansion, Budget& budget) {
  constexpr std::size_t longest = 2000;
  const Real& eta = expansion.slope();
  if (const std::optional<Rational> value = eta.rational()) return Terms{quotientsOf(*value, budget)};
  // The square of a long sum is no multiple of it, and might be too large to multiply out.
  if (eta.numerator().size() + eta.denominator().size() > 16) return std::nullopt;
  const std::optional<LinearForm> square = linearFormOf(eta * eta, eta);
  if (!square) return std::nullopt;

  // A complete quotient is told by its equation A·x² + B·x + C = 0, whose sign tells the roots apart.
  const Integer scale = lcm(square->r.get_den(), square->s.get_den());
  std::array<Integer, 3> equation{Integer(square->r * scale), Integer(square->s * scale), -scale};
  std::map<std::array<Integer, 3>, std::size_t> seen;
  std::vector<Integer> quotients;
  while (quotients.size() < longest) {
    budget.poll();
    const auto [first, isNew] = seen.emplace(equation, quotients.size());
    if (!isNew) {
      const auto loop = quotients.begin() + static_cast<std::ptrdiff_t>(first->second);
      return Terms{{quotients.begin(), loop}, {loop, quotients.end()}};
    }
    const Integer& a = quotients.emplace_back(expansion.term(quotients.size(), budget)->quotient);
    const auto [A, B, C] = equation;
    equation = {-((A * a + B) * a + C), -(2 * A * a + B), -A};
  }
  return std::nullopt;
}

std::optional<IllegalDigit> checkDigit(const Expansion& expansion, std::size_t index, Budget& budget) {
  const OstrowskiTerm term = *expansion.term(index, budget);
  if (term.digit < term.quotient) return std::nullopt;
  const std::string b = "digit b" + subscript(index + 1) + " = " + abbreviated(term.digit);
  const std::string a = "a" + subscript(index + 1) + " = " + abbreviated(term.quotient);
  if (index == 0) return IllegalDigit{index, b + " must be less than the first quotient, " + a};
  if (term.digit > term.quotient) return IllegalDigit{index, b + " must not exceed its quotient, " + a};
  const Integer before = expansion.term(index - 1, budget)->digit;
  if (before == 0) return std::nullopt;
  return IllegalDigit{index, b + " may equal its quotient only after a 0, but b" + subscript(index) + " = " +
                                 abbreviated(before)};
}

std::optional<IllegalDigit> firstIllegalDigit(const Expansion& expansion, const Terms& digits,
                                              Budget& budget) {
  const Terms shortest = digits.shortened();
  std::size_t count = shortest.stem.size();
  if (!shortest.loop.empty()) {
    const std::optional<JointPeriod> period = jointPeriod(expansion, shortest, budget);
    count = period ? period->start + period->length + 1 : count + shortest.loop.size() + 500;
  }
  for (std::size_t index = 0; index < count || (expansion.slope().rational() && !shortest.loop.empty());
       ++index) {
    budget.poll();
    if (expansion.term(index, budget)) {
      if (std::optional<IllegalDigit> illegal = checkDigit(expansion, index, budget)) return illegal;
    } else if (digits.at(index) != 0) {
      return IllegalDigit{index, "digit b" + subscript(index + 1) +
                                     " must be 0, since the quotients of this rational slope end before it"};
    }
  }
  return std::nullopt;
}

LinearForm partialSum(const Expansion& expansion, std::size_t count, Budget& budget) {
  Convergents convergents;
  LinearForm sum;
  for (const OstrowskiTerm& term : expansion.terms(count, budget)) {
    budget.poll();
    sum.r -= term.digit * convergents.p;
    sum.s += term.digit * convergents.q;
    convergents.advance(term.quotient);
  }
  return sum;
}

std::optional<LinearForm> interceptOf(const Expansion& expansion, const Terms& digits, Budget& budget) {
  const Terms shortest = digits.shortened();
  if (shortest.loop.empty()) return partialSum(expansion, shortest.stem.size(), budget);
  const std::optional<JointPeriod> period = jointPeriod(expansion, shortest, budget);
  if (!period) return std::nullopt;
  // Each period adds the same multiple of what the one before it added: a geometric series.
  const Real& eta = expansion.slope();
  const auto sumTo = [&](std::size_t count) {
    const LinearForm sum = partialSum(expansion, count, budget);
    return sum.r + sum.s * eta;
  };
  const std::size_t end = period->start + period->length;
  const Real factor =
      divide(thetaAt(expansion, end, budget), thetaAt(expansion, period->start, budget), budget);
  const Real head = sumTo(period->start);
  return linearFormOf(head + divide(sumTo(end) - head, 1 - factor, budget), eta);
}

}  // namespace sadic
