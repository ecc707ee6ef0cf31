#include <algorithm>
#include <utility>

#include "core/base/text.hpp"
#include "core/numbers/decimal_syntax.hpp"
#include "core/numbers/elementary.hpp"
#include "core/numbers/number_names.hpp"
#include "core/numbers/terms_syntax.hpp"

namespace sadic {
namespace {

/// The expression, without a name given to it before or a full stop after.
Scanner expressionIn(std::string_view text) {
  Scanner in(text);
  if (Scanner named = in; !named.seesNumber() && !named.takeName().empty() && named.take({":=", "="}))
    in = named;
  const std::string_view rest = trimmed(in.rest());
  const bool hasFullStop = rest.size() > 1 && rest.ends_with('.') && !rest.ends_with("..");
  return hasFullStop ? in.within({in.offset(), in.offset() + rest.size() - 1}) : in;
}

class NumberParser {
 public:
  NumberParser(const Scanner& in, const std::optional<Real>& eta, Budget& budget)
      : in_(in), eta_(eta), budget_(budget) {}

  Real whole() {
    Real value = sum();
    if (in_.take({"mod"})) {
      in_.require("1", "1 after mod");
      value = fractionalPart(value, budget_);
    }
    if (in_.sees(")")) in_.fail("this ')' closes nothing", {in_.offset(), in_.offset() + 1});
    if (!in_.atEnd()) in_.expected("one of + - * / ^");
    return value;
  }

 private:
  Real sum() {
    Real value = term();
    for (;;) {
      if (in_.take({"+"})) {
        value = value + term();
      } else if (in_.take({"-"})) {
        value = value - term();
      } else {
        return value;
      }
    }
  }

  Real term() {
    Real value = factor();
    for (std::optional<std::size_t> divisor;;) {
      const std::size_t begin = in_.offset();
      if (in_.take({"*", "·", "×"})) {
        value = value * factor();
        divisor.reset();
      } else if (in_.take({"/"})) {
        divisor = in_.offset();
        const Real below = factor();
        value = blaming(begin, [&] { return divide(value, below, budget_); });
      } else if (seesFactorWithoutSign()) {
        value = value * factor();
        if (divisor) noteReach("The division", *std::exchange(divisor, std::nullopt), begin);
      } else {
        return value;
      }
    }
  }

  /// As in `2pi`. Before a digit or a \frac, nothing is taken for granted: `1\frac12` may be 3/2.
  bool seesFactorWithoutSign() const {
    return in_.sees("(") || in_.sees("√") ||
           (!in_.atEnd() && isLatinLetter(in_.rest().front()) && in_.name() != "mod") ||
           Scanner(in_).takePrefix({"π", "φ", "ϕ", "η"});
  }

  /// For `1/2pi` and `sin 2pi`, once the factor that starts at `next` has been taken.
  void noteReach(const std::string& subject, std::size_t operand, std::size_t next) const {
    const std::string product(in_.typed(in_.since(operand)));
    in_.note(subject + " stops before " + inQuotes(in_.typed(in_.since(next))) +
                 ". To take that in, write (" + product + ").",
             in_.since(operand), "(" + product + ")");
  }

  Real factor() {
    // A level of this parser takes as much stack as several of a formula.
    const Scanner::Level level(in_, 5);
    budget_.poll();
    const std::size_t begin = in_.offset();
    if (in_.take({"-"})) return 0 - factor();
    if (in_.take({"+"})) return factor();
    Real base = primary();
    const std::string raised = in_.takeSuperscript();
    if (raised.empty() && !in_.take({"^", "**"})) return base;
    const Real exponent = !raised.empty() ? Real(Integer(raised, 10))
                          : in_.sees("{") ? texArgument()
                                          : factor();
    return blaming(begin, [&] { return power(base, exponent, budget_); });
  }

