#pragma once

#include "core/automata/logic/tracks.hpp"

namespace sadic {

Tracks tracksOf(const MsoComparison& comparison);

/// The deterministic automaton of an atomic formula, over the letters with the bits of its tracks.
Automaton automatonOf(const MsoComparison& comparison, const Alphabet& trackLetters, Budget& budget);

}  // namespace sadic
