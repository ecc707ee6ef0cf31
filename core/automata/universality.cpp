#include "core/automata/universality.hpp"

#include "core/automata/emptiness.hpp"
#include "core/base/interner.hpp"

namespace sadic {
namespace {

bool isCompleteWithoutRejectingCycle(const Automaton& deterministic, Budget& budget) {
  if (deterministic.initial().empty()) return false;
  if (deterministic.transitions().size() < deterministic.size() * deterministic.alphabet().size())
    return false;
  std::vector<Transition> shifted = deterministic.transitions();
  for (Transition& transition : shifted) ++transition.priority;
  return isEmpty(
      {deterministic.alphabet(), deterministic.size(), deterministic.initial(), std::move(shifted)}, budget);
}

/// The greatest set in which each state has, for each letter, an even transition into the set.
std::vector<bool> statesStayingEven(const Automaton& automaton) {
  const std::size_t letters = automaton.alphabet().size();
  std::vector<std::uint32_t> choices(automaton.size() * letters);
  std::vector<Transition> reversed;
  for (const Transition& t : automaton.transitions()) {
    if (!isAccepting(t.priority)) continue;
    ++choices[t.source * letters + t.letter];
    reversed.push_back({t.target, t.letter, t.source, 0});
  }
  const Automaton backwards(automaton.alphabet(), automaton.size(), {}, std::move(reversed));
  std::vector<bool> safe(automaton.size(), true);
  std::vector<State> lost;
  const auto loseIfStuck = [&](std::size_t slot) {
    if (choices[slot] > 0 || !safe[slot / letters]) return;
    safe[slot / letters] = false;
    lost.push_back(static_cast<State>(slot / letters));
  };
  for (std::size_t slot = 0; slot < choices.size(); ++slot) loseIfStuck(slot);
  while (!lost.empty()) {
    const State state = lost.back();
    lost.pop_back();
    for (const Transition& t : backwards.from(state)) {
      --choices[t.target * letters + t.letter];
      loseIfStuck(t.target * letters + t.letter);
    }
  }
  return safe;
}

}  // namespace

bool isProvablyUniversal(const Automaton& automaton, std::size_t subsets, Budget& budget) {
  if (automaton.isDeterministic()) return isCompleteWithoutRejectingCycle(automaton, budget);
  const std::vector<bool> safe = statesStayingEven(automaton);
  Interner<State> seen;
  const auto survives = [&](std::vector<State> states) {
    if (std::ranges::any_of(states, [&](State state) { return safe[state]; })) return true;
    std::ranges::sort(states);
    states.erase(std::unique(states.begin(), states.end()), states.end());
    seen.intern(states);
    return !states.empty() && seen.size() <= subsets;
  };
  const auto letters = static_cast<Letter>(automaton.alphabet().size());
  for (Letter a = 0; a < letters; ++a) {
    if (!survives(successors(automaton, automaton.initial(), a))) return false;
  }
  for (std::size_t i = 0; i < seen.size(); ++i) {
    budget.poll();
    for (Letter a = 0; a < letters; ++a) {
      std::vector<State> next;
      for (const State state : seen[i]) {
        for (const Transition& t : automaton.from(state, a)) {
          if (isAccepting(t.priority)) next.push_back(t.target);
        }
      }
      if (!survives(std::move(next))) return false;
    }
  }
  return true;
}

}  // namespace sadic
