#include "core/numbers/number_text.hpp"

#include <algorithm>
#include <array>

namespace sadic {
namespace {

std::string commaSeparated(const std::vector<Integer>& terms) {
  std::string text;
  for (const Integer& term : terms) {
    const std::string digits = term.get_str();
    const bool isLongPower = digits.size() > 15 && digits.find_last_not_of('0') == 0 && digits[0] == '1';
    text += (text.empty() ? "" : ",") + (isLongPower ? abbreviated(term) : digits);
  }
  return text;
}

}  // namespace

std::string termsText(const Terms& terms) {
  if (terms.loop.empty()) return terms.stem.empty() ? "0" : commaSeparated(terms.stem);
  return commaSeparated(terms.stem) + (terms.stem.empty() ? "(" : ",(") + commaSeparated(terms.loop) + ")";
}

std::string continuedFractionText(const Terms& quotients) { return "[0;" + termsText(quotients) + "]"; }

std::string linearFormText(const LinearForm& form) {
  if (form.s == 0) return form.r.get_str();
  const std::string multiple = abs(form.s) == 1 ? "eta" : Rational(abs(form.s)).get_str() + "*eta";
  if (form.r == 0) return (form.s < 0 ? "-" : "") + multiple;
  return form.r.get_str() + (form.s < 0 ? " - " : " + ") + multiple;
}

std::string decimalText(const Rational& x, std::size_t places) {
  Integer scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, places);
  const Integer rounded = floorOf(Rational(abs(x) * scale + Rational(1, 2)));
  std::string digits = rounded.get_str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  digits.insert(digits.size() - places, 1, '.');
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return (x < 0 && rounded != 0 ? "-" : "") + digits;
}

std::string scientificText(const Rational& x, int digits) {
  const mpf_class value(x, 256);
  std::array<char, 128> text{};
  gmp_snprintf(text.data(), text.size(), "%.*Fg", digits, value.get_mpf_t());
  std::string result = text.data();
  std::ranges::replace(result, ',', '.');  // Whatever the locale.
  return result;
}

}  // namespace sadic
