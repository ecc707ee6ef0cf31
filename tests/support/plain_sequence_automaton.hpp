#pragma once

#include "core/deciding/sets/sequence_automaton.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {

/// B over any S, written plainly: whole matrices in each state, and every guess. It is the reference for
/// `sequenceAutomaton`, and its baseline. Not trimmed. At most 31 letters.
Automaton plainSequenceAutomaton(const Automaton& automaton, const SubstitutionSet& set, Reading reading,
                                 Budget& budget);

/// Substitutions s0, s1, …, with images of 1 to `longestImage` letters, so that many do not grow.
SubstitutionSet randomSet(Random& random, std::size_t substitutions, std::size_t letters,
                          std::size_t longestImage = 3);

}  // namespace sadic::test
