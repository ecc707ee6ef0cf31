#include "core/questions/slope_choice.hpp"

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/digits.hpp"
#include "core/numbers/number_text.hpp"

namespace sadic {
namespace {

SlopeChoice choiceOfDigits(const Real& slope, std::string_view text, Budget& budget) {
  const auto [digits, pieces] = parseTerms(text);
  SlopeChoice choice{.expansion = Expansion(slope, digits, budget), .digits = digits};
  if (const std::optional<IllegalDigit> illegal = firstIllegalDigit(choice.expansion, digits, budget)) {
    const std::size_t stem = digits.stem.size();
    const std::size_t index = illegal->index;
    const std::string_view piece = pieces[index < stem ? index : stem + (index - stem) % digits.loop.size()];
    throw InputError(illegal->rule, placeIn(text, piece.data() - text.data(), piece.size()));
  }
  if (const std::optional<LinearForm> sum = interceptOf(choice.expansion, digits, budget)) {
    choice.intercept = sum->r + sum->s * slope;
  }
  return choice;
}

}  // namespace

SlopeChoice slopeChoice(const WordChoice& choice, Budget& budget) {
  const Real slope = readingFrom("slope", [&] { return parseSlope(choice.slope, budget); });
  if (!trimmed(choice.digits).empty()) {
    return readingFrom("digits", [&] { return choiceOfDigits(slope, choice.digits, budget); });
  }
  const Real intercept = readingFrom("intercept", [&] {
    return trimmed(choice.intercept).empty() ? Real(0) : parseNumber(choice.intercept, budget, slope);
  });
  const Rounding rounding = choice.ceiling ? Rounding::Ceiling : Rounding::Floor;
  return {.expansion = Expansion(slope, intercept, rounding, budget),
          .intercept = intercept,
          .rounding = rounding};
}

std::vector<ExpansionRow> expansionRows(const Expansion& expansion, std::size_t count, Budget& budget) {
  std::vector<ExpansionRow> rows;
  Convergents convergents;
  for (const OstrowskiTerm& term : expansion.terms(count, budget)) {
    convergents.advance(term.quotient);
    rows.push_back({term, convergents.p, convergents.q, {}});
  }
  // θ_n is about 1/q_(n+1), so twice the bits of that leave enough for every error.
  if (const std::optional<OstrowskiTerm> next = expansion.term(rows.size(), budget)) {
    convergents.advance(next->quotient);
  }
  const Rational eta =
      approximate(expansion.slope(), 2 * mpz_sizeinbase(convergents.q.get_mpz_t(), 2) + 32, budget);
  for (ExpansionRow& row : rows) {
    budget.poll();
    row.error = scientificText(row.q * eta - row.p, 4);
  }
  return rows;
}

}  // namespace sadic
