#pragma once

#include "core/deciding/morphic/morphic_system.hpp"

namespace sadic {

/// The minimal complete DFA of the paper's 𝓛(ξ, ζ) = {u : π(σ^ω(u)) is accepted}. State 0 is initial.
/// Letters after an infinite limit do not count, so the only accepting state is a sink.
struct StartWordAutomaton {
  Alphabet alphabet;
  std::vector<State> targets;  ///< That of state q and letter a is at q · |Σ| + a.
  std::optional<State> acceptingSink;
  std::optional<State> rejectingSink;

  std::size_t size() const { return targets.size() / alphabet.size(); }
  State next(State state, Letter letter) const { return targets[state * alphabet.size() + letter]; }
  bool accepts(const Word& start) const;
};

StartWordAutomaton startWordsOf(const Automaton& automaton, const MorphicSystem& system, Budget& budget);

/// A shortest word that leads to `state`.
Word startWordTo(const StartWordAutomaton& machine, State state);

}  // namespace sadic
