#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

/// What B reads, and what it asks of A.
enum class Reading : std::uint8_t {
  Directed,  ///< A sequence over S, which must direct an infinite accepted word.
  Generated  ///< A sequence over S × Σ, which must be congenial and generate an infinite accepted word.
};

/// S or S × Σ.
Alphabet alphabetOf(const SubstitutionSet& set, Reading reading);

/// The B of the paper's Main Results for Generated and for Directed Words, trimmed but not reduced, with
/// priorities. A's letters are matched with those of S by their place. For generated words it is
/// deterministic if A is.
///
/// A directed word is a product of finite congenial words, for ever or up to one infinite congenial word.
/// B waits until the finite ones have stopped growing, guesses their letters K and the letter a of the
/// infinite one, and then lifts both through each σ while it runs A along what a grows by.
Automaton sequenceAutomaton(const Automaton& automaton, const SubstitutionSet& set, Reading reading,
                            Budget& budget);

}  // namespace sadic
