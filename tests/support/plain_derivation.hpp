#pragma once

#include "core/deciding/classes/verdict_automaton.hpp"

namespace sadic::test {

/// The verdict automaton by the plain construction: the reference for `deriveVerdicts`, and the baseline of
/// its benchmarks. It explores the trimmed automata A_h, tries one word in each component that a valid
/// sequence can stay in, and minimises by Moore's rounds. It knows no fact about the classes but that such a
/// component has one verdict.
VerdictAutomaton plainVerdicts(const Automaton& automaton, WordClass wordClass, Budget& budget);

/// The verdict on the word of a valid sequence, from the words σ^n(a) that the loop σ gives: by iterating
/// their matrices until they repeat.
Verdict plainVerdictOn(const Automaton& automaton, const SubstitutionSet& set,
                       const DirectiveSequence& sequence);

}  // namespace sadic::test
