#include "core/automata/logic/mso_comparison_parser.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sadic {
namespace {

using ReadingKind = MsoReading::Kind;

MsoVariable takeBoundVariable(FormulaScanner& in, const MsoScope& scope) {
  const std::size_t begin = in.offset();
  const std::string name(in.takeName());
  const auto bound =
      std::find_if(scope.rbegin(), scope.rend(), [&](const auto& entry) { return entry.first == name; });
  if (bound == scope.rend()) {
    in.fail("the variable " + inQuotes(name) + " is free: expected 'forall' or 'exists' to bind it",
            in.since(begin));
  }
  return bound->second;
}

std::optional<MsoComparison::Relation> takeRelation(FormulaScanner& in) {
  if (in.sees("<->") || in.sees("<-->") || in.sees("<=>") || in.sees("=>")) return std::nullopt;
  if (in.take({"<=", "≤"})) return {{.less = true, .equal = true}};
  if (in.take({">=", "≥"})) return {{.equal = true, .greater = true}};
  if (in.take({"!=", "~=", "/=", "<>", "≠"})) return {{.less = true, .greater = true}};
  if (in.take({"==", "="})) return {{.equal = true}};
  if (in.take({"<"})) return {{.less = true}};
  if (in.take({">"})) return {{.greater = true}};
  return std::nullopt;
}

/// `w[x]`, `w(x)` or `w_{x}`.
bool seesWordAt(Scanner ahead) {
  return ahead.sees("w_{") || (ahead.take({"w"}) && (ahead.sees("[") || ahead.sees("(")));
}

MsoReading takeLetterReading(FormulaScanner& in, const MsoScope& scope) {
  if (!seesWordAt(in)) return {.kind = ReadingKind::Constant, .number = in.takeLetter()};
  in.takeName();
  const std::string_view closing = in.sees("[") ? "]" : in.sees("(") ? ")" : "}";
  in.advance(1);
  const MsoTerm at = takeTerm(in, scope);
  in.require(closing, inQuotes(closing));
  return {.kind = ReadingKind::LetterAt, .at = at};
}

MsoReading takeNumberReading(FormulaScanner& in, const MsoScope& scope) {
  const bool bracketed = in.take({"("});
  const MsoTerm at = takeTerm(in, scope);
  if (bracketed) in.require(")", "')'");
  if (!in.take({"%", "mod"})) return {.kind = ReadingKind::Position, .at = at};
  const std::size_t begin = in.offset();
  const std::uint32_t modulus = in.takeNumber("a modulus");
  if (modulus == 0) in.fail("the modulus cannot be zero", in.since(begin));
  return {.kind = ReadingKind::Residue, .at = at, .number = modulus};
}

/// Beside a residue, a number is not a position.
void compareWithResidue(MsoReading& side, const FormulaScanner& in, TextSpan span) {
  if (side.kind != ReadingKind::Position) return;
  if (side.at.variable) in.fail("expected a residue to be compared with a number or another residue", span);
  side = {.kind = ReadingKind::Constant, .number = side.at.offset};
}

}  // namespace

bool namesSet(std::string_view name) { return !name.empty() && name.front() >= 'A' && name.front() <= 'Z'; }

bool seesLetterBeforeWord(FormulaScanner ahead) {
  if (ahead.sees("\"")) return true;
  if (ahead.signedName().empty()) return false;
  ahead.advance(ahead.signedName().size());
  return takeRelation(ahead) && seesWordAt(ahead);
}

MsoVariable takeSetVariable(FormulaScanner& in, const MsoScope& scope) {
  if (!namesSet(in.name())) in.expected("a set, such as X");
  return takeBoundVariable(in, scope);
}

MsoTerm takeTerm(FormulaScanner& in, const MsoScope& scope) {
  const std::size_t begin = in.offset();
  MsoTerm term;
  do {
    if (in.seesNumber() || term.variable) {
      const std::uint32_t summand = in.takeNumber("a number (positions cannot be added to each other)");
      if (term.offset > INT32_MAX - summand) in.fail("this sum is too large", in.since(begin));
      term.offset += summand;
    } else if (in.name().empty() || namesSet(in.name()) || seesWordAt(in)) {
      in.expected("a position, such as x, 3 or x+3");
    } else {
      term.variable = takeBoundVariable(in, scope);
    }
  } while (in.take({"+"}));
  if (in.sees("-") && !in.sees("->") && !in.sees("-->")) {
    in.fail("positions cannot be subtracted from: for y = x-1, write y+1 = x",
            {in.offset(), in.offset() + 1});
  }
  return term;
}

MsoComparison membership(const MsoTerm& term, MsoVariable set) {
  return {{.kind = ReadingKind::Membership, .at = term, .set = set},
          {.equal = true},
          {.kind = ReadingKind::Constant, .number = 1}};
}

MsoComparison takeComparison(FormulaScanner& in, const MsoScope& scope) {
  const std::size_t begin = in.offset();
  const bool ofLetters = seesWordAt(in) || seesLetterBeforeWord(in);
  const auto takeReading = ofLetters ? takeLetterReading : takeNumberReading;
  MsoReading left = takeReading(in, scope);
  if (left.kind == ReadingKind::Position) {
    const bool inside = in.take({"in", "∈"});
    if (inside || in.take({"notin", "∉"})) {
      MsoComparison comparison = membership(left.at, takeSetVariable(in, scope));
      comparison.right.number = inside ? 1 : 0;
      return comparison;
    }
  }
  const std::optional<MsoComparison::Relation> relation = takeRelation(in);
  if (!relation) in.expected(ofLetters ? "= or !=" : "one of < <= = != >= > in");
  MsoReading right = takeReading(in, scope);
  if (left.kind == ReadingKind::Residue) compareWithResidue(right, in, in.since(begin));
  if (right.kind == ReadingKind::Residue) compareWithResidue(left, in, in.since(begin));
  return {left, *relation, right};
}

}  // namespace sadic
