#pragma once

#include "core/automata/automaton.hpp"
#include "core/words/infinite_word.hpp"

// For the run of a deterministic automaton on one infinite word.
namespace sadic {

/// The sorted states that the run visits infinitely often. A run that dies has none.
std::vector<State> recurringStates(const Automaton& automaton, const InfiniteWord& word, Budget& budget);

/// The least number with some property or, if the search was given up, a number that it would exceed.
struct Least {
  Integer value;
  bool isFound = true;
  bool operator==(const Least&) const = default;
};

/// Semënov's window: the least M ≥ 1 such that the states at times M to 2M − 1 are exactly the `recurring`
/// ones, of which there are some. A word that is not uniformly recurrent may have none, so on a morphic
/// word the search is given up far beyond position 10^30.
Least semenovWindow(const Automaton& automaton, const InfiniteWord& word, const std::vector<State>& recurring,
                    Budget& budget);

}  // namespace sadic
