#include "core/automata/logic/ltl.hpp"

#include "core/automata/logic/blow_up.hpp"
#include "core/automata/logic/ltl_tableau.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/product.hpp"

namespace sadic {
namespace {

/// The outermost conjunctions and disjunctions are products of reduced automata; the rest are tableaux.
class LtlTranslator {
 public:
  using Part = Signed<LtlFormula>;

  LtlTranslator(std::string_view text, const Alphabet& alphabet, Budget& budget)
      : text_(text), alphabet_(alphabet), budget_(budget) {}

  Automaton meaning(Part part) {
    return blaming(text_, part.formula->span, [&] {
      if (const auto parts = conjunctsOf(part); parts.size() > 1) return combined(intersect, parts);
      if (const auto parts = disjunctsOf(part); parts.size() > 1) return combined(unite, parts);
      return preferDeterministic(temporal(part.withoutLeadingNegations()), budget_);
    });
  }

 private:
  using Kind = LtlFormula::Kind;

  Automaton combined(decltype(intersect) combine, const std::vector<Part>& parts) {
    Automaton result = meaning(parts.front());
    for (std::size_t i = 1; i < parts.size(); ++i) {
      result = preferDeterministic(combine(result, meaning(parts[i]), budget_), budget_);
    }
    return result;
  }

  static bool isAlways(Part part) {
    return part.formula->kind == (part.positive ? Kind::Always : Kind::Eventually);
  }

  Automaton temporal(Part part) {
    LtlTerms terms;
    if (isAlways(part) && isAlways(part.operand(0).withoutLeadingNegations().negated())) {
      const LtlTerm eventually = terms.termOf(part.operand(0));
      if (!terms.hasRelease()) return recurrenceOf(terms, eventually, alphabet_, budget_);
    }
    const LtlTerm whole = terms.termOf(part);
    return tableauOf(terms, whole, alphabet_, budget_);
  }

  std::string_view text_;
  const Alphabet& alphabet_;
  Budget& budget_;
};

}  // namespace

Automaton automatonOfLtl(std::string_view text, const Alphabet& alphabet, Budget& budget) {
  const LtlFormula formula = parseLtl(text, alphabet);
  return LtlTranslator(text, alphabet, budget).meaning({&formula, true});
}

}  // namespace sadic
