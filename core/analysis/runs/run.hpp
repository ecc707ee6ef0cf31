#pragma once

#include "core/automata/automaton.hpp"
#include "core/words/infinite_word.hpp"

// The runs of an automaton on one infinite word. At time t, the letters before position t have been read.
// Positions may be huge: each answer costs a number of matrix products logarithmic in them.
namespace sadic {

/// The sorted states that some run is in at that time.
std::vector<State> statesAt(const Automaton& automaton, const InfiniteWord& word, const Integer& time,
                            Budget& budget);

/// The position of the first letter that no run can read, or nothing if some run goes on for ever.
std::optional<Integer> deathOfRuns(const Automaton& automaton, const InfiniteWord& word, Budget& budget);

/// The states at times from, …, from + length − 1 of an accepting run, which is the same run whatever part
/// of it is asked for. Empty if the word is rejected.
std::vector<State> acceptingRun(const Automaton& automaton, const InfiniteWord& word, const Integer& from,
                                std::size_t length, Budget& budget);

/// A stretch of a word, with what an automaton does on it. Each list has an entry for each position.
struct RunExcerpt {
  Integer from = 0;
  Word letters;
  std::vector<std::vector<State>> reachable;  ///< Before the letter is read.
  std::vector<State> accepting;               ///< Empty unless the automaton is nondeterministic and accepts.
};

RunExcerpt runExcerpt(const Automaton& automaton, const InfiniteWord& word, const Integer& from,
                      std::size_t length, Budget& budget);

}  // namespace sadic
