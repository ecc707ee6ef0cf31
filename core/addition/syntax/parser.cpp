#include "core/addition/syntax/parser.hpp"

#include <algorithm>

#include "core/addition/syntax/ready_made.hpp"
#include "core/addition/syntax/term_reader.hpp"
#include "core/automata/logic/connective_parser.hpp"
#include "core/base/text.hpp"

namespace sadic::addition {
namespace {

using SharedPredicate = std::shared_ptr<const Predicate>;

/// `def name[constants](parameters) := …`. Its body is read again for each choice of the constants.
struct Definition {
  std::string name;
  std::vector<std::string> constants;
  std::vector<std::string> parameters;
  std::size_t bodyOffset = 0;
  std::map<std::vector<Integer>, SharedPredicate> instances;  ///< Empty if the definition has a mistake.
};

/// The definitions of one text.
struct Definitions {
  std::string_view text;
  std::vector<Definition> list;
  Definitions* readyMade = nullptr;  ///< Null if these are the ready-made ones.
  std::size_t instanceCount = 0;
};

class StatementParser : ConnectiveParser<Formula> {
 public:
  StatementParser(Definitions& definitions, const Alphabet& alphabet)
      : ConnectiveParser(definitions.text, alphabet), definitions_(definitions), terms_(in_) {}

  FormulaScanner& scanner() { return in_; }

  /// After `def`, and up to its `;`.
  SharedPredicate definition() {
    terms_.restart(true);
    const std::size_t begin = in_.offset();
    const std::string name = terms_.takeNewName("the name of a predicate");
    if (std::ranges::count(definitions_.list, name, &Definition::name) > 0) {
      in_.fail(inQuotes(name) + " is already defined", in_.since(begin));
    }
    visible_ = definitions_.list.size();
    Definition& defined = definitions_.list.emplace_back();
    defined.name = name;
    if (in_.take({"["})) defined.constants = listedNames("]");
    if (in_.take({"("}) && !in_.take({")"})) defined.parameters = listedNames(")");
    if (!in_.take({":=", "="})) in_.expected("':='");
    defined.bodyOffset = in_.offset();
    // Any values serve to find mistakes. These make no divisor such as k − 1 or a − b zero.
    std::vector<Integer> values;
    for (std::size_t i = defined.constants.size(); i > 0; --i) values.emplace_back(i + 1);
    return instance(defined, values);
  }

  /// Up to its `;`, or the end.
  Statement statement(std::shared_ptr<const std::string> source) {
    terms_.restart(false);
    visible_ = definitions_.list.size();
    Statement result;
    result.formula = wholeFormula();
    for (const auto& entry : terms_.free()) result.free.push_back(entry.second);
    result.names = terms_.names();
    result.source = std::move(source);
    return result;
  }

 private:
  std::vector<std::string> listedNames(std::string_view closing) {
    std::vector<std::string> names;
    do {
      if (terms_.knows(in_.name())) in_.expected("a parameter that is not listed yet");
      terms_.bind(names.emplace_back(terms_.takeNewName("a parameter")));
    } while (in_.take({","}));
    in_.require(closing, "',' or " + inQuotes(closing));
    return names;
  }

  Formula wholeFormula() {
    Formula whole = formula();
    if (!in_.atEnd() && !in_.sees(";")) in_.expected("a connective, ';' or the end of the formula");
    if (depthOf(whole) > deepestFormula)
      in_.fail("this formula and those that it calls are nested too deeply", whole.span);
    return whole;
  }

  /// At the body.
  SharedPredicate instance(Definition& defined, const std::vector<Integer>& values) {
    terms_.restart(true);
    auto predicate = std::make_shared<Predicate>();
    predicate->name = defined.name;
    predicate->isReadyMade = definitions_.readyMade == nullptr;
    for (std::size_t i = 0; i < values.size(); ++i) terms_.bindConstant(defined.constants[i], values[i]);
    for (const std::string& parameter : defined.parameters)
      predicate->parameters.push_back(terms_.bind(parameter));
    predicate->body = wholeFormula();
    predicate->depth = depthOf(predicate->body);
    return defined.instances[values] = std::move(predicate);
  }

