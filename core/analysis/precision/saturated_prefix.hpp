#pragma once

#include "core/analysis/runs/recurrence.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

/// Sturmian words over two letters, and Arnoux-Rauzy words over more.
WordClass widestClassOver(const Alphabet& alphabet);

/// Whether some word of that class starts with `prefix`.
bool startsWordOfClass(const Word& prefix, const Alphabet& alphabet, Budget& budget);

/// The length of the shortest prefix u of the word such that no word of that class starts with u and has the
/// other verdict. Nothing if u, or the first thousand letters, show that the word is not of the class. For a
/// morphic word, the search is given up at a million letters.
std::optional<Least> saturatedPrefix(const Automaton& automaton, const InfiniteWord& word, Budget& budget);

}  // namespace sadic
