#include "core/sentences/expression_text.hpp"

#include <algorithm>

#include "core/analysis/expressions/elimination.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/deciding/sets/congenial.hpp"

namespace sadic {
namespace {

constexpr std::size_t longestExpression = 120;

class ExpressionWriter {
 public:
  ExpressionWriter(const Alphabet& names, std::string_view anyLetter) : names_(names), any_(anyLetter) {}

  enum class Binding : std::uint8_t { Union, Product, Power };

  /// In brackets, if it binds less tightly than its place needs.
  MathText written(const RegularExpression& x, Binding place) const {
    const auto bracketed = [place](Binding own, const MathText& text) {
      return own < place ? mathFormula("(@)", {text}) : text;
    };
    if (x.kind == Kind::Letter) return nameFormula(names_.name(x.letter));
    if (x.parts.empty()) return mathFormula(x.isNothing() ? "∅" : "ε");
    if (isAnyLetter(x)) return mathFormula(any_);
    if (x.kind == Kind::Union) return bracketed(Binding::Union, choices(x));
    if (x.kind == Kind::Product) return bracketed(Binding::Product, factors(x));
    MathText power = written(x.parts[0], Binding::Power);
    power += x.kind == Kind::Plus ? MathText{"⁺", "^{+}"} : mathFormula(x.kind == Kind::Star ? "*" : "^ω");
    return bracketed(Binding::Product, power);
  }

 private:
  using Kind = RegularExpression::Kind;

  bool isAnyLetter(const RegularExpression& x) const {
    return !any_.empty() && x.kind == Kind::Union && x.parts.size() == names_.size() &&
           std::ranges::all_of(x.parts,
                               [](const RegularExpression& part) { return part.kind == Kind::Letter; });
  }

  MathText choices(const RegularExpression& x) const {
    std::vector<MathText> parts;
    parts.reserve(x.parts.size());
    for (const RegularExpression& part : x.parts) parts.push_back(written(part, Binding::Union));
    return joined(parts, mathFormula(" | "));
  }

  MathText factors(const RegularExpression& x) const {
    std::vector<MathText> parts;
    for (auto from = x.parts.begin(); from != x.parts.end();) {
      const auto to = std::find_if(from, x.parts.end(), [&](const auto& part) { return part != *from; });
      const std::ptrdiff_t count = to - from;
      parts.push_back(powerFormula(written(*from, count > 1 ? Binding::Power : Binding::Product), count));
      from = to;
    }
    return joined(parts, MathText{" ", "\\,\\allowbreak "});
  }

  const Alphabet& names_;
  std::string_view any_;
};

SequenceStatement withoutExpression(std::size_t states) {
  const std::string size = counted(states, "state");
  return {Passage{paragraphOf(
              plainProse("No short expression was found for the accepted sequences: B has " + size + "."))},
          std::nullopt};
}

SequenceStatement statedBy(const MathText& prose, const MathText& expression) {
  return {Passage{paragraphOf(prose), itemOf(mathProse("$@$", {expression}))}, expression};
}

MathText setFormula(const Alphabet& names) {
  std::vector<MathText> members;
  members.reserve(names.size());
  for (const std::string& name : names.names()) members.push_back(nameFormula(name));
  return mathFormula("S = {@}", {joined(members, MathText{", ", ",\\allowbreak "})});
}

SequenceStatement statementOfClass(const VerdictAutomaton& machine, Budget& budget) {
  const MathText adjective = plainProse(adjectiveOf(machine.set.wordClass.value()));
  const auto expression = settlingExpression(machine, Verdict::Accept, longestExpression, budget);
  if (!expression) return withoutExpression(machine.size());
  const Alphabet names = machine.set.displayNames();
  const MathText formula = expressionFormula(*expression, names, "S");
  if (!machine.isOpen(0)) {
    const bool isAll = machine.outcome() == Outcome::All;
    return {Passage{paragraphOf(
                mathProse(isAll ? "Every @ word is accepted." : "No @ word is accepted.", {adjective}))},
            formula};
  }
  return statedBy(mathProse("The @ word of a valid sequence over $@$ is accepted exactly when the sequence "
                            "starts with a word of",
                            {adjective, setFormula(names)}),
                  formula);
}

SequenceStatement statementOfSet(const SetQuestion& question, const Automaton& b, Budget& budget) {
  const std::optional<RegularExpression> expression = expressionOf(b, longestExpression, budget);
  if (!expression) return withoutExpression(b.size());
  const Alphabet names = question.set.displayNames();
  const bool isGenerated = question.reading == Reading::Generated;
  std::string subject = question.isOverValidSequences() ? "valid "
                        : question.weaklyPrimitive      ? "weakly primitive "
                                                        : "";
  subject += isGenerated ? "congenial expansions" : "sequences";
  const MathText prose = mathProse("The @ over $@$@ that @ an accepted word are",
                                   {plainProse(subject), setFormula(names),
                                    plainProse(question.restriction ? " within the restriction" : ""),
                                    plainProse(isGenerated ? "generate" : "direct")});
  return statedBy(prose, isGenerated
                             ? expressionFormula(*expression, termAlphabet(names, question.set.alphabet))
                             : expressionFormula(*expression, names, names.find("S") ? "" : "S"));
}

}  // namespace

MathText expressionFormula(const RegularExpression& expression, const Alphabet& names,
                           std::string_view anyLetter) {
  return ExpressionWriter(names, anyLetter).written(expression, ExpressionWriter::Binding::Union);
}

SequenceStatement sequenceStatement(const FamilyQuestion& question, Budget& budget) {
  const std::shared_ptr<const Family> family = question.family(budget);
  if (const auto* wordClass = std::get_if<WordClass>(&*family))
    return statementOfClass(*question.ofAutomaton().verdicts(*wordClass, budget), budget);
  if (const auto* overSet = std::get_if<SetQuestion>(&*family))
    return statementOfSet(*overSet, *question.sequences(budget), budget);
  throw InputError("the words of a substitution are told by their start words, not by sequences");
}

}  // namespace sadic