  Formula conjunct() override {
    const std::size_t begin = in_.offset();
    if (takeNegation()) {
      const FormulaScanner::Level level(in_);
      Formula operand = conjunct();
      return node(Kind::Not, begin, std::move(operand));
    }
    if (in_.take({"forall", "∀"})) return quantifier(Kind::Forall, begin);
    if (in_.take({"exists", "∃"})) return quantifier(Kind::Exists, begin);
    if (in_.take({"true", "⊤"})) return node(Kind::True, begin);
    if (in_.take({"false", "⊥"})) return node(Kind::False, begin);
    if (!terms_.seesBracketedTerm() && in_.take({"("})) return bracketed();
    if (in_.name().empty() && !in_.sees("(") && !in_.sees("\"") && !in_.sees("-")) {
      in_.expected("a formula, such as w[i] = 1 or i < j");
    }
    Formula atomic = seesCall() ? call() : terms_.takeComparison();
    return terms_.arithmetic().bound(std::move(atomic));
  }

  /// `forall x, y. …`, or with a bound on the last variable: `exists y > x. …`.
  Formula quantifier(Kind kind, std::size_t begin) {
    std::vector<Variable> variables;
    std::size_t lastVariable = 0;
    do {
      lastVariable = in_.offset();
      variables.push_back(terms_.bind(terms_.takeNewName("a variable")));
    } while (in_.take({","}));
    std::optional<Formula> bound;
    Arithmetic::Pending outside;
    if (FormulaScanner(in_).take({"<", ">", "≤", "≥"})) {
      in_.rewind(lastVariable);
      bound = terms_.takeComparison();
      outside = terms_.arithmetic().takePending();
      // A quotient such as that of `t < n/2` is named outside the quantifier, so that t has a plain bound.
      if (std::ranges::any_of(outside.conditions, [&](const Formula& condition) {
            return std::ranges::any_of(
                variables, [&](Variable one) { return condition.terms[0].factors.contains(one); });
          })) {
        bound = Arithmetic::bound(std::exchange(outside, {}), std::move(*bound));
      }
    }
    if (!in_.take({".", ":"}) && !FormulaScanner(in_).take({"forall", "∀", "exists", "∃", "("})) {
      in_.expected("'.' after the variable");
    }
    Formula body = formula();
    terms_.unbind(variables.size());
    if (bound)
      body =
          node(kind == Kind::Exists ? Kind::And : Kind::Implies, begin, std::move(*bound), std::move(body));
    return Arithmetic::bound(std::move(outside),
                             quantified(kind, std::move(variables), std::move(body), in_.since(begin)));
  }

  /// Where the name is defined, and its place there.
  std::optional<std::pair<Definitions*, std::size_t>> definitionOf(std::string_view name) const {
    for (Definitions* owner = &definitions_; owner != nullptr; owner = owner->readyMade) {
      const auto place = static_cast<std::size_t>(std::ranges::find(owner->list, name, &Definition::name) -
                                                  owner->list.begin());
      if (place < (owner == &definitions_ ? visible_ : owner->list.size())) return std::pair(owner, place);
    }
    return std::nullopt;
  }

  bool seesCall() const {
    FormulaScanner ahead = in_;
    const std::string_view name = ahead.takeName();
    if (name.empty() || in_.seesNumber()) return false;
    if (ahead.sees("(")) return true;
    const auto found = definitionOf(name);
    return found &&
           (ahead.sees("[") || (found->first->list[found->second].parameters.empty() && !terms_.knows(name)));
  }

  std::vector<Term> arguments(const std::vector<std::string>& names, std::string_view brackets,
                              const std::string& usage) {
    std::vector<Term> terms;
    const std::string_view opening = brackets.substr(0, 1);
    if (names.empty() && !in_.sees(opening)) return terms;
    in_.require(opening, inQuotes(opening) + usage);
    while (terms.size() < names.size()) {
      if (!terms.empty()) in_.require(",", "','" + usage);
      terms.push_back(terms_.takeTerm());
    }
    in_.require(brackets.substr(1), inQuotes(brackets.substr(1)) + usage);
    return terms;
  }

