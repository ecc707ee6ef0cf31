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
    while (in_.take({"def"})) definition();
    MsoFormula body = formula();
    if (!in_.atEnd()) in_.expected("a connective or the end of the formula");
    return {std::move(predicates_), std::move(body)};
  }

 private:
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

  MsoVariable bind() {
    const std::string_view name = takeNewName("a variable");
    return scope_.emplace_back(name, MsoVariable{variableCount_++, namesSet(name)}).second;
  }

  MsoVariable bindParameter() {
    if (std::ranges::count(scope_, in_.name(), &MsoScope::value_type::first) > 0) {
      in_.expected("a parameter that is not listed yet");
    }
    return bind();
  }

  MsoFormula conjunct() override {
    const std::size_t begin = in_.offset();
    if (takeNegation()) {
      const FormulaScanner::Level level(in_);
      MsoFormula operand = conjunct();
      return node(Kind::Not, begin, std::move(operand));
    }
    if (in_.take({"forall", "∀"})) return quantified(Kind::Forall, begin);
    if (in_.take({"exists", "∃"})) return quantified(Kind::Exists, begin);
    if (in_.take({"true", "⊤"})) return node(Kind::True, begin);
    if (in_.take({"false", "⊥"})) return node(Kind::False, begin);
    if (!seesBracketedTerm() && in_.take({"("})) return bracketed();
    if (seesCall()) return call();
    if (in_.name().empty() && !in_.sees("(") && !in_.sees("\"")) {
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
    if (ahead.sees("(")) return true;
    return predicateNamed_.contains(name) && !ahead.sees("[") &&
           std::ranges::count(scope_, name, &MsoScope::value_type::first) == 0;
  }

  /// `forall x, y. …`, or with a bound on the last variable: `exists y > x. …`, `forall x in X. …`.
  MsoFormula quantified(Kind kind, std::size_t begin) {
    const std::size_t outerScope = scope_.size();
    std::vector<MsoVariable> variables;
    std::size_t lastVariable = 0;
    do {
      lastVariable = in_.offset();
      variables.push_back(bind());
    } while (in_.take({","}));
    std::optional<MsoFormula> bound;
    if (FormulaScanner(in_).take({"<", ">", "≤", "≥", "in", "∈", "sub", "⊆"})) {
      in_.rewind(lastVariable);
      bound = atom();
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
    const bool differs = !subset && in_.take({"!=", "≠"});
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
