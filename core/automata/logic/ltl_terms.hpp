#pragma once

#include <map>

#include "core/automata/logic/junction.hpp"
#include "core/automata/logic/ltl_syntax.hpp"
#include "core/base/interner.hpp"

namespace sadic {

/// A formula in negation normal form, by its number in `LtlTerms`.
using LtlTerm = std::uint32_t;

/// Formulas in negation normal form. Equal ones have the same number.
class LtlTerms {
 public:
  /// `Is` and `IsNot` have sorted letters for their operands. True and false are the empty `And` and `Or`.
  enum class Operator : std::uint32_t { Is, IsNot, And, Or, Next, Until, Release };

  LtlTerm termOf(Signed<LtlFormula> part);
  Operator operatorOf(LtlTerm term) const { return static_cast<Operator>(terms_[term].front()); }
  /// Valid until the next `termOf`.
  std::span<const LtlTerm> operandsOf(LtlTerm term) const { return terms_[term].subspan(1); }
  /// The sorted operands of a conjunction; otherwise the term itself.
  std::vector<LtlTerm> conjunctsOf(LtlTerm term) const;
  /// Whether any term so far has a release. Without one, a finite prefix shows that a word is a model.
  bool hasRelease() const;

 private:
  LtlTerm translate(Signed<LtlFormula> part);
  LtlTerm make(Operator op, std::vector<LtlTerm> operands);
  LtlTerm constant(bool value) { return make(value ? Operator::And : Operator::Or, {}); }
  LtlTerm junction(bool isAnd, const std::vector<LtlTerm>& operands);
  LtlTerm temporal(bool isUntil, LtlTerm left, LtlTerm right);

  Interner<> terms_;
  std::map<std::pair<const LtlFormula*, bool>, LtlTerm> translated_;
};

}  // namespace sadic
