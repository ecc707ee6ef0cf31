#include "core/automata/logic/mso_syntax.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "core/automata/logic/connective_parser.hpp"
#include "core/automata/logic/mso_comparison_parser.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

class MsoParser : ConnectiveParser<MsoFormula> {
 public:
  using ConnectiveParser::ConnectiveParser;

  MsoSentence whole() {
    if (in_.takePrefix({"ws1s;"})) noteFiniteSets(in_.since(0));
    while (takeDefinitionKeyword()) definition();
    MsoFormula body = formula();
    in_.take({";", "."});
    if (!in_.atEnd()) in_.expected("a connective or the end of the formula");
    return {std::move(predicates_), std::move(body)};
  }

 private:
  /// MONA's `pred` and `macro` are not reserved, so a predicate may have such a name.
  bool takeDefinitionKeyword() {
    if (Scanner ahead = in_; ahead.take({"pred", "macro"}) && !ahead.name().empty() && !seesCall()) {
      in_.takeName();
      return true;
    }
    return in_.take({"def"});
  }

  void noteFiniteSets(TextSpan span) const {
    in_.note(
        "Sets may be infinite here, while MONA's are finite. X is finite if exists n. forall x in X. x < n.",
        span);
  }

  void definition() {
    const std::size_t begin = in_.offset();
    const std::string_view name = takeNewName("the name of a predicate");
    if (predicateNamed_.contains(name)) in_.fail(inQuotes(name) + " is already defined", in_.since(begin));
    MsoPredicate predicate;
    if (in_.take({"("}) && !in_.take({")"})) {
      do {
        predicate.parameters.push_back(bindParameter());
      } while (in_.take({","}));
      in_.require(")", "',' or ')'");
    }
    if (!in_.take({":=", "="})) in_.expected("':='");
    predicate.body = formula();
    in_.require(";", "a connective, or ';' to end the definition");
    scope_.clear();
    predicateNamed_.emplace(name, predicates_.size());
    predicates_.push_back(std::move(predicate));
  }

  std::string_view takeNewName(std::string_view expectation) {
    static constexpr auto keywords = std::to_array<std::string_view>(
        {"", "def", "exists", "false", "forall", "in", "mod", "notin", "sub", "true"});
    if (in_.seesNumber() || std::ranges::count(keywords, in_.name()) > 0) in_.expected(expectation);
    return in_.takeName();
  }

  /// MONA declares whether a variable is a set; here its name tells.
  MsoVariable bind(std::optional<bool> declaredSet = {}) {
    const std::size_t begin = in_.offset();
    const std::string_view name = takeNewName("a variable");
    if (declaredSet && *declaredSet != namesSet(name)) {
      std::string other(name);
      if (isLatinLetter(other[0])) other[0] = static_cast<char>(other[0] ^ ('a' ^ 'A'));
      in_.fail(
          std::string(*declaredSet ? "the name of a set starts" : "the name of a position does not start") +
              " with a capital from A to Z" + (other == name ? "" : ": write " + inQuotes(other)),
          in_.since(begin));
    }
    return scope_.emplace_back(name, MsoVariable{variableCount_++, namesSet(name)}).second;
  }

  MsoVariable bindParameter() {
    std::optional<bool> declaredSet;
    if (Scanner ahead = in_; ahead.take({"var1", "var2"}) && !ahead.name().empty())
      declaredSet = in_.takeName() == "var2";
    if (std::ranges::count(scope_, in_.name(), &MsoScope::value_type::first) > 0) {
      in_.expected("a parameter that is not listed yet");
    }
    return bind(declaredSet);
  }

