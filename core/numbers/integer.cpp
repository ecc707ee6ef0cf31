#include "core/numbers/integer.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

/// Reads `term`, which is part of `text`.
Integer naturalTerm(std::string_view term, std::string_view text) {
  constexpr unsigned long mostDigits = 100'000;
  const auto tooLong = [&] {
    return InputError(inQuotes(text) + " is past the limit of " + counted(mostDigits, "digit"));
  };
  const auto digits = [&](std::string_view part) {
    part = trimmed(part);
    if (part.empty() || !std::ranges::all_of(part, isDigit)) {
      throw InputError("expected a whole number such as 12 or 10^100, but found " + inQuotes(text));
    }
    if (part.size() > mostDigits) throw tooLong();
    return Integer(std::string(part), 10);
  };
  const std::size_t mark = term.find_first_of("^eE");
  Integer leading = digits(term.substr(0, mark));
  if (mark == std::string_view::npos) return leading;

  const Integer exponent = digits(term.substr(mark + 1));
  const Integer base = term[mark] == '^' ? leading : Integer(10);
  if (exponent * (mpz_sizeinbase(base.get_mpz_t(), 2) - 1) > 4 * mostDigits || !exponent.fits_ulong_p()) {
    throw tooLong();
  }
  Integer result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent.get_ui());
  if (term[mark] != '^') result *= leading;
  if (result.get_str().size() > mostDigits) throw tooLong();
  return result;
}

}  // namespace

Integer parseNatural(std::string_view text) {
  const std::size_t sign = text.find_first_of("+-");
  Integer number = naturalTerm(text.substr(0, sign), text);
  if (sign == std::string_view::npos) return number;
  number += (text[sign] == '+' ? 1 : -1) * naturalTerm(text.substr(sign + 1), text);
  if (number < 0) throw InputError(inQuotes(text) + " is negative");
  return number;
}

std::string abbreviated(const Integer& number) {
  std::string digits = Integer(abs(number)).get_str();
  const std::string sign = number < 0 ? "-" : "";
  if (digits.size() <= 15) return sign + digits;
  if (digits[0] == '1' && digits.find_first_not_of('0', 1) == std::string::npos) {
    return sign + "10^" + std::to_string(digits.size() - 1);
  }
  return sign + digits.substr(0, 4) + "…" + digits.substr(digits.size() - 4) + " (" +
         counted(digits.size(), "digit") + ")";
}

}  // namespace sadic