  Formula call() {
    constexpr std::size_t mostInstances = 2000;
    const std::size_t begin = in_.offset();
    const std::string name(in_.takeName());
    const auto found = definitionOf(name);
    if (!found)
      in_.fail(inQuotes(name) + " is not defined: expected 'def' to name it earlier", in_.since(begin));
    Definitions& owner = *found->first;
    Definition& defined = owner.list[found->second];
    if (defined.instances.empty())
      in_.fail("the definition of " + inQuotes(name) + " has a mistake", in_.since(begin));
    const std::string usage = ", as in " + name +
                              (defined.constants.empty() ? "" : "[" + joined(defined.constants, ", ") + "]") +
                              "(" + joined(defined.parameters, ", ") + ")";
    std::vector<Integer> values;
    for (const Term& constant : arguments(defined.constants, "[]", usage)) {
      if (!constant.factors.empty())
        in_.fail("only numbers can stand in square brackets here", in_.since(begin));
      values.push_back(constant.constant);
    }
    if (!defined.instances.contains(values)) {
      if (++owner.instanceCount > mostInstances)
        in_.fail("predicates are called with too many constants", in_.since(begin));
      StatementParser again(owner, in_.alphabet());
      again.visible_ = found->second;
      again.in_.rewind(defined.bodyOffset);
      try {
        again.instance(defined, values);
      } catch (const InputError& error) {
        in_.fail(error.cause(), in_.since(begin));
      }
    }
    std::vector<Term> terms = arguments(defined.parameters, "()", usage);
    Formula result = atom(Kind::Call, std::move(terms), in_.since(begin));
    result.predicate = defined.instances.at(values);
    return result;
  }

  Definitions& definitions_;
  std::size_t visible_ = 0;  ///< How many of the definitions may be called.
  TermReader terms_;
};

Definitions readyMadeDefinitions(const Alphabet& alphabet) {
  Definitions definitions{.text = readyMadePredicates()};
  StatementParser parser(definitions, alphabet);
  while (parser.scanner().take({"def"})) {
    parser.definition();
    parser.scanner().take({";"});
  }
  return definitions;
}

}  // namespace

Statement parseStatement(std::string_view text, const Alphabet& alphabet) {
  Definitions readyMade = readyMadeDefinitions(alphabet);
  Definitions definitions{.text = text, .readyMade = &readyMade};
  StatementParser parser(definitions, alphabet);
  FormulaScanner& in = parser.scanner();
  while (in.take({"def"})) {
    parser.definition();
    in.require(";", "a connective, or ';' to end the definition");
  }
  Statement statement = parser.statement(std::make_shared<const std::string>(text));
  if (in.take({";"}) && !in.atEnd())
    in.expected("the end, since there can be only one formula after the definitions");
  return statement;
}

std::vector<PageEntry> parsePage(std::string_view text, const Alphabet& alphabet) {
  const auto source = std::make_shared<const std::string>(text);
  Definitions readyMade = readyMadeDefinitions(alphabet);
  Definitions definitions{.text = text, .readyMade = &readyMade};
  StatementParser parser(definitions, alphabet);
  FormulaScanner& in = parser.scanner();
  std::vector<PageEntry> entries;
  while (!in.atEnd()) {
    if (in.take({";"})) continue;
    const std::size_t begin = in.offset();
    PageEntry entry;
    try {
      if (in.take({"def"})) {
        entry.content = parser.definition();
      } else {
        entry.content = parser.statement(source);
      }
    } catch (const InputError& error) {
      entry.content = error;
      in.rewind(begin);
      while (!in.atEnd() && !in.sees(";")) in.advance(1);
    }
    entry.span = in.since(begin);
    entries.push_back(std::move(entry));
  }
  return entries;
}

}  // namespace sadic::addition
