#include "core/automata/operations/buchi.hpp"

#include <array>

#include "core/automata/operations/cycles.hpp"
#include "core/base/interner.hpp"

namespace sadic {

Automaton toBuchi(const Automaton& automaton, Budget& budget) {
  if (automaton.isBuchi()) return automaton;
  const CycleForest forest = cycleForestOf(automaton, budget);
  Interner<> copies;
  const auto copyOf = [&](State state, std::uint32_t node) {
    return static_cast<State>(automaton.size() + copies.intern(std::array{state, node}).number);
  };
  std::vector<Transition> transitions;
  for (std::size_t i = 0; i < forest.nodeOf.size(); ++i) {
    const Transition& t = automaton.transitions()[i];
    const std::uint32_t deepest = forest.nodeOf[i];
    Priority priority = 1;
    for (std::uint32_t node = deepest; node != CycleForest::none; node = forest.nodes[node].parent) {
      if (!forest.nodes[node].accepting) continue;
      if (forest.nodes[node].parent == CycleForest::none) {
        if (node == deepest) priority = 2;
        continue;
      }
      transitions.push_back(
          {copyOf(t.source, node), t.letter, copyOf(t.target, node), node == deepest ? 2U : 1U});
      // A run that is accepted in the copy takes one of its accepting transitions, and can enter by that.
      if (node == deepest) transitions.push_back({t.source, t.letter, copyOf(t.target, node), 1});
    }
    transitions.push_back({t.source, t.letter, t.target, priority});
    budget.explored("states of the Büchi automaton", automaton.size() + copies.size());
  }
  return {automaton.alphabet(), automaton.size() + copies.size(), automaton.initial(),
          std::move(transitions)};
}

}  // namespace sadic
