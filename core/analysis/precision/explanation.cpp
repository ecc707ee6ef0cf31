#include "core/analysis/precision/explanation.hpp"

#include "core/analysis/runs/run.hpp"

namespace sadic {

RunFacts runFactsOf(const Automaton& automaton, const InfiniteWord& word, Budget& budget) {
  RunFacts facts{deathOfRuns(automaton, word, budget), std::nullopt, std::nullopt};
  if (!automaton.isDeterministic()) return facts;
  if (facts.death) {
    facts.recurring.emplace();
  } else {
    facts.recurring = recurringStates(automaton, word, budget);
    facts.window = semenovWindow(automaton, word, *facts.recurring, budget);
  }
  return facts;
}

}  // namespace sadic
