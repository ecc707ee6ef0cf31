#pragma once

#include "core/analysis/precision/class_precision.hpp"
#include "core/analysis/runs/recurrence.hpp"

// How much of a word matters, in the words that the window and the command line share.
namespace sadic {

struct RunFacts {
  std::optional<Integer> death;                 ///< The position of the first letter that no run reads.
  std::optional<std::vector<State>> recurring;  ///< Only for a deterministic automaton.
  std::optional<Least> window;                  ///< Only if some state recurs.
};

RunFacts runFactsOf(const Automaton& automaton, const InfiniteWord& word, Budget& budget);

std::string deathSentence(const Integer& position);
std::string windowSentence(const RunFacts& facts);
std::string saturatedPrefixSentence(const std::optional<Least>& prefix, Verdict verdict,
                                    const Alphabet& alphabet);
std::string partialQuotientsSentence(std::size_t count, WordClass wordClass);
std::string slopeDigitsSentence(std::size_t count);
/// Of 6N, for N partial quotients of Sturmian words.
std::string digitBoundSentence(std::size_t partialQuotients);

}  // namespace sadic
