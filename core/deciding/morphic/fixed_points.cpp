#include "core/deciding/morphic/fixed_points.hpp"

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"

namespace sadic {
namespace {

/// Accepts the words β of fixed letters for which `automaton` accepts π(β).
Automaton overFixedLetters(const Automaton& automaton, const MorphicSystem& system, Budget& budget) {
  std::vector<Transition> transitions =
      desubstitute(automaton, packed(system.pi), system.letters, budget).transitions();
  std::erase_if(transitions, [&](const Transition& t) { return system.sigma(t.letter) != Word{t.letter}; });
  return {system.letters, automaton.size(), automaton.initial(), std::move(transitions)};
}

Word wordArrivingAt(State state, const std::vector<const Transition*>& arrivals) {
  Word word;
  for (; arrivals[state] != nullptr; state = arrivals[state]->source) word.push_back(arrivals[state]->letter);
  std::ranges::reverse(word);
  return word;
}

}  // namespace

std::optional<FixedPoint> acceptedFixedPoint(const Automaton& automaton, const MorphicSystem& system,
                                             Budget& budget) {
  const Automaton fixed = overFixedLetters(automaton, system, budget);
  LetterLimits limits(automaton, system, budget);
  std::vector<State> reached = automaton.initial();
  std::vector<bool> seen(automaton.size());
  for (const State state : reached) seen[state] = true;
  std::vector<const Transition*> arrivals(automaton.size());
  for (std::size_t at = 0; at < reached.size(); ++at) {
    budget.poll();
    for (Letter seed = 0; seed < system.letters.size(); ++seed) {
      if (system.sigma(seed).front() != seed || !limits.acceptedFrom(reached[at], seed)) continue;
      Word start = wordArrivingAt(reached[at], arrivals);
      start.push_back(seed);
      return start;
    }
    for (const Transition& t : fixed.from(reached[at])) {
      if (seen[t.target]) continue;
      seen[t.target] = true;
      arrivals[t.target] = &t;
      reached.push_back(t.target);
    }
  }
  return acceptedLasso(fixed, budget);
}

}  // namespace sadic
