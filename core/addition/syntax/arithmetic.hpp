#pragma once

#include "core/addition/syntax/formula.hpp"

// What the readers of our formulas and of Walnut's share.
namespace sadic::addition {

/// Which orders of its two sides a comparison allows.
struct Relation {
  bool less = false;
  bool equal = false;
  bool greater = false;

  bool allows(int order) const { return order < 0 ? less : (order == 0 ? equal : greater); }
  Relation turned() const { return {greater, equal, less}; }
};

std::optional<Relation> takeRelation(FormulaScanner& in);
/// At a digit. The number is of any size.
Integer takeDigits(FormulaScanner& in);

Formula comparison(const Term& left, Relation relation, const Term& right, TextSpan span);
/// Compares the letters at two positions by their places in an alphabet of that size.
Formula letterComparison(const Term& left, Relation relation, const Term& right, std::size_t letters,
                         TextSpan span);

/// Makes new variables, and multiplies and divides terms. A quotient or remainder is a new variable, with
/// conditions that fix its value, until `bound` takes them away.
class Arithmetic {
 public:
  Variable newVariable() { return variableCount_++; }

  /// These report mistakes in `span`.
  static Term product(const Term& left, const Term& right, const FormulaScanner& in, TextSpan span);
  Term quotient(const Term& dividend, const Term& divisor, const FormulaScanner& in, TextSpan span);
  Term remainder(const Term& dividend, const Term& divisor, const FormulaScanner& in, TextSpan span);

  /// Makes the atom being read false where the term is negative.
  void requireNatural(const Term& term, TextSpan span);

  /// New variables, and the conditions on them.
  struct Pending {
    std::vector<Variable> variables;
    std::vector<Formula> conditions;
  };
  Pending takePending();
  /// ∃ the variables: the conditions and the formula. Conditions that an atom implies are left out.
  static Formula bound(Pending pending, Formula formula);
  Formula bound(Formula formula) { return bound(takePending(), std::move(formula)); }

 private:
  Term newAuxiliary();

  Variable variableCount_ = 0;
  Pending pending_;
};

}  // namespace sadic::addition
