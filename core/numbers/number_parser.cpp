#include <algorithm>
#include <array>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/elementary.hpp"
#include "core/numbers/number_text.hpp"

namespace sadic {
namespace {

struct NamedFunction {
  std::string_view name;
  Real (*apply)(const Real&, Budget&);
};

constexpr std::array<NamedFunction, 9> namedFunctions{{{"sqrt", squareRoot},
                                                       {"log", logarithm},
                                                       {"ln", logarithm},
                                                       {"exp", exponential},
                                                       {"sin", sine},
                                                       {"cos", cosine},
                                                       {"tan", tangent},
                                                       {"atan", arctangent},
                                                       {"frac", fractionalPart}}};

bool isLatinLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

class NumberParser {
 public:
  NumberParser(std::string_view text, const std::optional<Real>& eta, Budget& budget)
      : text_(text), eta_(eta), budget_(budget) {}

  Real whole() {
    Real value = sum();
    if (skipBlanks() == text_.size()) return value;
    if (text_[at_] == ')') fail("this ')' closes nothing");
    if (isLatinLetter(text_[at_]) || text_[at_] == '(')
      fail("expected one of + - * / ^; a product needs its *, as in 2*eta");
    fail("expected one of + - * / ^, but found " + inQuotes(characterAt(text_, at_)));
  }

 private:
  Real sum() {
    Real value = term();
    for (;;) {
      if (take("+")) {
        value = value + term();
      } else if (takeMinus()) {
        value = value - term();
      } else {
        return value;
      }
    }
  }

  Real term() {
    Real value = factor();
    for (;;) {
      const std::size_t start = skipBlanks();
      if (take("*") || take("·") || take("×")) {
        value = value * factor();
      } else if (take("/")) {
        const Real divisor = factor();
        value = blaming(start, [&] { return divide(value, divisor, budget_); });
      } else {
        return value;
      }
    }
  }

  Real factor() {
    constexpr int deepest = 100;
    budget_.poll();
    if (++depth_ > deepest) fail("the expression is nested more than 100 deep");
    const std::size_t start = skipBlanks();
    Real value;
    if (takeMinus()) {
      value = 0 - factor();
    } else if (take("+")) {
      value = factor();
    } else if (take("√")) {
      const Real radicand = factor();
      value = blaming(start, [&] { return squareRoot(radicand, budget_); });
    } else {
      value = primary();
      if (take("^") || take("**")) {
        const Real exponent = factor();
        value = blaming(start, [&] { return power(value, exponent, budget_); });
      } else if (take("²")) {
        value = value * value;
      }
    }
    --depth_;
    return value;
  }

  Real primary() {
    if (skipBlanks() == text_.size()) fail("expected a number, such as 1/phi^2, 3/8 or [0;2,(1)]");
    if (isDigit(text_[at_]) || text_[at_] == '.') return decimal();
    if (take("(")) return bracketed();
    if (take("[")) return continuedFraction();
    return named();
  }

  Real bracketed() {
    Real value = sum();
    if (!take(")")) fail("expected ')'");
    return value;
  }

  Real decimal() {
    const std::size_t start = at_;
    std::string digits(takeWhile(isDigit));
    Integer exponent = 0;
    if (text_.substr(at_).starts_with('.')) {
      ++at_;
      const std::string_view places = takeWhile(isDigit);
      digits += places;
      exponent -= places.size();
    }
    if (digits.empty()) fail("expected a digit");
    const std::string_view rest = text_.substr(at_);
    const std::size_t mark = rest.size() > 1 && (rest[1] == '-' || rest[1] == '+') ? 2 : 1;
    if (rest.size() > mark && (rest[0] == 'e' || rest[0] == 'E') && isDigit(rest[mark])) {
      at_ += mark;
      exponent += (rest[1] == '-' ? -1 : 1) * Integer(std::string(takeWhile(isDigit)), 10);
    }
    return blaming(start, [&] { return parseNatural(digits) * power(10, exponent, budget_); });
  }

