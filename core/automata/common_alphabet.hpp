#pragma once

#include <utility>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// Both automata over one alphabet, so that they can be compared or combined. Where both have propositions,
/// these are matched by name, and one that an automaton lacks is free in it. Otherwise letters are matched by
/// name, and an automaton has no transition on one that it lacks. Leaves a note if the letters change.
std::pair<Automaton, Automaton> overCommonAlphabet(const Automaton& first, const Automaton& second,
                                                   Budget& budget);

/// Over `alphabet`, which has at least the automaton's propositions: each letter acts as the one that agrees
/// with it on these. An automaton with an empty list of propositions can be put over any alphabet.
Automaton overValuations(const Automaton& automaton, const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
