#include "core/automata/logic/ltl_syntax.hpp"

#include "core/automata/logic/connective_parser.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

std::size_t sizeOfLtl(const LtlFormula& formula) {
  std::size_t size = 1 + formula.letters.size() / 16;
  for (const LtlFormula& operand : formula.operands) size += sizeOfLtl(operand);
  return size;
}

/// Operators need no blanks around them, as in `GF0`, but a name that is a letter is never split.
class LtlParser : ConnectiveParser<LtlFormula> {
 public:
  using ConnectiveParser::ConnectiveParser;

  LtlFormula whole() {
    in_.take({"LTLSPEC"});
    // SPIN's `ltl name { … }`.
    Scanner ahead = in_;
    const bool isBlock = ahead.take({"ltl"}) && (ahead.takeName(), ahead.take({"{"}));
    if (isBlock) in_.advance(ahead.offset() - in_.offset());
    LtlFormula result = formula();
    if (isBlock) in_.require("}", "a connective or '}'");
    in_.take({";", "."});
    if (!in_.atEnd()) {
      refusePastOperator({"S", "T", "since"});
      in_.expected("a connective, U, R, W or the end of the formula");
    }
    return result;
  }

 private:
  /// From now + `first` to now + `last`, or for ever.
  struct Steps {
    std::uint32_t first = 0;
    std::optional<std::uint32_t> last;
  };

  bool takeExclusiveOr() override { return in_.take({"^"}) || ConnectiveParser::takeExclusiveOr(); }

  LtlFormula conjunct() override {
    const std::size_t begin = in_.offset();
    LtlFormula left = unary();
    const std::optional<Kind> kind = takeBinaryOperator();
    const bool isStrongRelease = !kind && takeOperator({"strongrelease"}, {"M"});
    if (!kind && !isStrongRelease) return left;
    const Scanner::Level level(in_);
    LtlFormula right = conjunct();
    if (kind) return node(*kind, begin, std::move(left), std::move(right));
    return node(Kind::Not, begin,
                node(Kind::WeakUntil, begin, node(Kind::Not, begin, std::move(left)),
                     node(Kind::Not, begin, std::move(right))));
  }

  LtlFormula unary() {
    const std::size_t begin = in_.offset();
    if (const std::optional<Kind> kind = takeUnaryOperator()) {
      const std::optional<Steps> steps = *kind == Kind::Not ? std::nullopt : takeSteps(*kind);
      const Scanner::Level level(in_, steps ? 1 + steps->last.value_or(steps->first) : 1);
      LtlFormula operand = unary();
      return steps ? during(*kind, *steps, begin, std::move(operand))
                   : node(*kind, begin, std::move(operand));
    }
    if (in_.take({"("})) return bracketed();
    if (const std::optional<Kind> constant = takeConstant()) return node(*constant, begin);
    std::optional<std::vector<Letter>> letters = in_.takeProposition();
    if (!letters) letters = {takeAtom()};
    LtlFormula atom = node(Kind::Atom, begin);
    atom.letters = std::move(*letters);
    return atom;
  }

  /// Spot's `X[3]`, `F[1..3]` and `G[2..]`, NuSMV's `F[1,3]`, and `X^3`.
  std::optional<Steps> takeSteps(Kind kind) {
    const std::size_t begin = in_.offset();
    if (kind == Kind::Next && in_.take({"^"})) {
      const bool braced = in_.take({"{"});
      const std::uint32_t count = in_.takeNumber("a number of steps");
      if (braced) in_.require("}", "'}'");
      return Steps{count, count};
    }
    if (kind == Kind::Next && in_.take({"[!]"})) return std::nullopt;
    if (in_.sees("[]") || !in_.take({"["})) return std::nullopt;
    Steps steps{in_.sees("..") || in_.sees(":") ? 0 : in_.takeNumber("a number of steps"), std::nullopt};
    if (kind == Kind::Next || !in_.take({"..", ":", ",", "to"})) {
      steps.last = steps.first;
    } else if (!in_.take({"$", "inf", "∞"}) && !in_.sees("]") && !in_.sees("!")) {
      steps.last = in_.takeNumber("a number or ']'");
    }
    in_.take({"!"});  // On infinite words, a strong next is a next.
    in_.require("]", "']'");
    if (steps.last && *steps.last < steps.first)
      in_.fail("expected the smaller number first", in_.since(begin));
    return steps;
  }

