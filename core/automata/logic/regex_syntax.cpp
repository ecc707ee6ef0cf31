#include "core/automata/logic/regex_syntax.hpp"

#include <algorithm>
#include <utility>

#include "core/base/text.hpp"

namespace sadic {
namespace {

class RegexParser {
 public:
  RegexParser(std::string_view text, const Alphabet& alphabet)
      : in_(text, alphabet, FormulaScanner::Comments::None) {}

  Regex whole() {
    Regex result = alternatives();
    if (!in_.atEnd()) in_.expected("'|' or the end of the expression");
    if (!result.infinite) refuseFinite(result);
    return result;
  }

 private:
  using Kind = Regex::Kind;

  [[noreturn]] void refuseFinite(const Regex& part) const {
    in_.fail("these words are finite: expected ^w to make them infinite, as in 0 (01)^w", part.span);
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
    } while (in_.take({"|"}));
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
    } while (!in_.atEnd() && !in_.sees("|") && !in_.sees(")"));
    return listOf(Kind::Concatenation, std::move(parts), begin);
  }

  Regex primary() {
    const std::size_t begin = in_.offset();
    if (in_.take({"("})) {
      Regex inner = alternatives();
      in_.require(")", "')'");
      return inner;
    }
    if (in_.take({"."})) return {.kind = Kind::Any, .span = in_.since(begin)};
    if (const std::optional<Letter> letter = in_.takeLeadingLetter()) {
      return {.kind = Kind::Single, .letter = *letter, .span = in_.since(begin)};
    }
    if (const std::string_view name = in_.name(); !name.empty()) {
      const std::string_view unknown = in_.alphabet().isCompact() ? characterAt(name, 0) : name;
      in_.refuseLetter(unknown, {begin, begin + unknown.size()});
    }
    in_.expected("a letter (" + in_.alphabet().listed() + "), '.' or '('");
  }

  Regex withSuffixes(Regex operand, std::size_t begin) {
    const std::size_t suffixBegin = in_.offset();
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
    if (in_.take({"+"})) return Regex{.kind = Kind::Repeat, .least = 1};
    if (in_.take({"?"})) return Regex{.kind = Kind::Repeat, .most = 1};
    if (in_.take({"^"})) {
      if (!in_.sees("w") && !in_.sees("ω")) in_.expected("w or ω after '^' (a finite power is written {3})");
      in_.advance(in_.sees("w") ? 1 : std::string_view("ω").size());
      return Regex{.kind = Kind::Omega, .infinite = true};
    }
    if (!in_.take({"{"})) return std::nullopt;
    Regex repeat{.kind = Kind::Repeat, .least = in_.takeNumber("a number")};
    if (!in_.take({","})) {
      repeat.most = repeat.least;
    } else if (!in_.sees("}")) {
      repeat.most = in_.takeNumber("a number or '}'");
    }
    in_.require("}", "'}'");
    if (repeat.most && *repeat.most < repeat.least)
      in_.fail("expected the smaller number first", in_.since(begin));
    return repeat;
  }

  FormulaScanner in_;
};

}  // namespace

Regex parseRegex(std::string_view text, const Alphabet& alphabet) {
  return RegexParser(text, alphabet).whole();
}

}  // namespace sadic
