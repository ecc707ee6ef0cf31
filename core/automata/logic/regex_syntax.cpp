#include "core/automata/logic/regex_syntax.hpp"

#include <algorithm>
#include <utility>

#include "core/base/note.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

class RegexParser {
 public:
  RegexParser(std::string_view text, const Alphabet& alphabet)
      : in_(text, alphabet, FormulaScanner::Comments::None), text_(text) {}

  Regex whole() {
    Regex result = alternatives();
    if (seesFullStop(result)) in_.advance(1);
    if (!in_.atEnd()) in_.expected("'|' or the end of the expression");
    if (!result.infinite) refuseFinite(result);
    noteDoubtfulSigns();
    return result;
  }

 private:
  using Kind = Regex::Kind;

  [[noreturn]] void refuseFinite(const Regex& part) const {
    constexpr std::size_t longestShown = 60;
    const std::string typed(in_.typed(part.span));
    in_.fail("these words are finite: expected ^w to make them infinite, as in " +
                 (typed.size() > longestShown ? "0 (01)^w" : "(" + typed + ")^w or (" + typed + ") .^w"),
             part.span);
  }

  /// Textbooks write union as +. That reading is taken only where "one or more" has none.
  void noteDoubtfulSigns() const {
    if (infixPluses_.empty()) return;
    std::string asUnions(text_);
    for (const std::size_t plus : infixPluses_) {
      if (asUnions[plus] == '+') asUnions[plus] = '|';
    }
    const std::size_t first = infixPluses_.front();
    leaveNote({"Here + means “one or more”. If it is a union, write | for it: " + inQuotes(asUnions) + ".",
               in_.placeOf({first, first + 1}), asUnions});
  }

  bool seesUnion(const Regex& before) const {
    return in_.sees("|") || in_.sees("∪") || in_.sees("∨") || (before.infinite && in_.sees("+"));
  }

  Regex listOf(Kind kind, std::vector<Regex> parts, std::size_t begin) const {
    if (parts.size() == 1) return std::move(parts.front());
    const bool infinite = parts.back().infinite;
    const std::size_t height = 1 + std::ranges::max_element(parts, {}, &Regex::height)->height;
    return {.kind = kind,
            .operands = std::move(parts),
            .infinite = infinite,
            .height = height,
            .span = in_.since(begin)};
  }

  Regex alternatives() {
    const FormulaScanner::Level level(in_);
    const std::size_t begin = in_.offset();
    std::vector<Regex> parts;
    do {
      parts.push_back(concatenation());
    } while (seesUnion(parts.back()) && in_.take({"|", "∪", "∨", "+"}));
    const auto finite = std::ranges::find(parts, false, &Regex::infinite);
    if (finite != parts.end() && std::ranges::any_of(parts, &Regex::infinite)) refuseFinite(*finite);
    return listOf(Kind::Union, std::move(parts), begin);
  }

  Regex concatenation() {
    const std::size_t begin = in_.offset();
    std::vector<Regex> parts;
    do {
      if (!parts.empty() && parts.back().infinite) in_.expected("nothing after an infinite word");
      const std::size_t start = in_.offset();
      parts.push_back(withSuffixes(primary(), start));
      if (!in_.alphabet().find("·")) in_.take({"·"});
    } while (!in_.atEnd() && !seesUnion(parts.back()) && !in_.sees(")") && !seesFullStop(parts.back()));
    return listOf(Kind::Concatenation, std::move(parts), begin);
  }

  bool seesFullStop(const Regex& before) const { return before.infinite && trimmed(in_.rest()) == "."; }

  /// `{0,1}` or `[01]`, after the opening bracket.
  Regex oneOfLetters(std::string_view closing, std::size_t begin) {
    std::vector<Regex> letters;
    do {
      const std::size_t start = in_.offset();
      const Letter letter = takeOneLetter();
      letters.push_back({.kind = Kind::Single, .letter = letter, .span = in_.since(start)});
      in_.take({","});
    } while (!in_.take({closing}));
    return listOf(Kind::Union, std::move(letters), begin);
  }

  Letter takeOneLetter() {
    const std::size_t begin = in_.offset();
    if (const std::optional<Letter> letter = in_.takeLeadingLetter()) return *letter;
    if (const std::string_view name = in_.signedName(); !name.empty()) {
      const std::string_view unknown =
          in_.alphabet().isCompact() && name[0] != '-' ? characterAt(name, 0) : name;
      in_.refuseLetter(unknown, {begin, begin + unknown.size()});
    }
    in_.expected("a letter (" + in_.alphabet().listed() + "), '.' or '('");
  }

  bool takeSign(std::string_view sign) { return !in_.alphabet().find(sign) && in_.takePrefix({sign}); }

