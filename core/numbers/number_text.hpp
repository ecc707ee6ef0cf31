#pragma once

#include "core/numbers/continued_fraction.hpp"

namespace sadic {

/// Reads an expression in + − * / ^, decimals, continued fractions such as `[0;2,(1)]`, the constants
/// e, pi and phi, and the functions of number_names.hpp. `eta` is known if it is given.
Real parseNumber(std::string_view text, Budget& budget, const std::optional<Real>& eta = {});
/// The same, for a number that must lie strictly between 0 and 1.
Real parseSlope(std::string_view text, Budget& budget);

/// A list such as `0,1,(0,1)`, with the bytes that each term takes in its text.
struct WrittenTerms {
  Terms terms;
  std::vector<std::string_view> pieces;
};
WrittenTerms parseTerms(std::string_view text);

/// `0,1,(0,1)`.
std::string termsText(const Terms& terms);
/// `[0;2,(1)]`.
std::string continuedFractionText(const Terms& quotients);
/// `2 - 4*eta`.
std::string linearFormText(const LinearForm& form);
/// Rounded to that many places, without zeros at its end.
std::string decimalText(const Rational& x, std::size_t places);
/// Rounded to that many significant digits, as in `-0.236` or `1.25e-40`.
std::string scientificText(const Rational& x, int digits);

}  // namespace sadic
