#include "core/addition/walnut/walnut_formula.hpp"

#include <algorithm>

#include "core/addition/syntax/arithmetic.hpp"
#include "core/addition/walnut/walnut_words.hpp"
#include "core/base/text.hpp"

namespace sadic::addition {
namespace {

class WalnutFormulaReader {
 public:
  WalnutFormulaReader(FormulaScanner& in, WalnutLibrary& library) : in_(in), library_(library) {}

  WalnutFormula whole() && {
    result_.statement.formula = equivalence();
    if (depthOf(result_.statement.formula) > deepestFormula) in_.refuseNesting();
    for (const auto& entry : free_) result_.statement.free.push_back(entry.second);
    return std::move(result_);
  }

 private:
  using Kind = Formula::Kind;

  /// One side of a comparison: a term, the letter at it, or a letter written with `@`.
  struct Side {
    enum class Is : std::uint8_t { Number, LetterAt, Letter } is;
    Term term;
  };

  [[noreturn]] void refuse(const std::string& what, std::size_t bytes = 1) const {
    in_.fail("Walnut's " + what + " cannot be run here", {in_.offset(), in_.offset() + bytes});
  }

  void skipNumeration() {
    while (in_.take({"?"})) {
      const std::string_view name = in_.name();
      if (name.find("neg") != std::string_view::npos) refuse("negative base " + inQuotes(name), name.size());
      if (!name.starts_with("msd") && !name.starts_with("lsd")) in_.expected("a numeration, such as msd_2");
      in_.takeName();
    }
  }

  /// All binary operators group to the left.
  Formula grouped(Kind kind, Formula left, Formula right, std::size_t begin) const {
    if (left.kind != kind || (kind != Kind::And && kind != Kind::Or)) {
      if (depthOf(left) > deepestFormula) in_.refuseNesting();
      Formula outer = compound(kind, {}, {});
      outer.operands.push_back(std::move(left));
      left = std::move(outer);
    }
    left.operands.push_back(std::move(right));
    left.span = in_.since(begin);
    return left;
  }

  Formula equivalence() {
    const FormulaScanner::Level level(in_);
    const std::size_t begin = in_.offset();
    Formula left = implication();
    while (in_.take({"<=>"})) left = grouped(Kind::Iff, std::move(left), implication(), begin);
    return left;
  }

  Formula implication() {
    const std::size_t begin = in_.offset();
    Formula left = junction();
    while (in_.take({"=>"})) left = grouped(Kind::Implies, std::move(left), junction(), begin);
    return left;
  }

  Formula junction() {
    const std::size_t begin = in_.offset();
    Formula left = unary();
    for (;;) {
      if (in_.take({"&"})) {
        left = grouped(Kind::And, std::move(left), unary(), begin);
      } else if (in_.take({"|"})) {
        left = grouped(Kind::Or, std::move(left), unary(), begin);
      } else if (in_.take({"^"})) {
        left = negation(grouped(Kind::Iff, std::move(left), unary(), begin));
      } else {
        return left;
      }
    }
  }

  Formula unary() {
    skipNumeration();
    const std::size_t begin = in_.offset();
    if (in_.take({"~"})) {
      const FormulaScanner::Level level(in_);
      return negation(unary());
    }
    if (in_.sees("`")) refuse("reversal of digits, `,");
    if (!seesWord()) {
      if (in_.sees("A") || in_.sees("E")) return quantifier();
      if (in_.sees("I")) refuse("quantifier I");
    }
    if (!seesBracketedTerm() && in_.take({"("})) {
      Formula inner = equivalence();
      in_.require(")", "an operator or ')'");
      return inner;
    }
    Formula atomic = in_.sees("$") ? call() : compared();
    atomic.span = in_.since(begin);
    return arithmetic_.bound(std::move(atomic));
  }

  Formula quantifier() {
    const std::size_t begin = in_.offset();
    const Kind kind = in_.sees("A") ? Kind::Forall : Kind::Exists;
    in_.advance(1);
    std::vector<Variable> variables;
    do {
      if (in_.name().empty() || in_.seesNumber()) in_.expected("a variable");
      const std::string name(in_.takeName());
      scope_.emplace_back(name, variables.emplace_back(newVariable(name)));
    } while (in_.take({","}));
    Formula body = equivalence();
    scope_.resize(scope_.size() - variables.size());
    return quantified(kind, std::move(variables), std::move(body), in_.since(begin));
  }

  void speakOf(const WalnutLibrary::SharedWord& word, std::size_t begin) {
    if (word && result_.word && word != result_.word) {
      in_.fail("a formula can speak of only one word here, and this is a second", in_.since(begin));
    }
    if (word) result_.word = word;
  }

  Formula call() {
    const std::size_t begin = in_.offset();
    in_.take({"$"});
    const std::string name(in_.takeName());
    const auto found = library_.definitions.find(name);
    if (found == library_.definitions.end())
      in_.fail(inQuotes(name) + " is not defined earlier in this file", in_.since(begin));
    speakOf(found->second.word, begin);
    Formula result = atom(Kind::Call, {}, {});
    result.predicate = found->second.predicate;
    const std::size_t count = result.predicate->parameters.size();
    const std::string arity = " (" + inQuotes(name) + " takes " + counted(count, "argument") + ")";
    in_.require("(", "'('");
    while (result.terms.size() < count) {
      if (!result.terms.empty()) in_.require(",", "','" + arity);
      result.terms.push_back(sum());
    }
    in_.require(")", "')'" + arity);
    return result;
  }

