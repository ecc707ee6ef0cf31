#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/logic/ltl_terms.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// The Büchi automaton whose states are sets of obligations (Couvreur, 1999).
Automaton tableauOf(const LtlTerms& terms, LtlTerm term, const Alphabet& alphabet, Budget& budget);

/// The automaton of G `term`, for a term F φ without a release. It waits for one φ at a time, where the
/// tableau would follow all that overlap.
Automaton recurrenceOf(const LtlTerms& terms, LtlTerm term, const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