  MsoFormula conjunct() override {
    const std::size_t begin = in_.offset();
    if (takeNegation()) {
      const FormulaScanner::Level level(in_);
      MsoFormula operand = conjunct();
      return node(Kind::Not, begin, std::move(operand));
    }
    if (in_.take({"forall", "Forall", "FORALL", "∀"})) return quantified(Kind::Forall, begin);
    if (in_.take({"exists", "Exists", "EXISTS", "∃"})) return quantified(Kind::Exists, begin);
    if (Scanner ahead = in_;
        !seesCall() && !ahead.takeName().empty() && !ahead.name().empty() && !isBound(in_.name())) {
      if (in_.take({"all2", "ex2"})) {
        noteFiniteSets(in_.since(begin));
        return quantified(in_.plain(in_.since(begin)) == "ex2" ? Kind::Exists : Kind::Forall, begin, true);
      }
      if (in_.take({"all1"})) return quantified(Kind::Forall, begin, false);
      if (in_.take({"ex1"})) return quantified(Kind::Exists, begin, false);
      if (in_.take({"all0", "ex0", "var0", "var1", "var2", "let0", "let1", "let2"})) {
        in_.fail("of MONA's binders, only all1, ex1, all2 and ex2 are read; w is the one free variable",
                 in_.since(begin));
      }
    }
    if (!seesLetterBeforeWord(in_)) {
      if (const std::optional<Kind> constant = takeConstant()) return node(*constant, begin);
    }
    if (seesAtomCall()) return atomCall();
    if (!seesBracketedTerm() && in_.take({"("})) return bracketed();
    if (seesCall()) return call();
    if (in_.signedName().empty() && !in_.sees("(") && !in_.sees("\"")) {
      in_.expected("a formula, such as w[x] = 1 or x < y");
    }
    return atom();
  }

  /// Whether this is the start of `(x+1) % 3 = 0`.
  bool seesBracketedTerm() const {
    FormulaScanner ahead = in_;
    if (!ahead.take({"("})) return false;
    while (!ahead.takeName().empty() && ahead.take({"+"})) {
    }
    return ahead.take({")"}) && ahead.take({"%", "mod"});
  }

  bool seesCall() const {
    FormulaScanner ahead = in_;
    const std::string_view name = ahead.takeName();
    if (name.empty() || in_.seesNumber()) return false;
    if (ahead.sees("(")) return name != "w" || predicateNamed_.contains(name);
    return predicateNamed_.contains(name) && !ahead.sees("[") && !isBound(name);
  }

  bool isBound(std::string_view name) const {
    return std::ranges::count(scope_, name, &MsoScope::value_type::first) > 0;
  }

  bool seesAtomCall() const {
    Scanner ahead = in_;
    const std::string_view name = ahead.takeName();
    if (!ahead.sees("(") || name == "w" || predicateNamed_.contains(name)) return false;
    return isBound(name) ? namesSet(name) : seesAtom();
  }

  /// `X(x)` for a set, and `a(x)` for a letter or a proposition.
  MsoFormula atomCall() {
    const std::size_t begin = in_.offset();
    const std::optional<MsoVariable> set =
        isBound(in_.name()) ? std::optional(takeSetVariable(in_, scope_)) : std::nullopt;
    std::optional<std::vector<Letter>> letters = set ? std::vector<Letter>() : in_.takeProposition();
    if (!letters) letters = {in_.takeLetter()};
    in_.require("(", "'('");
    const MsoTerm at = takeTerm(in_, scope_);
    in_.require(")", "')'");
    if (set) return comparing(begin, membership(at, *set));
    MsoFormula any = node(letters->empty() ? Kind::False : Kind::Or, begin);
    any.operands.reserve(letters->size());
    for (const Letter letter : *letters) {
      any.operands.push_back(comparing(
          begin, {{.kind = MsoReading::Kind::LetterAt, .at = at}, {.equal = true}, {.number = letter}}));
    }
    return any;
  }

  /// `forall x, y. …`, or with a bound on the last variable: `exists y > x. …`, `forall x in X. …`.
  MsoFormula quantified(Kind kind, std::size_t begin, std::optional<bool> declaredSets = {}) {
    const std::size_t outerScope = scope_.size();
    std::vector<MsoVariable> variables;
    std::size_t lastVariable = 0;
    do {
      lastVariable = in_.offset();
      variables.push_back(bind(declaredSets));
    } while (in_.take({","}));
    std::optional<MsoFormula> bound;
    if (FormulaScanner(in_).take({"<", ">", "≤", "≥", "in", "∈", "sub", "⊆"})) {
      in_.rewind(lastVariable);
      bound = atom();
    } else if (in_.take({"where"})) {
      bound = formula();
    }
    if (!in_.take({".", ":"}) && !FormulaScanner(in_).take({"forall", "∀", "exists", "∃", "("})) {
      in_.expected("'.' after the variable");
    }
    MsoFormula body = formula();
    scope_.resize(outerScope);
    if (bound) {
      body =
          node(kind == Kind::Exists ? Kind::And : Kind::Implies, begin, std::move(*bound), std::move(body));
    }
    return binding(kind, begin, std::move(variables), std::move(body));
  }