  Real primary() {
    const std::size_t begin = in_.offset();
    if (in_.seesNumber() || in_.sees(".")) return takeDecimal(in_, inList_, budget_);
    if (in_.take({"("})) return closedBy(")");
    if (in_.take({"["})) return continuedFraction();
    if (in_.take({"⌊"})) return floorOf(closedBy("⌋"), budget_);
    if (in_.take({"{"})) return braced(begin);
    if (in_.take({"√"})) return root(begin);
    if (!in_.take({"\\frac"})) return named();
    const Real above = texArgument();
    const Real below = texArgument();
    return blaming(begin, [&] { return divide(above, below, budget_); });
  }

  Real closedBy(std::string_view closing) {
    const bool inList = std::exchange(inList_, false);
    Real value = sum();
    inList_ = inList;
    in_.require(closing, inQuotes(closing));
    return value;
  }

  Real listed() {
    const bool inList = std::exchange(inList_, true);
    Real value = sum();
    inList_ = inList;
    return value;
  }

  /// LaTeX's `\{x\}` is the fractional part, and its `{x}` only groups.
  Real braced(std::size_t begin) {
    Real value = closedBy("}");
    if (in_.typed({begin, begin + 1}) != "{") return fractionalPart(value, budget_);
    const TextSpan span = in_.since(begin);
    in_.note("Braces are read as brackets. The fractional part is written frac(…).", span,
             "frac(" + std::string(in_.typed({begin + 1, span.end - 1})) + ")");
    return value;
  }

  /// A group in braces, or one digit or name.
  Real texArgument() {
    const Scanner::Level level(in_, 5);
    if (in_.take({"{"})) return closedBy("}");
    if (!in_.seesNumber()) return primary();
    const int digit = in_.rest().front() - '0';
    in_.advance(1);
    return digit;
  }

  Real root(std::size_t begin) {
    const std::optional<Real> degree = in_.take({"["}) ? std::optional(closedBy("]")) : std::nullopt;
    const Real radicand = in_.sees("{") ? texArgument() : factor();
    return blaming(begin, [&] {
      return degree ? power(radicand, divide(1, *degree, budget_), budget_) : squareRoot(radicand, budget_);
    });
  }

  Real continuedFraction() {
    const std::size_t begin = in_.offset();
    Real integerPart = listed();
    const std::string opening = "[" + std::string(in_.typed(in_.since(begin))) + ";";
    if (in_.take({"]"})) return integerPart;
    if (in_.take({","})) {
      in_.note("The first number is read as the whole part, and not as the first quotient.", in_.since(begin),
               "0;" + std::string(in_.typed(in_.since(begin))));
    } else {
      in_.require(";", "';' after the whole part, as in [0;2,(1)]");
    }
    const WrittenTerms written = takeTerms(in_, opening, "]");
    for (std::size_t n = 0; n < written.pieces.size(); ++n) {
      if (written.terms.at(n) != 0) continue;
      const auto at = static_cast<std::size_t>(written.pieces[n].data() - in_.typed({}).data());
      in_.fail("quotient " + std::to_string(n + 1) + " is zero, but quotients are positive",
               {at, at + written.pieces[n].size()});
    }
    in_.require("]", "']'");
    return integerPart + valueOf(written.terms, budget_);
  }

  std::string_view takeNumberName() {
    in_.takePrefix({"math.", "np.", "numpy.", "sympy."});
    const std::string_view rest = in_.rest();
    std::size_t length = 0;
    while (length < rest.size() && (isLatinLetter(rest[length]) || rest.substr(length).starts_with("_ratio")))
      ++length;
    if (length == 0 && in_.name().empty() && !in_.sees("∛"))
      in_.expected("a number, such as 1/phi^2, 3/8 or [0;2,(1)]");
    if (length == 0) length = characterAt(rest, 0).size();
    in_.advance(length);
    return rest.substr(0, length);
  }

  Real named() {
    const std::size_t begin = in_.offset();
    const std::string_view name = takeNumberName();
    if (const std::optional<Real> constant = constantNamed(name, budget_)) return *constant;
    if (name == "eta" || name == "η") {
      if (!eta_) in_.fail("only an intercept can use eta, which is the slope", in_.since(begin));
      return *eta_;
    }
    const RealFunction function = functionNamed(name);
    if (function == nullptr) {
      in_.fail(inQuotes(name) +
                   " is not one of e, pi, phi, eta, sqrt, cbrt, log, exp, sin, cos, tan, atan, frac, floor",
               in_.since(begin));
    }
    if (lowerCase(name) == "log") return logarithmAfter(begin);
    const Real x = argument();
    return blaming(begin, [&] { return function(x, budget_); });
  }

