#include "core/analysis/runs/run.hpp"

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/analysis/grammar/symbol_values.hpp"
#include "core/analysis/runs/matrix_monoid.hpp"
#include "core/deciding/word/word_verdict.hpp"

namespace sadic {
namespace {

/// Accepts the words on which some run goes on for ever. One priority also keeps the matrices few.
Automaton acceptingEveryRun(const Automaton& automaton) {
  std::vector<Transition> transitions = automaton.transitions();
  for (Transition& transition : transitions) transition.priority = 2;
  return {automaton.alphabet(), automaton.size(), automaton.initial(), std::move(transitions)};
}

}  // namespace

std::vector<State> statesAt(const Automaton& automaton, const InfiniteWord& word, const Integer& time,
                            Budget& budget) {
  Grammar grammar(word, budget);
  SymbolValues matrices(grammar, MatrixMonoid(acceptingEveryRun(automaton), budget));
  std::vector<State> states = automaton.initial();
  for (const GrammarSymbol& symbol : SymbolReader(grammar).take(time))
    states = successors(matrices(symbol), states);
  return states;
}

std::optional<Integer> deathOfRuns(const Automaton& automaton, const InfiniteWord& word, Budget& budget) {
  const Automaton survival = acceptingEveryRun(automaton);
  if (verdictOn(survival, word, budget) == Verdict::Accept) return std::nullopt;
  if (automaton.initial().empty()) return Integer(0);
  Grammar grammar(word, budget);
  SymbolValues matrices(grammar, MatrixMonoid(survival, budget));
  std::optional<Integer> read = SymbolReader(grammar).readUntil(
      automaton.initial(),
      [&](const std::vector<State>& states, const GrammarSymbol& symbol) {
        return successors(matrices(symbol), states);
      },
      [](const std::vector<State>& states) { return states.empty(); });
  if (read) --*read;
  return read;
}

RunExcerpt runExcerpt(const Automaton& automaton, const InfiniteWord& word, const Integer& from,
                      std::size_t length, Budget& budget) {
  RunExcerpt excerpt{from, lettersAt(word, from, length, budget), {}, {}};
  std::vector<State> states = statesAt(automaton, word, from, budget);
  excerpt.reachable.reserve(length);
  for (const Letter letter : excerpt.letters) {
    budget.poll();
    excerpt.reachable.push_back(states);
    states = successors(automaton, states, letter);
  }
  if (!automaton.isDeterministic()) excerpt.accepting = acceptingRun(automaton, word, from, length, budget);
  return excerpt;
}

}  // namespace sadic