  Regex primary() {
    const std::size_t begin = in_.offset();
    if (in_.take({"("})) {
      Regex inner = alternatives();
      in_.require(")", "')'");
      return inner;
    }
    if (in_.take({"."}) || takeSign("Σ")) return {.kind = Kind::Any, .span = in_.since(begin)};
    if (takeSign("{")) return oneOfLetters("}", begin);
    if (takeSign("[")) return oneOfLetters("]", begin);
    if (takeSign("ε")) {
      return {.kind = Kind::Repeat, .most = 0, .operands = {Regex{}}, .height = 1, .span = in_.since(begin)};
    }
    if (in_.sees("ω") && !in_.alphabet().find("ω")) in_.expected("'^' before ω");
    const Letter letter = takeOneLetter();
    return {.kind = Kind::Single, .letter = letter, .span = in_.since(begin)};
  }

  Regex withSuffixes(Regex operand, std::size_t begin) {
    const std::size_t suffixBegin = in_.offset();
    if (operand.infinite && in_.sees("+")) return operand;
    std::optional<Regex> outer = takeSuffix();
    if (!outer) return operand;
    if (operand.infinite) in_.fail("an infinite word cannot be repeated", in_.since(suffixBegin));
    outer->height = operand.height + 1;
    if (outer->height > FormulaScanner::deepestNesting) in_.refuseNesting();
    outer->operands.push_back(std::move(operand));
    outer->span = in_.since(begin);
    return withSuffixes(std::move(*outer), begin);
  }

  std::optional<Regex> takeSuffix() {
    const std::size_t begin = in_.offset();
    if (in_.take({"*"})) return Regex{.kind = Kind::Repeat};
    if (in_.take({"+"})) {
      if (!in_.atEnd() && !Scanner(in_).take({")", "|", "∪", "^", "*", "?", "+"}))
        infixPluses_.push_back(begin);
      return Regex{.kind = Kind::Repeat, .least = 1};
    }
    if (in_.take({"?"})) return Regex{.kind = Kind::Repeat, .most = 1};
    if (in_.take({"^"})) return takePower();
    if (takeSign("⁺")) return Regex{.kind = Kind::Repeat, .least = 1};
    if (takeSign("ω") || takeSign("ʷ")) return Regex{.kind = Kind::Omega, .infinite = true};
    if (!in_.alphabet().find(characterAt(in_.rest(), 0))) {
      if (const std::string raised = in_.takeSuperscript(); !raised.empty()) {
        if (raised.size() > 9 || raised[0] == '-')
          in_.fail("expected a power from 0 to 999999999", in_.since(begin));
        const auto count = static_cast<std::uint32_t>(std::stoul(raised));
        return Regex{.kind = Kind::Repeat, .least = count, .most = count};
      }
    }
    // LaTeX's \{0,1\} is a set of letters.
    if (!in_.sees("{") || in_.typed({begin, begin + 1}) != "{") return std::nullopt;
    if (Scanner ahead = in_; ahead.take({"{"}) && !ahead.seesNumber()) return std::nullopt;
    in_.advance(1);
    Regex repeat{.kind = Kind::Repeat, .least = in_.takeNumber("a number")};
    if (!in_.take({","})) {
      repeat.most = repeat.least;
    } else if (!in_.sees("}")) {
      repeat.most = in_.takeNumber("a number or '}'");
    }
    in_.require("}", "'}'");
    if (repeat.most && *repeat.most < repeat.least)
      in_.fail("expected the smaller number first", in_.since(begin));
    const std::string_view bounds = in_.plain(in_.since(begin));
    if (bounds == "{0,1}" && in_.alphabet().find("0") && (in_.sees("^") || in_.sees("*"))) {
      in_.note("After something, {0,1} means “at most once”. Either letter is written (0|1).",
               in_.since(begin), "(0|1)");
    }
    return repeat;
  }

  /// After the `^` of `^w`, `^*`, `^+`, `^3` or `^{12}`.
  Regex takePower() {
    const bool braced = in_.take({"{"});
    const std::size_t begin = in_.offset();
    Regex power{.kind = Kind::Repeat};
    if (in_.takePrefix({"w", "ω", "∞", "omega"})) {
      power = {.kind = Kind::Omega, .infinite = true};
    } else if (in_.take({"+"})) {
      power.least = 1;
    } else if (!in_.take({"*"})) {
      power.most = power.least = in_.takeNumber("w, ω, *, + or a number after '^'");
      const std::string digits(in_.plain(in_.since(begin)));
      if (!braced && digits.size() > 1 && in_.alphabet().find(digits.substr(1, 1))) {
        in_.note("The power is " + digits + ". If it is " + digits[0] + ", put a blank after that.",
                 in_.since(begin), digits.substr(0, 1) + " " + digits.substr(1));
      }
    }
    if (braced) in_.require("}", "'}'");
    return power;
  }

  FormulaScanner in_;
  std::string_view text_;
  std::vector<std::size_t> infixPluses_;  ///< Those between two operands.
};

}  // namespace

Regex parseRegex(std::string_view text, const Alphabet& alphabet) {
  return RegexParser(text, alphabet).whole();
}

}  // namespace sadic
