#include "core/deciding/classes/verdict_automaton.hpp"

#include <algorithm>

namespace sadic {
namespace {

/// Which indices, and whether some L, were read since the last time that all were: indices are awaited in
/// turn.
struct ValidityCounter {
  std::uint32_t awaited;
  bool completed;
};

ValidityCounter advanceValidity(std::uint32_t awaited, Letter substitution, std::size_t letters,
                                bool hasRight) {
  if (awaited < letters && substitution % letters == awaited) ++awaited;
  const bool completed = awaited == letters && (!hasRight || substitution < letters);
  return {completed ? 0 : awaited, completed};
}

}  // namespace

State VerdictAutomaton::next(State state, const LetterPower& power) const {
  const std::size_t direct = power.count > size() ? size() : power.count.get_ui();
  std::size_t steps = 0;
  for (; steps < direct; ++steps) {
    const State after = next(state, power.letter);
    if (after == state) return state;
    state = after;
  }
  if (power.count == steps) return state;
  std::size_t period = 1;
  for (State on = next(state, power.letter); on != state; on = next(on, power.letter)) ++period;
  for (std::size_t left = Integer((power.count - steps) % period).get_ui(); left > 0; --left) {
    state = next(state, power.letter);
  }
  return state;
}

Word sequenceTo(const VerdictAutomaton& machine, State state) {
  // States are numbered breadth first, so the first edge into a state is on a shortest path.
  std::vector<std::uint32_t> arrival{0};
  for (std::uint32_t edge = 0; arrival.size() <= state; ++edge) {
    if (machine.targets[edge] == arrival.size()) arrival.push_back(edge);
  }
  Word sequence;
  for (; state != 0; state = arrival[state] / machine.set.size())
    sequence.push_back(arrival[state] % machine.set.size());
  std::ranges::reverse(sequence);
  return sequence;
}

std::optional<DirectiveSequence> exampleOf(const VerdictAutomaton& machine, Verdict verdict) {
  const auto sink =
      std::ranges::find(machine.outcomes, verdict == Verdict::Accept ? Outcome::All : Outcome::None);
  if (sink == machine.outcomes.end()) return std::nullopt;
  DirectiveSequence example{
      .stem = packed(sequenceTo(machine, static_cast<State>(sink - machine.outcomes.begin())))};
  for (Letter i = 0; i < machine.set.alphabet.size(); ++i) example.loop.push_back({i});
  return example;
}

Automaton buchiAutomatonOf(const VerdictAutomaton& machine) {
  // Only the tail decides validity, so it is checked in the accepting sink alone.
  const std::size_t letters = machine.set.alphabet.size();
  const bool hasRight = machine.set.size() > letters;
  const auto size = static_cast<State>(machine.size());
  const auto entered = [&](State state) { return machine.outcomes[state] == Outcome::All ? size : state; };
  std::vector<Transition> transitions;
  for (Letter s = 0; s < machine.set.size(); ++s) {
    for (State state = 0; state < size; ++state) {
      if (machine.isOpen(state)) transitions.push_back({state, s, entered(machine.next(state, s)), 1});
    }
    for (State awaited = 0; awaited <= letters; ++awaited) {
      const ValidityCounter next = advanceValidity(awaited, s, letters, hasRight);
      transitions.push_back({size + awaited, s, size + next.awaited, next.completed ? 2U : 1U});
    }
  }
  const Automaton whole(machine.set.names, size + letters + 1, {entered(0)}, std::move(transitions));
  std::vector<bool> kept(whole.size(), true);
  for (State state = 0; state < size; ++state) kept[state] = machine.isOpen(state);
  return reachablePart(whole, kept);
}

}  // namespace sadic
