#include "core/addition/syntax/arithmetic.hpp"

#include <algorithm>
#include <utility>

namespace sadic::addition {
namespace {

Integer positiveDivisor(const Term& divisor, const FormulaScanner& in, TextSpan span) {
  if (!divisor.factors.empty()) in.fail("a term can be divided only by a number", span);
  if (divisor.constant <= 0) in.fail("the divisor must be positive", span);
  return divisor.constant;
}

Integer roundedDown(const Integer& dividend, const Integer& divisor) {
  Integer quotient;
  mpz_fdiv_q(quotient.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
  return quotient;
}

/// The term with the same remainders whose factors and constant lie from 0 to `modulus` − 1.
Term reducedModulo(const Term& term, const Integer& modulus) {
  Term reduced = Term::number(term.constant - modulus * roundedDown(term.constant, modulus));
  for (const auto& [variable, factor] : term.factors) {
    reduced =
        std::move(reduced) + Integer(factor - modulus * roundedDown(factor, modulus)) * Term::of(variable);
  }
  return reduced;
}

}  // namespace

std::optional<Relation> takeRelation(FormulaScanner& in) {
  if (in.sees("<->") || in.sees("<=>") || in.sees("=>")) return std::nullopt;
  if (in.take({"<=", "≤"})) return Relation{.less = true, .equal = true};
  if (in.take({">=", "≥"})) return Relation{.equal = true, .greater = true};
  if (in.take({"!=", "≠"})) return Relation{.less = true, .greater = true};
  if (in.take({"==", "="})) return Relation{.equal = true};
  if (in.take({"<"})) return Relation{.less = true};
  if (in.take({">"})) return Relation{.greater = true};
  return std::nullopt;
}

Integer takeDigits(FormulaScanner& in) {
  const std::string digits(in.name());
  if (digits.find_first_not_of("0123456789") != std::string::npos) {
    in.expected("a number (a product is written 2*n, and a power 10^6)");
  }
  in.takeName();
  return Integer(digits, 10);
}

Formula comparison(const Term& left, Relation relation, const Term& right, TextSpan span) {
  if (relation.less == relation.greater) {
    Formula equation = atom(Formula::Kind::Zero, {left - right}, span);
    if (relation.equal) return equation;
    return negation(std::move(equation));
  }
  return atom(Formula::Kind::Natural,
              {(relation.less ? right - left : left - right) - (relation.equal ? 0 : 1)}, span);
}

Formula letterComparison(const Term& left, Relation relation, const Term& right, std::size_t letters,
                         TextSpan span) {
  Formula result = atom(Formula::Kind::Letters, {left, right}, span);
  for (std::size_t a = 0; a < letters; ++a) {
    for (std::size_t b = 0; b < letters; ++b)
      result.allowed.push_back(relation.allows(static_cast<int>(a) - static_cast<int>(b)));
  }
  return result;
}

Term Arithmetic::product(const Term& left, const Term& right, const FormulaScanner& in, TextSpan span) {
  constexpr std::size_t mostBits = 1'000'000;
  if (!left.factors.empty() && !right.factors.empty()) {
    in.fail("variables cannot be multiplied by each other, only by numbers", span);
  }
  Term result = left.factors.empty() ? left.constant * right : right.constant * left;
  if (mpz_sizeinbase(result.constant.get_mpz_t(), 2) > mostBits) in.fail("this product is too large", span);
  return result;
}

Term Arithmetic::newAuxiliary() { return Term::of(pending_.variables.emplace_back(newVariable())); }

// dividend = divisor · whole + rest, where the rest is never negative and so has a natural quotient.
Term Arithmetic::quotient(const Term& dividend, const Term& divisor, const FormulaScanner& in,
                          TextSpan span) {
  const Integer d = positiveDivisor(divisor, in, span);
  Term whole = Term::number(roundedDown(dividend.constant, d));
  for (const auto& [variable, factor] : dividend.factors) {
    whole = std::move(whole) + roundedDown(factor, d) * Term::of(variable);
  }
  const Term rest = dividend - d * whole;
  if (rest.factors.empty()) return whole;
  const Term q = newAuxiliary();
  requireNatural(rest - d * q, span);
  requireNatural(d * q + Integer(d - 1) - rest, span);
  return whole + q;
}

Term Arithmetic::remainder(const Term& dividend, const Term& divisor, const FormulaScanner& in,
                           TextSpan span) {
  const Integer d = positiveDivisor(divisor, in, span);
  Term rest = reducedModulo(dividend, d);
  if (rest.factors.empty()) return rest;
  const Term q = newAuxiliary();
  Term r = newAuxiliary();
  pending_.conditions.push_back(atom(Formula::Kind::Zero, {rest - d * q - r}, span));
  requireNatural(Term::number(d - 1) - r, span);
  return r;
}

void Arithmetic::requireNatural(const Term& term, TextSpan span) {
  if (!term.isNatural()) pending_.conditions.push_back(atom(Formula::Kind::Natural, {term}, span));
}

Arithmetic::Pending Arithmetic::takePending() { return std::exchange(pending_, {}); }

Formula Arithmetic::bound(Pending pending, Formula formula) {
  if (formula.kind == Formula::Kind::Letters || formula.kind == Formula::Kind::Call) {
    std::erase_if(pending.conditions, [&](const Formula& condition) {
      return condition.kind == Formula::Kind::Natural &&
             std::ranges::any_of(formula.terms,
                                 [&](const Term& term) { return (condition.terms[0] - term).isNatural(); });
    });
  }
  if (pending.conditions.empty()) return formula;
  const TextSpan span = formula.span;
  pending.conditions.push_back(std::move(formula));
  return quantified(Formula::Kind::Exists, std::move(pending.variables),
                    compound(Formula::Kind::And, std::move(pending.conditions), span), span);
}

}  // namespace sadic::addition