  MsoFormula binding(Kind kind, std::size_t begin, std::vector<MsoVariable> variables, MsoFormula body) {
    MsoFormula result = node(kind, begin, std::move(body));
    result.variables = std::move(variables);
    return result;
  }

  MsoFormula comparing(std::size_t begin, const MsoComparison& comparison) {
    MsoFormula result = node(Kind::Compare, begin);
    result.comparison = comparison;
    return result;
  }

  MsoFormula atom() {
    const std::size_t begin = in_.offset();
    if (namesSet(in_.name()) && !seesLetterBeforeWord(in_)) return setComparison();
    const MsoComparison comparison = takeComparison(in_, scope_);
    return comparing(begin, comparison);
  }

  /// `X sub Y`, `X = Y` and `X != Y` say something of every position.
  MsoFormula setComparison() {
    const std::size_t begin = in_.offset();
    const MsoVariable left = takeSetVariable(in_, scope_);
    const bool subset = in_.take({"sub", "⊆"});
    const bool differs = !subset && in_.take({"!=", "~=", "≠"});
    if (!subset && !differs && !in_.take({"==", "="})) in_.expected("one of = != sub");
    const MsoVariable right = takeSetVariable(in_, scope_);
    const MsoVariable x{variableCount_++, false};
    MsoFormula everywhere =
        binding(Kind::Forall, begin, {x},
                node(subset ? Kind::Implies : Kind::Iff, begin, comparing(begin, membership({x}, left)),
                     comparing(begin, membership({x}, right))));
    if (differs) return node(Kind::Not, begin, std::move(everywhere));
    return everywhere;
  }

  /// `p(x+1)` is read as `exists z. z = x+1 & p(z)`.
  MsoFormula call() {
    const std::size_t begin = in_.offset();
    const std::string_view name = in_.takeName();
    const auto named = predicateNamed_.find(name);
    if (named == predicateNamed_.end()) {
      in_.fail(inQuotes(name) + " is not defined: expected 'def' to name it earlier", in_.since(begin));
    }
    const std::vector<MsoVariable>& parameters = predicates_[named->second].parameters;
    const std::string arity =
        " (" + inQuotes(name) + " takes " + counted(parameters.size(), "argument") + ")";
    std::vector<MsoVariable> arguments;
    std::vector<MsoVariable> auxiliaries;
    std::vector<MsoFormula> conjuncts;
    if (!parameters.empty() || in_.sees("(")) {
      in_.require("(", "'('" + arity);
      for (const MsoVariable parameter : parameters) {
        if (!arguments.empty()) in_.require(",", "','" + arity);
        arguments.push_back(parameter.isSet ? takeSetVariable(in_, scope_)
                                            : positionArgument(auxiliaries, conjuncts));
      }
      in_.require(")", "')'" + arity);
    }
    MsoFormula& called = conjuncts.emplace_back(node(Kind::Call, begin));
    called.predicate = named->second;
    called.variables = std::move(arguments);
    MsoFormula body = node(Kind::And, begin);
    body.operands = std::move(conjuncts);
    return binding(Kind::Exists, begin, std::move(auxiliaries), std::move(body));
  }

  MsoVariable positionArgument(std::vector<MsoVariable>& auxiliaries, std::vector<MsoFormula>& equations) {
    const std::size_t begin = in_.offset();
    const MsoTerm term = takeTerm(in_, scope_);
    if (term.variable && term.offset == 0) return *term.variable;
    const MsoVariable z = auxiliaries.emplace_back(MsoVariable{variableCount_++, false});
    constexpr auto position = MsoReading::Kind::Position;
    equations.push_back(comparing(begin, {{position, {z}}, {.equal = true}, {position, term}}));
    return z;
  }

  MsoScope scope_;
  std::uint32_t variableCount_ = 0;
  std::vector<MsoPredicate> predicates_;
  std::map<std::string_view, std::size_t> predicateNamed_;
};

}  // namespace

MsoSentence parseMso(std::string_view text, const Alphabet& alphabet) {
  return MsoParser(text, alphabet).whole();
}

}  // namespace sadic
