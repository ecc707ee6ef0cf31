#pragma once

#include "core/addition/syntax/formula.hpp"

namespace sadic::addition {

/// A formula as ∃ variables. matrix, or as the negation of that. The variables are those of the quantifiers
/// of one kind that it begins with: of `forall i. forall n > 0. …`, i and n.
struct OuterQuantifiers {
  std::vector<Variable> variables;
  Formula matrix;
  bool isNegated = false;
};

OuterQuantifiers outerQuantifiersOf(const Formula& formula);

/// The positions from, …, from + length − 1.
struct Stretch {
  Integer from;
  Integer length;
  bool operator==(const Stretch&) const = default;
};

/// The factors and letters that a formula speaks of once its free variables have these values, as far as no
/// quantifier is in the way: the two halves of a square. Each is listed once, and none is empty.
std::vector<Stretch> stretchesOf(const Formula& formula, const std::map<Variable, Term>& values);

}  // namespace sadic::addition
