#include "core/addition/syntax/term_reader.hpp"

#include <algorithm>
#include <array>

#include "core/base/text.hpp"

namespace sadic::addition {
namespace {

bool seesLetterOfWord(FormulaScanner ahead) { return ahead.take({"w"}) && ahead.sees("["); }

bool seesLetterFirst(FormulaScanner ahead) {
  return ahead.sees("\"") || (!ahead.takeName().empty() && takeRelation(ahead) && seesLetterOfWord(ahead));
}

bool takeMinus(FormulaScanner& in) { return !in.sees("->") && in.take({"-", "−"}); }

bool takeDivision(FormulaScanner& in) { return !in.sees("/\\") && in.take({"/"}); }

bool takeArithmeticSign(FormulaScanner& in) {
  return takeMinus(in) || takeDivision(in) || in.take({"+", "*", "·", "×", "%", "mod", "^"});
}

}  // namespace

void TermReader::restart(bool isDefinition) {
  arithmetic_ = {};
  scope_.clear();
  free_.clear();
  names_.clear();
  isDefinition_ = isDefinition;
}

std::string TermReader::takeNewName(std::string_view expectation) {
  static constexpr auto keywords =
      std::to_array<std::string_view>({"", "and", "def", "exists", "false", "forall", "iff", "implies", "in",
                                       "mod", "not", "or", "true", "w", "xor"});
  if (in_.seesNumber() || std::ranges::count(keywords, in_.name()) > 0) in_.expected(expectation);
  return std::string(in_.takeName());
}

Variable TermReader::bind(const std::string& name) {
  if (name.front() >= 'A' && name.front() <= 'Z') {
    in_.fail(
        inQuotes(name) + " would name a set, and logic with addition has none: write variables in lower case",
        in_.since(in_.since(0).end - name.size()));
  }
  const Variable variable = arithmetic_.newVariable();
  scope_.emplace_back(name, Term::of(variable));
  names_.emplace(variable, name);
  return variable;
}

void TermReader::bindConstant(const std::string& name, const Integer& value) {
  scope_.emplace_back(name, Term::number(value));
}

bool TermReader::knows(std::string_view name) const {
  return std::ranges::any_of(scope_, [&](const auto& entry) { return entry.first == name; });
}

Term TermReader::takeTerm() {
  Term sum = takeProduct();
  for (;;) {
    if (in_.take({"+"})) {
      sum = std::move(sum) + takeProduct();
    } else if (takeMinus(in_)) {
      sum = std::move(sum) - takeProduct();
    } else {
      return sum;
    }
  }
}

Term TermReader::takeProduct() {
  const std::size_t begin = in_.offset();
  Term left = takeFactor();
  for (;;) {
    const bool multiplies = in_.take({"*", "·", "×"});
    const bool divides = !multiplies && takeDivision(in_);
    if (!multiplies && !divides && !in_.take({"%", "mod"})) return left;
    const Term right = takeFactor();
    if (multiplies) {
      left = Arithmetic::product(left, right, in_, in_.since(begin));
    } else {
      left = divides ? arithmetic_.quotient(left, right, in_, in_.since(begin))
                     : arithmetic_.remainder(left, right, in_, in_.since(begin));
    }
  }
}

Term TermReader::takeFactor() {
  constexpr unsigned long mostBits = 400'000;
  const FormulaScanner::Level level(in_);
  const std::size_t begin = in_.offset();
  if (takeMinus(in_)) return Term() - takeFactor();
  Term base = takePrimary();
  if (!in_.take({"^"})) return base;
  const Term exponent = takeFactor();
  if (!base.factors.empty() || !exponent.factors.empty() || exponent.constant < 0) {
    in_.fail("a power must be of two numbers, such as 10^30", in_.since(begin));
  }
  if (exponent.constant * mpz_sizeinbase(base.constant.get_mpz_t(), 2) > mostBits) {
    in_.fail("this power is too large", in_.since(begin));
  }
  mpz_pow_ui(base.constant.get_mpz_t(), base.constant.get_mpz_t(), exponent.constant.get_ui());
  return base;
}

Term TermReader::takePrimary() {
  if (in_.seesNumber()) return Term::number(takeDigits(in_));
  if (in_.take({"("})) {
    Term inner = takeTerm();
    in_.require(")", "')'");
    return inner;
  }
  const std::size_t begin = in_.offset();
  if (seesLetterOfWord(in_)) {
    in_.fail("a letter is not a number: compare it with a letter, as in w[i] = w[j]", {begin, begin + 1});
  }
  const std::string name = takeNewName("a term, such as i, 3 or i+2*n");
  if (in_.sees("[")) in_.fail("the word is called w, not " + inQuotes(name), in_.since(begin));
  const auto bound =
      std::find_if(scope_.rbegin(), scope_.rend(), [&](const auto& entry) { return entry.first == name; });
  if (bound != scope_.rend()) return bound->second;
  if (isDefinition_) {
    in_.fail("the variable " + inQuotes(name) + " is neither a parameter nor bound by 'forall' or 'exists'",
             in_.since(begin));
  }
  if (!free_.contains(name)) {
    free_.emplace(name, bind(name));
    unbind(1);
  }
  return Term::of(free_.at(name));
}

Term TermReader::takePosition() {
  in_.take({"w"});
  in_.take({"["});
  Term position = takeTerm();
  in_.require("]", "']'");
  return position;
}

Formula TermReader::takeLetterComparison() {
  const std::size_t begin = in_.offset();
  std::vector<Term> positions;
  Letter letter = 0;
  const auto takeSide = [&] {
    if (seesLetterOfWord(in_)) {
      positions.push_back(takePosition());
    } else {
      letter = in_.takeLetter();
    }
  };
  takeSide();
  const bool isLetterFirst = positions.empty();
  const std::optional<Relation> relation = takeRelation(in_);
  if (!relation) in_.expected("= or !=");
  if (isLetterFirst && !seesLetterOfWord(in_)) in_.expected("a letter of the word, such as w[i]");
  takeSide();
  const std::size_t letters = in_.alphabet().size();
  if (positions.size() == 2)
    return letterComparison(positions[0], *relation, positions[1], letters, in_.since(begin));
  Formula result = atom(Formula::Kind::Letters, std::move(positions), in_.since(begin));
  for (Letter other = 0; other < letters; ++other) {
    const int order = static_cast<int>(other) - static_cast<int>(letter);
    result.allowed.push_back(relation->allows(isLetterFirst ? -order : order));
  }
  return result;
}

Formula TermReader::takeComparison() {
  if (seesLetterOfWord(in_) || seesLetterFirst(in_)) return takeLetterComparison();
  const std::size_t begin = in_.offset();
  std::vector<Formula> links;
  Term left = takeTerm();
  while (const std::optional<Relation> relation = takeRelation(in_)) {
    Term right = takeTerm();
    links.push_back(comparison(left, *relation, right, in_.since(begin)));
    left = std::move(right);
  }
  if (links.empty()) in_.expected("one of < <= = != >= >");
  if (links.size() == 1) return std::move(links.front());
  return compound(Formula::Kind::And, std::move(links), in_.since(begin));
}

bool TermReader::seesBracketedTerm() const {
  FormulaScanner ahead = in_;
  if (!ahead.take({"("})) return false;
  for (std::size_t open = 1; open > 0 && open <= FormulaScanner::deepestNesting;) {
    if (ahead.take({"("})) {
      ++open;
    } else if (ahead.take({")"})) {
      --open;
    } else if (!takeArithmeticSign(ahead) && ahead.takeName().empty()) {
      return false;
    }
  }
  return takeArithmeticSign(ahead) || takeRelation(ahead);
}

}  // namespace sadic::addition
