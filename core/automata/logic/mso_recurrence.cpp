#include "core/automata/logic/mso_recurrence.hpp"

#include <algorithm>
#include <array>

#include "core/automata/emptiness.hpp"
#include "core/base/interner.hpp"

namespace sadic {
namespace {

/// The state that accepts whatever follows, if every accepting run ends in it.
std::optional<State> onlyGoalOf(const Automaton& formula, std::size_t letters, Budget& budget) {
  const auto isAcceptingLoop = [](const Transition& t) {
    return t.source == t.target && isAccepting(t.priority);
  };
  for (State state = 0; state < formula.size(); ++state) {
    if (formula.from(state).size() != letters || !std::ranges::all_of(formula.from(state), isAcceptingLoop))
      continue;
    std::vector<bool> others(formula.size(), true);
    others[state] = false;
    return isEmpty(reachablePart(formula, others), budget) ? std::optional(state) : std::nullopt;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Automaton> infinitelyOften(const Automaton& formula, const Alphabet& letters, Budget& budget) {
  if (!formula.isDeterministic()) return std::nullopt;
  const std::optional<State> goal = onlyGoalOf(formula, letters.size(), budget);
  if (!goal) return std::nullopt;
  // A state is where the run without a y stands, and where the run of the chosen y does, if there is one.
  Interner<> states;
  states.intern(std::array{formula.initial().front(), noState});
  std::vector<Transition> transitions;
  for (State source = 0; source < states.size(); ++source) {
    budget.explored("states of the automaton", states.size());
    const State waiting = states[source][0];
    const State checking = states[source][1];
    for (const Transition& wait : formula.from(waiting)) {
      if (wait.letter >= letters.size()) break;
      const auto add = [&](State next, Priority priority) {
        transitions.push_back(
            {source, wait.letter, states.intern(std::array{wait.target, next}).number, priority});
      };
      if (checking == noState) add(noState, 1);
      for (const Transition& check : checking == noState ? formula.from(waiting, wait.letter + letters.size())
                                                         : formula.from(checking, wait.letter)) {
        add(check.target == goal ? noState : check.target, check.target == goal ? 2 : 1);
      }
    }
  }
  return Automaton(letters, states.size(), {0}, std::move(transitions));
}

}  // namespace sadic
