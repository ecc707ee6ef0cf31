#include "core/numbers/number_text.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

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

WrittenTerms parseTerms(std::string_view text) {
  WrittenTerms written;
  std::size_t at = 0;
  const auto takeList = [&](std::vector<Integer>& list) {
    for (bool afterTerm = false; at < text.size() && text[at] != '(' && text[at] != ')';) {
      if (isBlank(text[at]) || (text[at] == ',' && std::exchange(afterTerm, false))) {
        ++at;
        continue;
      }
      const std::string_view piece = text.substr(at, text.find_first_of(",() \t\r\n", at) - at);
      try {
        list.push_back(parseNatural(piece));
      } catch (const InputError& error) {
        throw InputError(piece.empty() ? "expected a whole number before the comma" : error.cause(),
                         placeIn(text, at, piece.size()));
      }
      written.pieces.push_back(piece);
      at += piece.size();
      afterTerm = true;
    }
  };
  takeList(written.terms.stem);
  if (at == text.size()) return written;
  if (text[at] == ')') throw InputError("this ')' closes nothing", placeIn(text, at));
  ++at;
  takeList(written.terms.loop);
  if (at == text.size() || text[at] != ')') throw InputError("expected ')'", placeIn(text, at));
  if (written.terms.loop.empty()) throw InputError("the tail that repeats is empty", placeIn(text, at));
  if (!trimmed(text.substr(++at)).empty()) {
    throw InputError("nothing can follow the tail that repeats", placeIn(text, at, text.size() - at));
  }
  return written;
}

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
