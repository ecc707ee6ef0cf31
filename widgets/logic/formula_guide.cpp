#include "widgets/logic/formula_guide.hpp"

namespace sadic {
namespace {

FormulaGuide ltlGuide() {
  return {"ltl",
          "LTL",
          {{"Never 000", "G !(0 & X 0 & X X 0)"},
           {"01010 occurs infinitely often", "G F (0 & X 1 & X X 0 & X X X 1 & X X X X 0)"},
           {"Every 1 is followed by 00", "G (1 -> X (0 & X 0))"},
           {"No 11 before the first 00", "!(1 & X 1) W (0 & X 0)"},
           {"The letter at position 5 is 1", "X X X X X 1"}},
          {{"0  \"a b\"  true", "the letter here"},
           {"X p", "p at the next position"},
           {"F p   G p", "p at some time; p always"},
           {"p U q   p W q", "p until q; W: or for ever"},
           {"p R q", "q up to and including any first p"},
           {"! & | -> <->", "not, and, or, implies, iff"},
           {"X[3] p   F[1..3] p", "p three steps on; in 1 to 3 steps"},
           {"always  until  xor", "operators in words"},
           {"<> [] && ||", "SPIN's F, G, and, or"}}};
}

FormulaGuide msoGuide() {
  return {
      "mso",
      "MSO",
      {{"Never 000", "!exists x. w[x] = 0 & w[x+1] = 0 & w[x+2] = 0"},
       {"Two 1 stand four apart, infinitely often", "∀x. ∃y. x < y ∧ w[y] = 1 ∧ w[y+4] = 1"},
       {"The word starts with a square of period 3", "forall x < 3. w[x] = w[x+3]"},
       {"The first 1 stands at an even position", "exists x. x % 2 = 0 & w[x] = 1 & forall y < x. w[y] = 0"},
       {"Every run of 0 between two 1 has even length",
        "def next(x, y) := x < y & w[x] = 1 &\n  w[y] = 1 &\n"
        "  forall z. x < z & z < y -> w[z] = 0;\n"
        "forall x, y. next(x, y) ->\n  x % 2 != y % 2"},
       {"An odd number of 1 before the first 00",
        "def odd(X) := 0 notin X & forall x.\n"
        "  x+1 in X <-> (x in X <-> w[x] = 0);\n"
        "def double(x) := w[x] = 0 & w[x+1] = 0;\n"
        "exists X, x. odd(X) & x in X & double(x) &\n"
        "  forall y < x. !double(y)"}},
      {{"w[x+1] = 0", "a letter; also w[x] != w[y]"},
       {"x < y+3   x % 5 = 2", "positions, counted from 0"},
       {"x in X   X sub Y", "sets, finite or infinite"},
       {"forall x.   ∀x.", "binds all that follows"},
       {"exists y > x.", "a quantifier with a bound"},
       {"! & | -> <->", "or ¬ ∧ ∨ → ↔"},
       {"def p(x, X) := …;", "names a predicate"}}};
}

FormulaGuide regexGuide() {
  return {"regex",
          "ω-regular expression",
          {{"Never 000", "(0{0,2} 1)^w"},
           {"Blocks 01 and 001 only", "(01 | 001)^w"},
           {"The letter at position 10 is 1", ".{10} 1 .^w"},
           {"The word starts with an odd number of 0", "(00)* 01 .^w"},
           {"From some point on, 0101…", "(0|1)* (01)^w"}},
          {{"0  \"a b\"  .", "a letter; any letter"},
           {"e f   e | f", "one after the other; either (not +)"},
           {"e*  e+  e?", "any number, one or more, at most one"},
           {"e{3}  e{2,5}", "three times; two to five times"},
           {"e^w  e^ω", "infinitely many times"}}};
}

FormulaGuide patternGuide() {
  return {"pattern",
          "Pattern",
          {{"Never 000", "never 000"},
           {"01010 occurs infinitely often", "recurs 01010"},
           {"The letter at position 10 is 1", "letter 1 at 10"},
           {"An odd number of 1 from each 00 to the next", "gaps 00,1,1,2"}},
          {{"0100", "a factor; occurrences may overlap"},
           {"up down", "blanks separate longer letters"},
           {"0, 1, 2, …", "positions are counted from 0"},
           {"gaps", "the v that end after the end of one u, up to the end of the next u, number a mod b"}}};
}

}  // namespace

const std::vector<FormulaGuide>& formulaGuides() {
  static const std::vector guides{ltlGuide(), msoGuide(), regexGuide(), patternGuide()};
  return guides;
}

QString reminderOf(const FormulaGuide& guide) {
  QString rows;
  for (const auto& [syntax, meaning] : guide.rules) {
    rows +=
        QString("<tr><td style='white-space:pre; padding-right:1em'><code>%1</code>  </td><td>%2</td></tr>")
            .arg(syntax.toHtmlEscaped(), meaning.toHtmlEscaped());
  }
  return "<table cellspacing='2'>" + rows + "</table>";
}

}  // namespace sadic
