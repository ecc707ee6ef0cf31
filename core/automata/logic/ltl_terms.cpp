#include "core/automata/logic/ltl_terms.hpp"

#include <algorithm>

namespace sadic {

LtlTerm LtlTerms::make(Operator op, std::vector<LtlTerm> operands) {
  operands.insert(operands.begin(), static_cast<std::uint32_t>(op));
  return terms_.intern(operands).number;
}

LtlTerm LtlTerms::junction(bool isAnd, const std::vector<LtlTerm>& operands) {
  const Operator op = isAnd ? Operator::And : Operator::Or;
  const LtlTerm absorbing = constant(!isAnd);
  std::vector<LtlTerm> now;
  std::vector<LtlTerm> next;
  for (const LtlTerm& operand : operands) {
    if (operand == absorbing) return absorbing;
    for (const LtlTerm part : operatorOf(operand) == op ? operandsOf(operand) : std::span(&operand, 1)) {
      if (operatorOf(part) == Operator::Next) {
        next.push_back(operandsOf(part).front());
      } else {
        now.push_back(part);
      }
    }
  }
  // X a | X b as X (a | b) puts the choice off, which keeps "never this factor" deterministic.
  if (!next.empty()) now.push_back(make(Operator::Next, {junction(isAnd, next)}));
  std::ranges::sort(now);
  now.erase(std::unique(now.begin(), now.end()), now.end());
  return now.size() == 1 ? now.front() : make(op, std::move(now));
}

LtlTerm LtlTerms::temporal(bool isUntil, LtlTerm left, LtlTerm right) {
  const Operator op = isUntil ? Operator::Until : Operator::Release;
  const bool repeats = operatorOf(right) == op && operandsOf(right).front() == left;
  if (repeats || left == right || right == constant(true) || right == constant(false)) return right;
  return make(op, {left, right});
}

LtlTerm LtlTerms::termOf(Signed<LtlFormula> part) {
  const std::pair key(part.formula, part.positive);
  if (const auto known = translated_.find(key); known != translated_.end()) return known->second;
  const LtlTerm term = translate(part);
  return translated_[key] = term;
}

LtlTerm LtlTerms::translate(Signed<LtlFormula> part) {
  using Kind = LtlFormula::Kind;
  const Kind kind = part.formula->kind;
  const bool positive = part.positive;
  if (kind == Kind::Not) return termOf(part.operand(0).negated());
  std::vector<LtlTerm> operands(part.formula->operands.size());
  for (std::size_t i = 0; i < operands.size(); ++i) {
    operands[i] = termOf(kind == Kind::Implies && i == 0 ? part.operand(i).negated() : part.operand(i));
  }
  switch (kind) {
    case Kind::True:
    case Kind::False:
      return constant((kind == Kind::True) == positive);
    case Kind::Atom:
      return make(positive ? Operator::Is : Operator::IsNot, part.formula->letters);
    case Kind::Next:
      return make(Operator::Next, operands);
    case Kind::Eventually:
    case Kind::Always: {
      const bool eventually = (kind == Kind::Eventually) == positive;
      return temporal(eventually, constant(eventually), operands[0]);
    }
    case Kind::Until:
    case Kind::Release:
      return temporal((kind == Kind::Until) == positive, operands[0], operands[1]);
    case Kind::WeakUntil:  // a W b is b R (a | b).
      return temporal(!positive, operands[1], junction(!positive, operands));
    case Kind::Iff: {
      const Signed<LtlFormula> left{&part.formula->operands.front(), true};
      const LtlTerm both = junction(true, {termOf(left), operands[1]});
      return junction(false,
                      {both, junction(true, {termOf(left.negated()), termOf(part.operand(1).negated())})});
    }
    default:
      return junction((kind == Kind::And) == positive, operands);
  }
}

std::vector<LtlTerm> LtlTerms::conjunctsOf(LtlTerm term) const {
  if (operatorOf(term) != Operator::And) return {term};
  return {operandsOf(term).begin(), operandsOf(term).end()};
}

bool LtlTerms::hasRelease() const {
  for (LtlTerm term = 0; term < terms_.size(); ++term) {
    if (operatorOf(term) == Operator::Release) return true;
  }
  return false;
}

}  // namespace sadic
