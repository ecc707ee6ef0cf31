#include "core/addition/syntax/formula.hpp"

#include <set>

namespace sadic::addition {
namespace {

void collectFreeVariables(const Formula& formula, std::set<Variable>& found) {
  for (const Term& term : formula.terms) {
    for (const auto& entry : term.factors) found.insert(entry.first);
  }
  for (const Formula& operand : formula.operands) collectFreeVariables(operand, found);
  for (const Variable bound : formula.variables) found.erase(bound);
}

}  // namespace

Formula atom(Formula::Kind kind, std::vector<Term> terms, TextSpan span) {
  Formula result;
  result.kind = kind;
  result.terms = std::move(terms);
  result.span = span;
  return result;
}

Formula compound(Formula::Kind kind, std::vector<Formula> operands, TextSpan span) {
  Formula result = atom(kind, {}, span);
  result.operands = std::move(operands);
  return result;
}

Formula negation(Formula operand) {
  Formula result = atom(Formula::Kind::Not, {}, operand.span);
  result.operands.push_back(std::move(operand));
  return result;
}

Formula quantified(Formula::Kind kind, std::vector<Variable> variables, Formula body, TextSpan span) {
  if (variables.empty()) return body;
  Formula result = atom(kind, {}, span);
  result.variables = std::move(variables);
  result.operands.push_back(std::move(body));
  return result;
}

std::size_t depthOf(const Formula& formula) {
  std::size_t below = formula.predicate ? formula.predicate->depth : 0;
  for (const Formula& operand : formula.operands) below = std::max(below, depthOf(operand));
  return below + 1;
}

std::vector<Variable> freeVariables(const Formula& formula) {
  std::set<Variable> found;
  collectFreeVariables(formula, found);
  return {found.begin(), found.end()};
}

Formula substituted(Formula formula, const std::map<Variable, Term>& values) {
  for (Term& term : formula.terms) term = substituted(term, values);
  for (Formula& operand : formula.operands) operand = substituted(std::move(operand), values);
  return formula;
}

}  // namespace sadic::addition
