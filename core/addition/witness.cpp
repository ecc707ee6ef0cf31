#include "core/addition/witness.hpp"

#include <algorithm>

#include "core/addition/engine/rewriting.hpp"

namespace sadic::addition {
namespace {

/// Splits the formula, or its negation, into variables that ∃ binds and conjuncts.
void peel(const Formula& formula, bool isNegated, std::vector<Variable>& variables,
          std::vector<Formula>& conjuncts) {
  using Kind = Formula::Kind;
  const auto keep = [&](const Formula& part, bool negates) {
    conjuncts.push_back(negates ? negation(part) : part);
  };
  if (formula.kind == Kind::Not) {
    peel(formula.operands[0], !isNegated, variables, conjuncts);
  } else if (formula.kind == (isNegated ? Kind::Forall : Kind::Exists)) {
    variables.insert(variables.end(), formula.variables.begin(), formula.variables.end());
    peel(formula.operands[0], isNegated, variables, conjuncts);
  } else if (!variables.empty() && (isNegated ? formula.kind == Kind::Implies : formula.kind == Kind::And)) {
    for (std::size_t i = 0; i + 1 < formula.operands.size(); ++i) keep(formula.operands[i], false);
    peel(formula.operands.back(), isNegated, variables, conjuncts);
  } else {
    keep(formula, isNegated);
  }
}

class StretchFinder {
 public:
  std::vector<Stretch> found;

  /// Of a rewritten formula.
  void search(const Formula& formula) {
    constexpr std::size_t mostCalls = 1000;
    for (const Formula& operand : formula.operands) search(operand);
    const auto& terms = formula.terms;
    if (formula.kind == Formula::Kind::Letters) {
      for (const Term& position : terms) add(position, Term::number(1));
    } else if (formula.kind == Formula::Kind::Factors || formula.kind == Formula::Kind::Mirrored) {
      add(terms[0], terms[2]);
      add(terms[1], terms[2]);
    } else if (formula.kind == Formula::Kind::Call && ++calls_ <= mostCalls) {
      std::map<Variable, Term> values;
      for (std::size_t i = 0; i < terms.size(); ++i) {
        if (terms[i].factors.empty()) values.emplace(formula.predicate->parameters[i], terms[i]);
      }
      if (values.size() == terms.size()) search(rewritten(substituted(formula.predicate->body, values)));
    }
  }

 private:
  void add(const Term& from, const Term& length) {
    if (!from.factors.empty() || !length.factors.empty() || from.constant < 0 || length.constant <= 0) return;
    const Stretch stretch{from.constant, length.constant};
    if (std::ranges::count(found, stretch) == 0) found.push_back(stretch);
  }

  std::size_t calls_ = 0;
};

}  // namespace

OuterQuantifiers outerQuantifiersOf(const Formula& formula) {
  OuterQuantifiers outer;
  const Formula* first = &formula;
  for (; first->kind == Formula::Kind::Not; first = first->operands.data())
    outer.isNegated = !outer.isNegated;
  if (first->kind == Formula::Kind::Forall) outer.isNegated = !outer.isNegated;
  std::vector<Formula> conjuncts;
  peel(formula, outer.isNegated, outer.variables, conjuncts);
  outer.matrix = compound(Formula::Kind::And, std::move(conjuncts), formula.span);
  return outer;
}

std::vector<Stretch> stretchesOf(const Formula& formula, const std::map<Variable, Term>& values) {
  StretchFinder finder;
  finder.search(rewritten(substituted(formula, values)));
  return std::move(finder.found);
}

}  // namespace sadic::addition