  Real continuedFraction() {
    Real integerPart = sum();
    if (take("]")) return integerPart;
    if (!take(";")) fail("expected ';' after the whole part, as in [0;2,(1)]");
    const std::size_t start = at_;
    const std::string_view list = takeWhile([](char c) { return c != ']'; });
    WrittenTerms written;
    try {
      written = parseTerms(list);
    } catch (const InputError& error) {
      Place place = placeIn(text_, start);
      place.column += error.place().column - 1;
      place.length = error.place().length;
      throw InputError(error.cause(), place);
    }
    for (std::size_t n = 0; n < written.pieces.size(); ++n) {
      if (written.terms.at(n) != 0) continue;
      throw InputError("quotient " + std::to_string(n + 1) + " is zero, but quotients are positive",
                       placeIn(text_, written.pieces[n].data() - text_.data(), written.pieces[n].size()));
    }
    if (!take("]")) fail("expected ']'");
    return integerPart + valueOf(written.terms, budget_);
  }

  Real named() {
    const std::size_t start = at_;
    std::string_view name = takeWhile(isLatinLetter);
    if (name.empty()) at_ += (name = characterAt(text_, at_)).size();
    if (name == "e") return exponential(1, budget_);
    if (name == "pi" || name == "π") return pi();
    if (name == "phi" || name == "φ" || name == "ϕ") return Rational(1, 2) * (1 + squareRoot(5, budget_));
    const Place place = placeIn(text_, start, name.size());
    if (name == "eta" || name == "η") {
      if (!eta_) throw InputError("only an intercept can use eta, which is the slope", place);
      return *eta_;
    }
    const auto* function = std::ranges::find(namedFunctions, name, &NamedFunction::name);
    if (function == namedFunctions.end()) {
      throw InputError(isLatinLetter(name[0]) ? inQuotes(name) +
                                                    " is not one of e, pi, phi, eta, sqrt, log, exp, sin, "
                                                    "cos, tan, atan, frac"
                                              : "expected a number, but found " + inQuotes(name),
                       place);
    }
    if (!take("(")) fail("expected '(' after " + std::string(name));
    const Real argument = bracketed();
    return blaming(start, [&] { return function->apply(argument, budget_); });
  }

  /// Places an error of arithmetic on the text from `start` to here.
  template <class Compute>
  Real blaming(std::size_t start, Compute compute) const {
    try {
      return compute();
    } catch (const InputError& error) {
      throw InputError(error.cause(), placeIn(text_, start, at_ - start));
    }
  }

  [[noreturn]] void fail(const std::string& cause) const { throw InputError(cause, placeIn(text_, at_)); }

  std::string_view takeWhile(bool (*belongs)(char)) {
    const std::size_t start = at_;
    while (at_ < text_.size() && belongs(text_[at_])) ++at_;
    return text_.substr(start, at_ - start);
  }

  std::size_t skipBlanks() {
    takeWhile(isBlank);
    return at_;
  }

  bool take(std::string_view token) {
    if (!text_.substr(skipBlanks()).starts_with(token)) return false;
    at_ += token.size();
    return true;
  }

  bool takeMinus() { return take("-") || take("−"); }

  std::string_view text_;
  const std::optional<Real>& eta_;
  Budget& budget_;
  std::size_t at_ = 0;
  int depth_ = 0;
};

}  // namespace

Real parseNumber(std::string_view text, Budget& budget, const std::optional<Real>& eta) {
  return NumberParser(text, eta, budget).whole();
}

Real parseSlope(std::string_view text, Budget& budget) {
  Real slope = parseNumber(text, budget);
  if (signOf(slope, budget) > 0 && signOf(1 - slope, budget) > 0) return slope;
  throw InputError("a slope lies strictly between 0 and 1, but this is " +
                       std::string(slope.rational() ? "" : "about ") +
                       scientificText(approximate(slope, 64, budget), 6),
                   placeIn(text, 0, text.size()));
}

}  // namespace sadic
