#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

// The operands must have the same letters, in any order; the result has the alphabet of the left one. It is
// deterministic if both operands are, and not reduced.
namespace sadic {

/// Büchi if both operands are.
Automaton intersect(const Automaton& left, const Automaton& right, Budget& budget);
/// A product if both operands are deterministic, and otherwise their disjoint sum.
Automaton unite(const Automaton& left, const Automaton& right, Budget& budget);
/// The words that exactly one of two deterministic automata accepts.
Automaton symmetricDifference(const Automaton& left, const Automaton& right, Budget& budget);

/// Both automata side by side.
Automaton disjointSum(const Automaton& left, const Automaton& right);
/// Adds a rejecting sink, if one is needed for every word to have a run.
Automaton completed(const Automaton& automaton, Budget& budget);
/// `automaton` with its letters in the order of `alphabet`. Refuses any other letters.
Automaton withSameLetters(const Automaton& automaton, const Alphabet& alphabet);

}  // namespace sadic