  Real argument() {
    if (in_.take({"("})) return closedBy(")");
    if (in_.take({"["})) return closedBy("]");
    if (in_.take({"{"})) return closedBy("}");
    const std::size_t begin = in_.offset();
    Real value = factor();
    if (seesFactorWithoutSign()) {
      const std::string operand(in_.typed(in_.since(begin)));
      in_.note("The function is applied to " + inQuotes(operand) + " alone.", in_.since(begin));
    }
    return value;
  }

  /// `log_2 x`, `log₂ x`, `log2(x)`, Sage's `log(x, 2)` and Mathematica's `Log[2, x]`.
  Real logarithmAfter(std::size_t begin) {
    std::optional<Real> base = takeWrittenBase();
    Real x;
    if (const bool round = in_.sees("("); !base && in_.take({"(", "["})) {
      x = listed();
      if (in_.take({","})) base = round ? listed() : std::exchange(x, listed());
      in_.require(round ? ")" : "]", round ? "')'" : "']'");
      if (base)
        in_.note(round ? "The second number is the base." : "The first number is the base.",
                 in_.since(begin));
    } else {
      x = argument();
    }
    return blaming(begin, [&] {
      return base ? divide(logarithm(x, budget_), logarithm(*base, budget_), budget_) : logarithm(x, budget_);
    });
  }

  std::optional<Real> takeWrittenBase() {
    if (in_.takePrefix({"_"})) return in_.seesNumber() ? takeDecimal(in_, true, budget_) : texArgument();
    if (in_.takePrefix({"₂"})) return 2;
    if (in_.takePrefix({"₃"})) return 3;
    if (in_.takePrefix({"₁₀"})) return 10;
    Scanner ahead = in_;
    const std::string digits(ahead.takeWhile(isDigit));
    if (digits.empty() || !in_.touches()) return std::nullopt;
    if (!ahead.sees("(") && !ahead.sees("[")) {
      in_.note("'log" + digits + "' is read as the natural logarithm of " + digits + ".",
               ahead.since(in_.offset()));
      return std::nullopt;
    }
    in_ = ahead;
    return Integer(digits, 10);
  }

  /// Places an error of arithmetic on the text from `begin` to here.
  template <class Compute>
  Real blaming(std::size_t begin, Compute compute) const {
    try {
      return compute();
    } catch (const InputError& error) {
      in_.fail(error.cause(), in_.since(begin));
    }
  }

  Scanner in_;
  const std::optional<Real>& eta_;
  Budget& budget_;
  bool inList_ = false;  ///< Whether a comma separates numbers here.
};

}  // namespace

Real parseNumber(std::string_view text, Budget& budget, const std::optional<Real>& eta) {
  return NumberParser(expressionIn(text), eta, budget).whole();
}

Real parseSlope(std::string_view text, Budget& budget) {
  const Scanner in = expressionIn(text);
  Real slope = NumberParser(in, std::nullopt, budget).whole();
  if (signOf(slope, budget) > 0 && signOf(1 - slope, budget) > 0) return slope;
  const std::optional<Rational> exact = slope.rational();
  const TextSpan span{in.offset(), in.end()};
  const std::string typed(trimmed(in.typed(span)));
  std::vector<std::string> ways;
  if (!exact || exact->get_den() != 1) ways.push_back("frac(" + typed + ")");
  if (signOf(slope - 1, budget) > 0) ways.push_back("1/(" + typed + ")");
  in.fail("a slope lies strictly between 0 and 1, but this is " + std::string(exact ? "" : "about ") +
              scientificText(approximate(slope, 64, budget), 6) +
              (ways.empty() || typed.size() > 200 ? "" : "; try " + joined(ways, " or ")),
          span);
}

}  // namespace sadic
