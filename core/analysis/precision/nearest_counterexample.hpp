#pragma once

#include "core/automata/automaton.hpp"
#include "core/words/sturmian_word.hpp"

namespace sadic {

/// The saturated prefix of a Sturmian word: one more than the longest prefix that it shares with a
/// *counterexample*, a Sturmian word of the other verdict. It works on the directive sequence, so quotients
/// may be huge, and it derives only the part of B that lies near the place where the verdict is settled.
Integer saturatedPrefixFromSequence(const Automaton& automaton, const SturmianWord& word, Budget& budget);

}  // namespace sadic
