#include "core/addition/engine/compiler.hpp"

#include <algorithm>
#include <utility>

#include "core/addition/engine/rewriting.hpp"
#include "core/automata/logic/blow_up.hpp"

namespace sadic::addition {

struct Compiler::Memory {
  NumerationMemory numeration;
  /// Predicates with one definition have one number, whichever text they were read from.
  std::unordered_map<std::string, std::size_t> predicateNumbers;
  /// By their keys. A track is the place of its variable among those of the key.
  std::unordered_map<std::string, Dfa> formulas;
  std::size_t bytes = 0;
};

class Compiler::Translation {
 public:
  Translation(Memory& memory, Calculus calculus, std::string_view source, const SubformulaListener& listener)
      : memory_(memory), calculus_(calculus), source_(source), listener_(listener) {}

  /// Of a rewritten formula.
  Dfa automatonOf(const Formula& formula) {
    calculus_.budget().poll();
    Key key;
    describe(formula, key);
    return remembered(key, [&] {
      if (isInReadyMade_) return built(formula);
      return blaming(source_, formula.span, [&] { return built(formula); });
    });
  }

 private:
  using Kind = Formula::Kind;

  /// A text that is the same for formulas that differ only in the names of their variables.
  struct Key {
    std::string text;
    std::vector<Variable> variables;

    Variable placeOf(Variable variable) {
      const auto place = static_cast<Variable>(std::ranges::find(variables, variable) - variables.begin());
      if (place == variables.size()) variables.push_back(variable);
      return place;
    }
    void name(Variable variable) { text += 'v' + std::to_string(placeOf(variable)) + ' '; }
  };

  void describe(const Formula& formula, Key& key) {
    key.text += '(' + std::to_string(static_cast<int>(formula.kind)) + ' ';
    if (formula.kind == Kind::Native) key.text += 'a' + std::to_string(formula.native) + ' ';
    if (formula.predicate) key.text += 'p' + std::to_string(numberOf(*formula.predicate)) + ' ';
    for (const bool allowed : formula.allowed) key.text += allowed ? 'y' : 'n';
    for (const Variable variable : formula.variables) key.name(variable);
    for (const Term& term : formula.terms) {
      key.text += '[' + term.constant.get_str();
      for (const auto& [variable, factor] : term.factors) {
        key.name(variable);
        key.text += factor.get_str();
      }
    }
    for (const Formula& operand : formula.operands) describe(operand, key);
    key.text += ')';
  }

  std::size_t numberOf(const Predicate& predicate) {
    if (const auto found = numbers_.find(&predicate); found != numbers_.end()) return found->second;
    Key key;
    for (const Variable parameter : predicate.parameters) key.name(parameter);
    describe(predicate.body, key);
    return numbers_[&predicate] =
               memory_.predicateNumbers.try_emplace(key.text, memory_.predicateNumbers.size()).first->second;
  }

  template <class Build>
  Dfa remembered(Key& key, Build build) {
    if (const auto found = memory_.formulas.find(key.text); found != memory_.formulas.end()) {
      std::vector<Variable> names = found->second.tracks;
      for (Variable& name : names) name = key.variables[name];
      return renamed(found->second, names, calculus_.layout());
    }
    Dfa automaton = build();
    std::vector<Variable> places = automaton.tracks;
    for (Variable& place : places) place = key.placeOf(place);
    if (memory_.bytes > calculus_.budget().limits().memoryBytes / 16) {
      memory_.formulas.clear();
      memory_.bytes = 0;
    }
    memory_.formulas.emplace(key.text, renamed(automaton, places, calculus_.layout()));
    memory_.bytes += key.text.size() + automaton.next.size() * sizeof(State);
    return automaton;
  }

  /// Track i is that of parameter i.
  Dfa automatonOf(const Predicate& predicate) {
    Key key{'p' + std::to_string(numberOf(predicate)), predicate.parameters};
    const Dfa automaton = remembered(key, [&] {
      const bool wasInReadyMade = std::exchange(isInReadyMade_, isInReadyMade_ || predicate.isReadyMade);
      Dfa body = automatonOf(rewritten(predicate.body));
      isInReadyMade_ = wasInReadyMade;
      return body;
    });
    std::vector<Variable> places = automaton.tracks;
    for (Variable& place : places) place = key.placeOf(place);
    return renamed(automaton, places, calculus_.layout());
  }

  void announce(const Formula& formula) const {
    if (listener_ && !isInReadyMade_) listener_(formula.span);
  }

  Dfa built(const Formula& formula) {
    announce(formula);
    if (formula.kind == Kind::Call) {
      const Dfa called = automatonOf(*formula.predicate);
      announce(formula);
      return calculus_.applied(called, formula.terms);
    }
    const bool bindsConjunction = formula.kind == Kind::Exists && formula.operands[0].kind == Kind::And;
    std::vector<Dfa> operands;
    for (const Formula& operand : (bindsConjunction ? formula.operands[0] : formula).operands) {
      operands.push_back(automatonOf(operand));
      announce(formula);
    }
    switch (formula.kind) {
      case Kind::Not:
        return calculus_.opposite(operands[0]);
      case Kind::And:
      case Kind::Exists:
        return calculus_.exists(formula.variables, std::move(operands));
      case Kind::Or:
        for (std::size_t i = 1; i < operands.size(); ++i)
          operands[0] = calculus_.either(operands[0], operands[i]);
        return std::move(operands[0]);
      case Kind::Iff:
        return calculus_.equivalent(operands[0], operands[1]);
      case Kind::Zero:
        return calculus_.zero(formula.terms[0]);
      case Kind::Natural:
        return calculus_.natural(formula.terms[0]);
      case Kind::Letters:
        return calculus_.letters(formula.allowed, formula.terms);
      case Kind::Factors:
      case Kind::Mirrored:
        return calculus_.applied(calculus_.factors({formula.allowed, formula.kind == Kind::Mirrored}),
                                 formula.terms);
      case Kind::Native:
        return calculus_.numeration().native(formula, calculus_);
      default:
        return calculus_.truth(formula.kind == Kind::True);
    }
  }

  Memory& memory_;
  Calculus calculus_;
  std::string_view source_;
  const SubformulaListener& listener_;
  std::unordered_map<const Predicate*, std::size_t> numbers_;
  bool isInReadyMade_ = false;
};

Compiler::Compiler(std::shared_ptr<Numeration> numeration)
    : numeration_(std::move(numeration)), memory_(std::make_unique<Memory>()) {}
Compiler::Compiler(Compiler&&) noexcept = default;
Compiler& Compiler::operator=(Compiler&&) noexcept = default;
Compiler::~Compiler() = default;

Dfa Compiler::compile(const Formula& formula, std::string_view source, Budget& budget,
                      const SubformulaListener& listener) {
  return Translation(*memory_, calculus(budget), source, listener).automatonOf(rewritten(formula));
}

Calculus Compiler::calculus(Budget& budget) { return {*numeration_, memory_->numeration, budget}; }

}  // namespace sadic::addition
