#include "core/addition/engine/rewriting.hpp"

#include <algorithm>
#include <optional>

#include "core/addition/engine/shifting.hpp"

namespace sadic::addition {
namespace {

using Kind = Formula::Kind;

bool mentions(const Formula& formula, Variable variable) {
  return std::ranges::any_of(formula.terms,
                             [&](const Term& term) { return term.factors.contains(variable); }) ||
         std::ranges::any_of(formula.operands,
                             [&](const Formula& operand) { return mentions(operand, variable); });
}

/// A flat ∧ or ∨, without constants.
Formula junction(Kind kind, std::vector<Formula> operands, TextSpan span) {
  const Kind neutral = kind == Kind::And ? Kind::True : Kind::False;
  std::vector<Formula> flat;
  for (Formula& operand : operands) {
    if (operand.kind == neutral) continue;
    if (operand.kind == Kind::True || operand.kind == Kind::False) return std::move(operand);
    if (operand.kind == kind) {
      std::ranges::move(operand.operands, std::back_inserter(flat));
    } else {
      flat.push_back(std::move(operand));
    }
  }
  if (flat.size() == 1) return std::move(flat.front());
  const Kind result = flat.empty() ? neutral : kind;
  return compound(result, std::move(flat), span);
}

Formula naturalAtom(const Term& term, TextSpan span) {
  if (term.isNatural()) return atom(Kind::True, {}, span);
  if ((Term::number(-1) - term).isNatural()) return atom(Kind::False, {}, span);
  return atom(Kind::Natural, {term}, span);
}

/// The terms between which a variable t must lie.
struct Bounds {
  std::vector<Term> lower{Term()};
  std::vector<Term> upper;

