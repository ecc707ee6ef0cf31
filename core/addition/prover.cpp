#include "core/addition/prover.hpp"

#include <algorithm>

#include "core/addition/word/word_numeration.hpp"
#include "core/base/text.hpp"

namespace sadic::addition {

/// The work on one statement.
class Prover::Inquiry {
 public:
  Inquiry(Prover& prover, const Statement& statement, Budget& budget, const SubformulaListener& listener)
      : prover_(prover),
        statement_(statement),
        calculus_(prover.compiler_.calculus(budget)),
        listener_(listener),
        free_(statement.free) {}

  void give(const Binding& binding) {
    const auto variable =
        std::ranges::find(free_, binding.variable, [&](Variable one) { return statement_.names.at(one); });
    if (variable == free_.end()) {
      throw InputError(
          inQuotes(binding.variable) + " is not a free variable of the formula, or is given twice", {"at"});
    }
    if (binding.value < 0)
      throw InputError("the value of " + inQuotes(binding.variable) + " is negative", {"at"});
    given_.emplace(*variable, Term::number(binding.value));
    free_.erase(variable);
  }

  bool isClosed() const { return free_.empty(); }

  // The outer variables get their values a few at a time, so that none of those needs a subset construction.
  Truth truth() {
    constexpr std::size_t mostTracks = 5;
    const OuterQuantifiers outer = outerQuantifiersOf(statement_.formula);
    const std::size_t atOnce = mostTracks - std::min(given_.size(), mostTracks - 1);
    Truth result{.holds = !outer.isNegated};
    std::map<Variable, Term> chosen;
    std::vector<Variable> rest = outer.variables;
    do {
      const auto end = rest.begin() + static_cast<std::ptrdiff_t>(std::min(atOnce, rest.size()));
      const std::vector<Variable> group(rest.begin(), end);
      rest.erase(rest.begin(), end);
      const Formula open =
          quantified(Formula::Kind::Exists, rest, substituted(outer.matrix, chosen), outer.matrix.span);
      const std::vector<Tuple> least =
          firstTuples(automatonOver(group, open), group.size(), 1, tree(), calculus_);
      if (least.empty())
        return {.holds = outer.isNegated, .stretches = stretchesOf(statement_.formula, given_)};
      for (std::size_t i = 0; i < group.size(); ++i) {
        chosen.emplace(group[i], Term::number(least[0][i]));
        if (const auto name = statement_.names.find(group[i]); name != statement_.names.end()) {
          result.witness.push_back({name->second, least[0][i]});
        }
      }
    } while (!rest.empty());
    chosen.insert(given_.begin(), given_.end());
    result.stretches = stretchesOf(outer.matrix, chosen);
    return result;
  }

  Solutions solutions(const Query& query) {
    Solutions result;
    for (const Variable variable : free_) result.variables.push_back(statement_.names.at(variable));
    result.automaton = std::make_shared<const Dfa>(automatonOver(free_, statement_.formula));
    result.below = tuplesBelow(*result.automaton, free_.size(), query.below, tree(), calculus_);
    result.first = firstTuples(*result.automaton, free_.size(), query.first, tree(), calculus_);
    result.count = tupleCount(*result.automaton, tree(), calculus_.budget());
    return result;
  }

 private:
  static constexpr Variable firstUnusedVariable = 1U << 30;

  PositionTree& tree() { return prover_.numeration_->tree(); }

  /// Names large constants by new variables, a few at most. A track that holds a long numeral is cheap, but
  /// an automaton that has it built in must guess where it begins.
  void liftConstants(Formula& formula, std::map<Variable, Integer>& values) const {
    constexpr int large = 1'000'000;
    constexpr int near = 32;
    constexpr std::size_t mostValues = 3;
    for (Formula& operand : formula.operands) liftConstants(operand, values);
    for (Term& term : formula.terms) {
      const Integer size = abs(term.constant);
      if (size <= large) continue;
      auto named =
          std::ranges::find_if(values, [&](const auto& entry) { return abs(entry.second - size) <= near; });
      if (named == values.end() && values.size() >= mostValues) continue;
      if (named == values.end()) named = values.emplace(firstUnusedVariable + values.size(), size).first;
      term = term + Integer(sgn(term.constant)) * (Term::of(named->first) - named->second);
    }
  }

  /// Track i is variables[i]. Given values follow on further tracks, so that one automaton serves for all of
  /// them.
  Dfa automatonOver(std::vector<Variable> variables, Formula formula) {
    std::map<Variable, Integer> values;
    for (const auto& [variable, value] : given_) values.emplace(variable, value.constant);
    liftConstants(formula, values);
    Dfa automaton = prover_.compiler_.compile(formula, *statement_.source, calculus_.budget(), listener_);
    if (!values.empty())
      automaton = calculus_.both(automaton, prover_.numeration_->numerals(values, calculus_));
    automaton = calculus_.widened(automaton, variables);
    for (const auto& entry : values) variables.push_back(entry.first);
    std::vector<Variable> places = automaton.tracks;
    for (Variable& place : places)
      place = static_cast<Variable>(std::ranges::find(variables, place) - variables.begin());
    return renamed(automaton, places, calculus_.layout());
  }

  Prover& prover_;
  const Statement& statement_;
  Calculus calculus_;
  const SubformulaListener& listener_;
  std::vector<Variable> free_;
  std::map<Variable, Term> given_;
};

Prover::Prover(const MorphicWord& word, Budget& budget)
    : numeration_(numerationFor(word, budget)), compiler_(numeration_) {}

Finding Prover::answer(const Statement& statement, const Query& query, Budget& budget,
                       const SubformulaListener& listener) {
  Inquiry inquiry(*this, statement, budget, listener);
  for (const Binding& binding : query.at) inquiry.give(binding);
  if (inquiry.isClosed()) return inquiry.truth();
  return inquiry.solutions(query);
}

DigitAutomaton Prover::automatonOf(const Solutions& solutions, Budget& budget) {
  const std::vector<Variable>& tracks = solutions.automaton->tracks;
  const std::vector<Variable> given(tracks.begin() + static_cast<std::ptrdiff_t>(solutions.variables.size()),
                                    tracks.end());
  return inWholeDigits(compiler_.calculus(budget).exists(given, *solutions.automaton), numeration_->tree(),
                       budget);
}

}  // namespace sadic::addition
