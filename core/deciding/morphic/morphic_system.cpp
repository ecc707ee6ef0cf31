#include "core/deciding/morphic/morphic_system.hpp"

#include "core/deciding/word/word_verdict.hpp"

namespace sadic {

LetterLimits::LetterLimits(const Automaton& automaton, const MorphicSystem& system, Budget& budget)
    : automaton_(automaton), system_(system), budget_(budget), accepting_(system.letters.size()) {}

bool LetterLimits::acceptedFrom(State state, Letter letter) {
  std::vector<bool>& states = accepting_[letter];
  if (states.empty()) {
    const Limit limit = limitOf(system_.sigma, {letter});
    states.resize(automaton_.size());
    if (limit.isInfinite()) {
      const MorphicWord word = morphicWordOf(limit, system_.sigma, system_.pi, system_.target, budget_);
      states = statesAccepting(automaton_, word, budget_);
    }
  }
  return states[state];
}

}  // namespace sadic
