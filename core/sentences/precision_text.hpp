#pragma once

#include "core/analysis/precision/explanation.hpp"
#include "core/deciding/sets/settling_bound.hpp"
#include "core/words/substitution_set.hpp"

// How much of a word matters.

namespace sadic {

std::string deathSentence(const Integer& position);
std::string windowSentence(const RunFacts& facts);
std::string saturatedPrefixSentence(const std::optional<Least>& prefix, Verdict verdict,
                                    const Alphabet& alphabet);
std::string partialQuotientsSentence(std::size_t count, WordClass wordClass);
std::string slopeDigitsSentence(std::size_t count);
/// Of 6N, for N partial quotients of Sturmian words.
std::string digitBoundSentence(std::size_t partialQuotients);

/// What N is, or that there is none, in a sentence or two. The branches of a fork can follow it.
std::string sentenceOf(const SettlingBound& bound);
/// Such as "f/0 [t/0]^n f/0 (t/0)".
std::string branchText(const SettlingBound& bound, Verdict verdict);

}  // namespace sadic
