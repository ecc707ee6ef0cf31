#pragma once

#include <cstdint>
#include <map>
#include <optional>

#include "core/numbers/integer.hpp"

namespace sadic::addition {

/// A variable's number. Variables range over the natural numbers.
using Variable = std::uint32_t;

/// Σ factor·variable + constant, an integer that may be negative. No factor is 0.
struct Term {
  std::map<Variable, Integer> factors;
  Integer constant = 0;

  static Term of(Variable variable) { return {{{variable, 1}}, 0}; }
  static Term number(const Integer& value) { return {{}, value}; }

  /// The variable, if the term is nothing else.
  std::optional<Variable> variable() const;
  Integer factorOf(Variable variable) const;
  /// Whether its form shows that it is never negative.
  bool isNatural() const;
  bool operator==(const Term&) const = default;
};

Term operator+(Term left, const Term& right);
Term operator-(Term left, const Term& right);
Term operator+(Term term, const Integer& number);
Term operator-(Term term, const Integer& number);
Term operator*(const Integer& factor, Term term);

/// Variables that `values` does not name stay.
Term substituted(const Term& term, const std::map<Variable, Term>& values);

}  // namespace sadic::addition
