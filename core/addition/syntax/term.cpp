#include "core/addition/syntax/term.hpp"

#include <algorithm>

namespace sadic::addition {

std::optional<Variable> Term::variable() const {
  if (constant != 0 || factors.size() != 1 || factors.begin()->second != 1) return std::nullopt;
  return factors.begin()->first;
}

Integer Term::factorOf(Variable variable) const {
  const auto found = factors.find(variable);
  return found == factors.end() ? Integer(0) : found->second;
}

bool Term::isNatural() const {
  return constant >= 0 && std::ranges::all_of(factors, [](const auto& entry) { return entry.second > 0; });
}

Term operator+(Term left, const Term& right) {
  for (const auto& [variable, factor] : right.factors) {
    left.factors[variable] += factor;
    if (left.factors[variable] == 0) left.factors.erase(variable);
  }
  left.constant += right.constant;
  return left;
}

Term operator-(Term left, const Term& right) { return std::move(left) + Integer(-1) * right; }

Term operator+(Term term, const Integer& number) {
  term.constant += number;
  return term;
}

Term operator-(Term term, const Integer& number) {
  term.constant -= number;
  return term;
}

Term operator*(const Integer& factor, Term term) {
  if (factor == 0) return {};
  for (auto& entry : term.factors) entry.second *= factor;
  term.constant *= factor;
  return term;
}

Term substituted(const Term& term, const std::map<Variable, Term>& values) {
  Term result = Term::number(term.constant);
  for (const auto& [variable, factor] : term.factors) {
    const auto value = values.find(variable);
    result = std::move(result) + factor * (value == values.end() ? Term::of(variable) : value->second);
  }
  return result;
}

}  // namespace sadic::addition