  bool seesWord() const {
    FormulaScanner ahead = in_;
    ahead.take({"."});
    return !ahead.takeName().empty() && ahead.sees("[");
  }

  bool seesBracketedTerm() const {
    FormulaScanner ahead = in_;
    if (!ahead.take({"("})) return false;
    for (std::size_t open = 1; open > 0 && open <= FormulaScanner::deepestNesting;) {
      if (ahead.take({"("})) {
        ++open;
      } else if (ahead.take({")"})) {
        --open;
      } else if (!ahead.take({"+", "-", "*", "/", "?"}) && ahead.takeName().empty()) {
        return false;
      }
    }
    return true;
  }

  Side side() {
    skipNumeration();
    const std::size_t begin = in_.offset();
    Side result{Side::Is::Letter, {}};
    if (in_.take({"@"})) {
      const int sign = in_.take({"-"}) ? -1 : 1;
      if (!in_.seesNumber()) in_.expected("a letter, such as @1 or @-1");
      result.term.constant = sign * takeDigits(in_);
    } else if (seesWord()) {
      in_.take({"."});
      const std::string name(in_.takeName());
      const WalnutLibrary::SharedWord word = library_.word(name);
      if (!word)
        in_.fail(
            "the word " + inQuotes(name) + " is neither defined earlier nor one of T, F, TR, RS, P and PD",
            in_.since(begin));
      speakOf(word, begin);
      in_.take({"["});
      result = {Side::Is::LetterAt, sum()};
      in_.require("]", "']'");
      if (in_.sees("[")) refuse("words with several indices");
    } else {
      return {Side::Is::Number, sum()};
    }
    if (FormulaScanner(in_).take({"+", "-", "*", "/"})) refuse("arithmetic on letters");
    return result;
  }

  Formula compared() {
    const std::size_t begin = in_.offset();
    Side left = side();
    std::optional<Relation> relation = takeRelation(in_);
    if (!relation) in_.expected("one of < <= = != >= >");
    Side right = side();
    if (right.is == Side::Is::LetterAt && left.is != Side::Is::LetterAt) {
      std::swap(left, right);
      relation = relation->turned();
    }
    if (left.is != Side::Is::LetterAt) return comparison(left.term, *relation, right.term, {});
    const Alphabet& alphabet = result_.word->alphabet;
    if (right.is == Side::Is::LetterAt)
      return letterComparison(left.term, *relation, right.term, alphabet.size(), {});
    if (!right.term.factors.empty())
      in_.fail("Walnut's comparison of a letter with a variable cannot be run here", in_.since(begin));
    Formula result = atom(Kind::Letters, {left.term}, {});
    for (const std::string& letter : alphabet.names())
      result.allowed.push_back(relation->allows(cmp(Integer(letter), right.term.constant)));
    return result;
  }

  Term sum() {
    const std::size_t begin = in_.offset();
    Term left = product();
    for (;;) {
      if (in_.take({"+"})) {
        left = std::move(left) + product();
      } else if (in_.take({"-"})) {
        left = std::move(left) - product();
        arithmetic_.requireNatural(left, in_.since(begin));
      } else {
        return left;
      }
    }
  }

  Term product() {
    const std::size_t begin = in_.offset();
    Term left = primary();
    while (in_.sees("*") || in_.sees("/")) {
      const bool multiplies = in_.sees("*");
      in_.advance(1);
      const Term right = primary();
      left = multiplies ? Arithmetic::product(left, right, in_, in_.since(begin))
                        : arithmetic_.quotient(left, right, in_, in_.since(begin));
    }
    return left;
  }

  Term primary() {
    const FormulaScanner::Level level(in_);
    skipNumeration();
    if (in_.seesNumber()) return Term::number(takeDigits(in_));
    if (in_.take({"("})) {
      Term inner = sum();
      in_.require(")", "')'");
      return inner;
    }
    if (in_.sees("_")) refuse("negative numbers");
    if (seesWord() || in_.sees("@")) refuse("arithmetic on letters");
    if (in_.name().empty()) in_.expected("a variable, a number or '('");
    const std::string name(in_.takeName());
    const auto bound =
        std::find_if(scope_.rbegin(), scope_.rend(), [&](const auto& entry) { return entry.first == name; });
    if (bound != scope_.rend()) return Term::of(bound->second);
    if (!free_.contains(name)) free_.emplace(name, newVariable(name));
    return Term::of(free_.at(name));
  }

  Variable newVariable(const std::string& name) {
    return result_.statement.names.emplace(arithmetic_.newVariable(), name).first->first;
  }

  FormulaScanner& in_;
  WalnutLibrary& library_;
  Arithmetic arithmetic_;
  std::vector<std::pair<std::string, Variable>> scope_;
  std::map<std::string, Variable> free_;
  WalnutFormula result_;
};

}  // namespace

WalnutLibrary::SharedWord WalnutLibrary::word(std::string_view name) {
  if (const auto found = words.find(name); found != words.end()) return found->second;
  std::optional<MorphicWord> builtIn = builtInWalnutWord(name);
  if (!builtIn) return nullptr;
  return words[std::string(name)] = std::make_shared<const MorphicWord>(std::move(*builtIn));
}

WalnutFormula takeWalnutFormula(FormulaScanner& in, WalnutLibrary& library) {
  return WalnutFormulaReader(in, library).whole();
}

}  // namespace sadic::addition
