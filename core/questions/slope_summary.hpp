#pragma once

#include "core/numbers/digits.hpp"
#include "core/questions/slope_choice.hpp"

namespace sadic {

/// What the window shows of a slope and an intercept, in both of their forms.
struct SlopeSummary {
  static constexpr std::size_t mostRows = 40;
  static constexpr std::size_t bits = 512;

  Rational slope;      ///< Within 2^−bits.
  Rational intercept;  ///< Likewise, and in [0, 1).
  bool isRational = false;
  std::vector<ExpansionRow> rows;
  /// All the quotients and digits, where they are known to end or repeat.
  std::optional<Terms> quotients;
  std::optional<Terms> digits;
  std::optional<LinearForm> sum;  ///< Of given digits.
  bool hasTwoExpansions = false;
  /// If there is one, only the rows, the quotients and the digits count.
  std::optional<IllegalDigit> illegalDigit;

  Word letters;         ///< The first few hundred.
  int firstHeight = 0;  ///< ⌊η + χ⌋ or ⌈η + χ⌉, from which the letters climb.
};

SlopeSummary summarise(const SlopeChoice& chosen, Budget& budget);

/// For a choice that cannot be read because a digit breaks a rule; otherwise nothing.
std::optional<SlopeSummary> summaryOfIllegalDigits(const WordChoice& choice, Budget& budget);

/// The text of the slope with one quotient changed. Quotients that do not repeat go on with ones after the
/// rows.
std::string withQuotient(const SlopeSummary& summary, std::size_t index, const Integer& quotient);
/// The text of the digits with one changed. Digits that do not repeat go on with zeros after the rows.
std::string withDigit(const SlopeSummary& summary, std::size_t index, const Integer& digit);

}  // namespace sadic