  /// `F[1..2] a` is `X (a | X a)`.
  LtlFormula during(Kind kind, Steps steps, std::size_t begin, LtlFormula operand) {
    constexpr std::size_t mostCopied = 100'000;
    const std::size_t copies = steps.last.value_or(steps.first) - steps.first;
    copied_ += copies == 0 ? 0 : copies * sizeOfLtl(operand);
    if (copied_ > mostCopied) {
      in_.fail("written out, the ranges are past the limit of " + counted(mostCopied, "operator"),
               in_.since(begin));
    }
    LtlFormula result = copies == 0 ? std::exchange(operand, {}) : operand;
    if (!steps.last) result = node(kind, begin, std::move(result));
    for (std::size_t i = 0; i < copies; ++i) {
      result = node(kind == Kind::Always ? Kind::And : Kind::Or, begin, operand,
                    node(Kind::Next, begin, std::move(result)));
    }
    for (std::size_t i = 0; i < steps.first; ++i) result = node(Kind::Next, begin, std::move(result));
    return result;
  }

  Letter takeAtom() {
    const std::size_t begin = in_.offset();
    std::string_view name = in_.signedName();
    if (!seesAtom()) refusePastOperator({"Y", "Z", "O", "H", "once", "previous", "historically"});
    const std::optional<Letter> letter = in_.takeLeadingLetter();
    const std::size_t taken = letter ? in_.since(begin).end - begin : 0;
    if (taken < name.size() && (!letter || name.find_first_of("URWVM", taken) != taken)) {
      if (name.size() > 2 && name.find_first_of("URWVM") == 1) name = name.substr(0, 1);
      in_.refuseLetter(name, {begin, begin + name.size()});
    }
    if (!letter) in_.expected("a letter (" + in_.alphabet().listed() + "), true, false, !, X, F, G or '('");
    return *letter;
  }

  void refusePastOperator(Scanner::Spellings operators) const {
    FormulaScanner ahead = in_;
    if (!ahead.take(operators) || seesEndOfOperand(ahead)) return;
    in_.fail(
        "LTL here has no operators of the past; MSO can speak of earlier positions, as in exists y < x. w[y] "
        "= 1",
        ahead.since(in_.offset()));
  }

  static bool seesEndOfOperand(FormulaScanner ahead) {
    return ahead.atEnd() ||
           ahead.take({")", "&", "|", "->", "=>", "<->", "<=>", "∧", "∨", "/\\", "\\/", "⊕", ";"}) ||
           (!ahead.alphabet().find(ahead.name()) &&
            (ahead.take({"U", "R", "W", "V", "M"}) ||
             ahead.takeWord({"and", "or", "xor", "implies", "iff", "until"})));
  }

  /// A letter named X, F or G is the operator when an operand follows it.
  bool seesLetter() const {
    const std::string_view name = in_.name();
    if (!seesAtom()) return false;
    if (name != "X" && name != "F" && name != "G") return true;
    FormulaScanner ahead = in_;
    ahead.advance(1);
    return seesEndOfOperand(ahead);
  }

  /// A word in any letter case, or a sign, which may be the start of a name.
  bool takeOperator(Scanner::Spellings words, Scanner::Spellings signs) {
    return in_.takeWord(words) || in_.takePrefix(signs);
  }

  std::optional<Kind> takeUnaryOperator() {
    if (takeNegation()) return Kind::Not;
    if (seesLetter() || lowerCase(in_.name()) == "false") return std::nullopt;
    if (takeOperator({"next"}, {"X", "○", "◯"})) return Kind::Next;
    if (takeOperator({"eventually", "finally"}, {"F", "<>", "◇", "◊"})) return Kind::Eventually;
    if (takeOperator({"always", "globally"}, {"G", "[]", "□"})) return Kind::Always;
    return std::nullopt;
  }

  std::optional<Kind> takeBinaryOperator() {
    if (takeOperator({"weakuntil", "unless"}, {"W"})) return Kind::WeakUntil;
    if (takeOperator({"until", "stronguntil"}, {"U"})) return Kind::Until;
    if (takeOperator({"release", "releases"}, {"R", "V"})) return Kind::Release;
    return std::nullopt;
  }

  std::size_t copied_ = 0;
};

}  // namespace

LtlFormula parseLtl(std::string_view text, const Alphabet& alphabet) {
  return LtlParser(text, alphabet).whole();
}

}  // namespace sadic
