#include "core/automata/logic/ltl_syntax.hpp"

#include "core/automata/logic/connective_parser.hpp"

namespace sadic {
namespace {

/// Operators need no blanks around them, as in `GF0`, but a name that is a letter is never split.
class LtlParser : ConnectiveParser<LtlFormula> {
 public:
  using ConnectiveParser::ConnectiveParser;

  LtlFormula whole() {
    LtlFormula result = formula();
    if (!in_.atEnd()) in_.expected("a connective, U, R, W or the end of the formula");
    return result;
  }

 private:
  LtlFormula conjunct() override {
    const std::size_t begin = in_.offset();
    LtlFormula left = unary();
    const std::optional<Kind> kind = takeBinaryOperator();
    if (!kind) return left;
    const FormulaScanner::Level level(in_);
    LtlFormula right = conjunct();
    return node(*kind, begin, std::move(left), std::move(right));
  }

  LtlFormula unary() {
    const std::size_t begin = in_.offset();
    if (const std::optional<Kind> kind = takeUnaryOperator()) {
      const FormulaScanner::Level level(in_);
      LtlFormula operand = unary();
      return node(*kind, begin, std::move(operand));
    }
    if (in_.take({"("})) return bracketed();
    if (in_.take({"true", "⊤"})) return node(Kind::True, begin);
    if (in_.take({"false", "⊥"})) return node(Kind::False, begin);
    const Letter letter = takeAtom();
    LtlFormula atom = node(Kind::Atom, begin);
    atom.letter = letter;
    return atom;
  }

  Letter takeAtom() {
    const std::size_t begin = in_.offset();
    const std::string_view name = in_.name();
    const std::optional<Letter> letter = in_.takeLeadingLetter();
    const std::size_t taken = letter ? in_.since(begin).end - begin : 0;
    if (taken < name.size() && (!letter || name.find_first_of("URWV", taken) != taken)) {
      in_.refuseLetter(name, {begin, begin + name.size()});
    }
    if (!letter) in_.expected("a letter (" + in_.alphabet().listed() + "), true, false, !, X, F, G or '('");
    return *letter;
  }

  bool takeCapital(std::string_view capital) {
    if (!in_.sees(capital)) return false;
    in_.advance(capital.size());
    return true;
  }

  /// A letter named X, F or G is the operator when an operand follows it.
  bool seesLetter() const {
    const std::string_view name = in_.name();
    if (!in_.alphabet().find(name)) return false;
    if (name != "X" && name != "F" && name != "G") return true;
    FormulaScanner ahead = in_;
    ahead.advance(1);
    return ahead.atEnd() ||
           ahead.take(
               {")", "&", "|", "->", "=>", "<->", "<=>", "∧", "∨", "→", "⇒", "↔", "⇔", "/\\", "\\/"}) ||
           (!in_.alphabet().find(ahead.name()) && ahead.take({"U", "R", "W", "V"}));
  }

  std::optional<Kind> takeUnaryOperator() {
    if (takeNegation()) return Kind::Not;
    if (seesLetter()) return std::nullopt;
    if (takeCapital("X") || in_.take({"○", "◯"})) return Kind::Next;
    if (takeCapital("F") || in_.take({"<>", "◇", "◊"})) return Kind::Eventually;
    if (takeCapital("G") || in_.take({"[]", "□"})) return Kind::Always;
    return std::nullopt;
  }

  std::optional<Kind> takeBinaryOperator() {
    if (takeCapital("U")) return Kind::Until;
    if (takeCapital("R") || takeCapital("V")) return Kind::Release;
    if (takeCapital("W")) return Kind::WeakUntil;
    return std::nullopt;
  }
};

}  // namespace

LtlFormula parseLtl(std::string_view text, const Alphabet& alphabet) {
  return LtlParser(text, alphabet).whole();
}

}  // namespace sadic