  /// Adds term ≥ 0, if t has the factor 1 or −1 in it.
  bool add(const Term& term, Variable t) {
    const Integer factor = term.factorOf(t);
    if (abs(factor) != 1) return false;
    const Term bound = Term::of(t) - factor * term;
    std::vector<Term>& side = factor > 0 ? lower : upper;
    if (std::ranges::none_of(side,
                             [&](const Term& other) { return (factor * (other - bound)).isNatural(); })) {
      std::erase_if(side, [&](const Term& other) { return (factor * (bound - other)).isNatural(); });
      side.push_back(bound);
    }
    return true;
  }
};

/// For each t from `low` to `high` ≥ `low`, the atom `letters` holds.
Formula throughout(const Formula& letters, Variable t, const Term& low, const Term& high, TextSpan span) {
  const auto rises = [&](const Term& position) { return position.factorOf(t) > 0; };
  Formula factors =
      atom(rises(letters.terms[0]) == rises(letters.terms[1]) ? Kind::Factors : Kind::Mirrored, {}, span);
  factors.allowed = letters.allowed;
  for (const Term& position : letters.terms) {
    factors.terms.push_back(substituted(position, {{t, rises(position) ? low : high}}));
  }
  factors.terms.push_back(high - low + 1);
  return factors;
}

/// ∃t of these conjuncts without a quantifier, if they bound t and compare two letters that move with it.
std::optional<Formula> asFactors(Variable t, const std::vector<Formula>& conjuncts, TextSpan span) {
  constexpr std::size_t mostCases = 4;
  Bounds bounds;
  std::optional<Formula> literal;
  for (const Formula& conjunct : conjuncts) {
    if (conjunct.kind == Kind::Natural && bounds.add(conjunct.terms[0], t)) continue;
    if (literal) return std::nullopt;
    literal = conjunct;
  }
  if (!literal || bounds.upper.empty()) return std::nullopt;
  Formula letters = literal->kind == Kind::Not ? literal->operands[0] : *literal;
  if (letters.kind != Kind::Letters || letters.terms.size() != 2 ||
      std::ranges::any_of(letters.terms,
                          [&](const Term& position) { return abs(position.factorOf(t)) != 1; })) {
    return std::nullopt;
  }
  if (literal->kind != Kind::Not) {
    for (const Term& position : letters.terms) bounds.add(position, t);
    letters.allowed.flip();
  }
  if (bounds.lower.size() * bounds.upper.size() > mostCases) return std::nullopt;
  std::vector<Formula> cases;
  for (const Term& low : bounds.lower) {
    for (const Term& high : bounds.upper) {
      std::vector<Formula> parts{naturalAtom(high - low, span)};
      for (const Term& other : bounds.lower) parts.push_back(naturalAtom(low - other, span));
      for (const Term& other : bounds.upper) parts.push_back(naturalAtom(other - high, span));
      parts.push_back(negation(throughout(letters, t, low, high, span)));
      cases.push_back(junction(Kind::And, std::move(parts), span));
    }
  }
  return junction(Kind::Or, std::move(cases), span);
}

/// The same, where the one conjunct that is not a bound may also be a disjunction of such a comparison and
/// others.
std::optional<Formula> asFactorsInCases(Variable t, std::vector<Formula> conjuncts, TextSpan span) {
  const auto choice = std::ranges::find(conjuncts, Kind::Or, &Formula::kind);
  if (choice == conjuncts.end()) return asFactors(t, conjuncts, span);
  const std::vector<Formula> alternatives = std::move(choice->operands);
  std::vector<Formula> cases;
  std::vector<Formula> others;
  for (const Formula& alternative : alternatives) {
    *choice = alternative;
    if (std::optional<Formula> found = asFactors(t, conjuncts, span)) {
      cases.push_back(std::move(*found));
    } else {
      others.push_back(alternative);
    }
  }
  // A second comparison that stayed under ∃ would be as dear as both.
  const auto isArithmetic = [](const Formula& other) { return other.kind == Kind::Natural; };
  if (cases.empty() || !std::ranges::all_of(others, isArithmetic)) return std::nullopt;
  if (!others.empty()) {
    *choice = junction(Kind::Or, std::move(others), span);
    cases.push_back(quantified(Kind::Exists, {t}, junction(Kind::And, std::move(conjuncts), span), span));
  }
  return junction(Kind::Or, std::move(cases), span);
}

std::vector<Formula> conjunctsOf(Formula formula) {
  if (formula.kind == Kind::And) return std::move(formula.operands);
  std::vector<Formula> one;
  one.push_back(std::move(formula));
  return one;
}

/// The conjuncts with a number for x, if one of them says that x is that number.
std::optional<Formula> withFixedValue(Variable x, std::vector<Formula> conjuncts, TextSpan span) {
  const auto equation = std::ranges::find_if(conjuncts, [&](const Formula& one) {
    return one.kind == Kind::Zero && one.terms[0].factors.size() == 1 && abs(one.terms[0].factorOf(x)) == 1;
  });
  if (equation == conjuncts.end()) return std::nullopt;
  const Term value = Term::of(x) - equation->terms[0].factorOf(x) * equation->terms[0];
  *equation = naturalAtom(value, span);
  return substituted(junction(Kind::And, std::move(conjuncts), span), {{x, value}});
}

/// `body` is rewritten already.
Formula existential(std::vector<Variable> variables, Formula body, TextSpan span) {
  for (std::size_t i = variables.size(); i-- > 0;) {
    const TextSpan bodySpan = body.span;
    std::vector<Formula> conjuncts = conjunctsOf(std::move(body));
    const auto own = std::ranges::stable_partition(
        conjuncts, [&](const Formula& one) { return !mentions(one, variables[i]); });
    std::optional<Formula> replacement;
    if (own.empty()) {
      replacement = atom(Kind::True, {}, span);
    } else {
      replacement = withFixedValue(variables[i], {own.begin(), own.end()}, span);
      if (!replacement) replacement = asFactorsInCases(variables[i], {own.begin(), own.end()}, span);
    }
    if (replacement) {
      conjuncts.erase(own.begin(), own.end());
      conjuncts.push_back(std::move(*replacement));
      variables.erase(variables.begin() + static_cast<std::ptrdiff_t>(i));
    }
    body = junction(Kind::And, std::move(conjuncts), bodySpan);
    if (const std::optional<Term> shift = replacement ? std::nullopt : simplifyingShift(body, variables[i])) {
      const Term original = Term::of(variables[i]) - *shift;
      std::vector<Formula> parts{naturalAtom(original, span)};
      parts.push_back(substituted(std::move(body), {{variables[i], original}}));
      body = junction(Kind::And, std::move(parts), bodySpan);
    }
  }
  if (body.kind == Kind::Exists) {
    variables.insert(variables.end(), body.variables.begin(), body.variables.end());
    return quantified(Kind::Exists, std::move(variables), std::move(body.operands[0]), span);
  }
  return quantified(Kind::Exists, std::move(variables), std::move(body), span);
}

/// The negation of a formula that is rewritten already.
Formula negated(Formula formula) {
  switch (formula.kind) {
    case Kind::True:
      return atom(Kind::False, {}, formula.span);
    case Kind::False:
      return atom(Kind::True, {}, formula.span);
    case Kind::Not:
      return std::move(formula.operands[0]);
    case Kind::Natural:
      return naturalAtom(Term::number(-1) - formula.terms[0], formula.span);
    case Kind::And:
    case Kind::Or:
      for (Formula& operand : formula.operands) operand = negated(std::move(operand));
      return junction(formula.kind == Kind::And ? Kind::Or : Kind::And, std::move(formula.operands),
                      formula.span);
    default:
      return negation(std::move(formula));
  }
}

bool isFlat(const Formula& formula) {
  return formula.variables.empty() && formula.kind != Kind::Call &&
         std::ranges::all_of(formula.operands, isFlat);
}

void moveSpans(Formula& formula, TextSpan span) {
  formula.span = span;
  for (Formula& operand : formula.operands) moveSpans(operand, span);
}

Formula writtenOut(const Formula& call) {
  std::vector<Formula> conjuncts;
  std::map<Variable, Term> arguments;
  for (std::size_t i = 0; i < call.terms.size(); ++i) {
    conjuncts.push_back(naturalAtom(call.terms[i], call.span));
    arguments.emplace(call.predicate->parameters[i], call.terms[i]);
  }
  conjuncts.push_back(rewritten(substituted(call.predicate->body, arguments)));
  moveSpans(conjuncts.back(), call.span);
  return junction(Kind::And, std::move(conjuncts), call.span);
}

}  // namespace

Formula rewritten(const Formula& formula) {
  std::vector<Formula> operands;
  operands.reserve(formula.operands.size());
  for (const Formula& operand : formula.operands) operands.push_back(rewritten(operand));
  switch (formula.kind) {
    case Kind::Not:
      return negated(std::move(operands[0]));
    case Kind::And:
    case Kind::Or:
      return junction(formula.kind, std::move(operands), formula.span);
    case Kind::Implies:
      operands[0] = negated(std::move(operands[0]));
      return junction(Kind::Or, std::move(operands), formula.span);
    case Kind::Iff:
      return compound(Kind::Iff, std::move(operands), formula.span);
    case Kind::Exists:
      return existential(formula.variables, std::move(operands[0]), formula.span);
    case Kind::Forall:
      return negated(existential(formula.variables, negated(std::move(operands[0])), formula.span));
    case Kind::Natural:
      return naturalAtom(formula.terms[0], formula.span);
    case Kind::Call:
      return isFlat(formula.predicate->body) ? writtenOut(formula) : formula;
    default:
      return formula;
  }
}

}  // namespace sadic::addition
