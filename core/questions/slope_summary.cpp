#include "core/questions/slope_summary.hpp"

#include <algorithm>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/number_text.hpp"
#include "core/questions/spelling.hpp"

namespace sadic {
namespace {

std::vector<Integer> shownTerms(const SlopeSummary& summary, Integer OstrowskiTerm::* member) {
  std::vector<Integer> terms;
  terms.reserve(summary.rows.size());
  for (const ExpansionRow& row : summary.rows) terms.push_back(row.term.*member);
  return terms;
}

SlopeSummary summaryOfExpansion(const Expansion& expansion, Budget& budget) {
  const std::size_t leadingZeros = mpz_sizeinbase(expansion.term(0, budget)->quotient.get_mpz_t(), 2);
  return {.slope = approximate(expansion.slope(), SlopeSummary::bits + leadingZeros, budget),
          .isRational = expansion.slope().rational().has_value(),
          .rows = expansionRows(expansion, SlopeSummary::mostRows, budget),
          .quotients = closedQuotients(expansion, budget)};
}

/// The intercept; or, where the digits have no closed sum, enough of them to draw with.
Real drawnIntercept(const SlopeChoice& chosen, Budget& budget) {
  if (chosen.intercept) return *chosen.intercept;
  const LinearForm sum = partialSum(chosen.expansion, 500, budget);
  return sum.r + sum.s * chosen.slope();
}

}  // namespace

std::optional<SlopeSummary> summaryOfIllegalDigits(const WordChoice& choice, Budget& budget) {
  if (trimmed(choice.digits).empty()) return std::nullopt;
  const Real slope = readingFrom("slope", [&] { return parseSlope(choice.slope, budget); });
  const Terms digits = readingFrom("digits", [&] { return parseTerms(choice.digits).terms; });
  const Expansion expansion(slope, digits, budget);
  const std::optional<IllegalDigit> illegal = firstIllegalDigit(expansion, digits, budget);
  if (!illegal) return std::nullopt;
  SlopeSummary summary = summaryOfExpansion(expansion, budget);
  summary.digits = digits;
  summary.illegalDigit = illegal;
  return summary;
}

SlopeSummary summarise(const SlopeChoice& chosen, Budget& budget) {
  constexpr std::size_t letterCount = 300;
  const Real& eta = chosen.slope();
  const Real chi = fractionalPart(drawnIntercept(chosen, budget), budget);
  SlopeSummary summary = summaryOfExpansion(chosen.expansion, budget);
  summary.intercept = std::max(Rational(0), approximate(chi, SlopeSummary::bits, budget));
  summary.hasTwoExpansions = twoExpansionsAt(eta, chi).has_value();
  summary.letters = lettersAt(infiniteWordOf(chosen, Alphabet(), budget), 0, letterCount, budget);
  summary.firstHeight =
      static_cast<int>(chosen.rounding == Rounding::Floor ? floorOf(eta + chi, budget).get_si()
                                                          : -floorOf(0 - eta - chi, budget).get_si());

  const LinearForm shown = partialSum(chosen.expansion, SlopeSummary::mostRows, budget);
  const std::optional<Rational> rest = (chi - shown.r - shown.s * eta).rational();
  if (chosen.digits) {
    summary.digits = chosen.digits;
    if (chosen.intercept) summary.sum = linearFormOf(*chosen.intercept, eta);
  } else if (rest && rest->get_den() == 1) {
    summary.digits = Terms{shownTerms(summary, &OstrowskiTerm::digit)}.shortened();
  }
  return summary;
}

std::string withQuotient(const SlopeSummary& summary, std::size_t index, const Integer& quotient) {
  const Terms quotients =
      summary.quotients.value_or(Terms{shownTerms(summary, &OstrowskiTerm::quotient), {1}});
  return continuedFractionText(quotients.with(index, quotient));
}

std::string withDigit(const SlopeSummary& summary, std::size_t index, const Integer& digit) {
  return termsText(
      summary.digits.value_or(Terms{shownTerms(summary, &OstrowskiTerm::digit)}).with(index, digit));
}

}  // namespace sadic
