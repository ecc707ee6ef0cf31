#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/verdict.hpp"
#include "core/words/infinite_word.hpp"

// The verdict on one word, by following that word's own path. Letters are matched by their place.
namespace sadic {

struct SettledVerdict {
  Verdict verdict;
  /// Every valid sequence that starts with these powers has the same verdict. Fewer may be enough.
  PackedWord powers;
};

SettledVerdict settleVerdict(const Automaton& automaton, const SturmianWord& word, Budget& budget);

/// For each state, whether the word is accepted from it.
std::vector<bool> statesAccepting(const Automaton& automaton, const MorphicWord& word, Budget& budget);

Verdict verdictOn(const Automaton& automaton, const Lasso& word, Budget& budget);
Verdict verdictOn(const Automaton& automaton, const MorphicWord& word, Budget& budget);
Verdict verdictOn(const Automaton& automaton, const InfiniteWord& word, Budget& budget);

}  // namespace sadic
