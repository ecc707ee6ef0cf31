#include "core/numbers/decimal_syntax.hpp"

#include "core/base/text.hpp"
#include "core/numbers/elementary.hpp"

namespace sadic {
namespace {

/// Takes the sign and the digits that touch it, if the sign touches what was taken last.
std::string_view takeDigitsAfter(Scanner& in, Scanner::Spellings signs) {
  Scanner ahead = in;
  if (!in.touches() || !ahead.takePrefix(signs) || !ahead.touches() || !ahead.seesNumber()) return {};
  in = ahead;
  return in.takeWhile(isDigit);
}

std::string_view takeRepeatingDigits(Scanner& in) {
  Scanner ahead = in;
  const std::size_t begin = in.offset();
  const std::string_view digits = takeDigitsAfter(ahead, {"(", "‾{", "‾"});
  const bool bare = in.sees("‾") && !in.sees("‾{");
  if (digits.empty() || (bare ? digits.size() > 1 : !ahead.take({in.sees("(") ? ")" : "}"}))) return {};
  if (in.sees("(")) {
    in.note("The digits in brackets repeat for ever; a product needs its *.", ahead.since(begin),
            "*(" + std::string(digits) + ")");
  }
  in = ahead;
  return digits;
}

Integer takeDecimalExponent(Scanner& in, std::size_t begin) {
  Scanner ahead = in;
  const std::size_t mark = in.offset();
  if (!in.touches() || !ahead.takePrefix({"e", "E"}) || !ahead.touches()) return 0;
  const bool negative = ahead.sees("-");
  const bool hasSign = ahead.take({"-", "+"});
  if (!ahead.touches() || !ahead.seesNumber()) return 0;
  const Integer exponent(std::string(ahead.takeWhile(isDigit)), 10);
  const std::string_view mantissa = in.plain(in.since(begin));
  if (hasSign && mantissa != "1" && mantissa.find('.') == std::string_view::npos) {
    in.note(inQuotes(in.typed(ahead.since(begin))) + " has a power of ten. For Euler's number, write *e.",
            {mark, mark + 1}, "*e");
  }
  in = ahead;
  return negative ? Integer(-exponent) : exponent;
}

}  // namespace

Real takeDecimal(Scanner& in, bool inList, Budget& budget) {
  const std::size_t begin = in.offset();
  const std::string whole(in.takeWhile(isDigit));
  std::string places;
  bool hasPoint = (whole.empty() || in.touches()) && !in.sees("..") && in.take({"."});
  if (hasPoint && in.touches()) places = in.takeWhile(isDigit);
  if (!hasPoint && !inList) {
    const std::size_t comma = in.offset();
    places = takeDigitsAfter(in, {","});
    hasPoint = !places.empty();
    if (places.size() == 3 && whole != "0") {
      in.note("The comma is read as a decimal point, and does not mark thousands.", {comma, comma + 1}, "");
    }
  }
  if (whole.empty() && places.empty()) in.fail("expected a digit", in.since(begin));
  if (in.sees("..")) {
    in.fail("dots do not tell the other digits: write the number exactly, or as the fraction " +
                inQuotes(in.typed(in.since(begin))),
            {in.offset(), in.offset() + (in.sees("...") ? 3 : 2)});
  }
  const std::string_view repeating = hasPoint ? takeRepeatingDigits(in) : std::string_view();
  const Integer exponent = takeDecimalExponent(in, begin) - places.size();
  try {
    Rational digits = parseNatural(whole + places);
    if (!repeating.empty())
      digits += ratio(parseNatural(repeating), parseNatural(std::string(repeating.size(), '9')));
    return digits * power(10, exponent, budget);
  } catch (const InputError& error) {
    in.fail(error.cause(), in.since(begin));
  }
}

}  // namespace sadic
