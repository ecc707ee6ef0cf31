#pragma once

#include <functional>

#include "core/analysis/runs/recurrence.hpp"
#include "core/deciding/classes/verdict_automaton.hpp"

namespace sadic {

/// Sturmian words over two letters, and Arnoux-Rauzy words over more.
WordClass widestClassOver(const Alphabet& alphabet);

/// Whether some word of that class starts with `prefix`.
bool startsWordOfClass(const Word& prefix, const Alphabet& alphabet, Budget& budget);

/// The length of the shortest prefix u of the word such that no word of that class starts with u and has the
/// other verdict. The paper shows that there is one, under "Partial Quotients". Nothing if the word is seen
/// not to be of the class: by its first thousand letters, or by a prefix after which no word of the class has
/// its verdict. For a morphic word, the search is given up at a million letters.
std::optional<Least> saturatedPrefix(const Automaton& automaton, const InfiniteWord& word, Budget& budget);
/// The same, where B for that class comes from the caller, if it is needed.
std::optional<Least> saturatedPrefix(const Automaton& automaton, const InfiniteWord& word,
                                     const std::function<const VerdictAutomaton&()>& widestVerdicts,
                                     Budget& budget);

}  // namespace sadic
