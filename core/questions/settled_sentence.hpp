#pragma once

#include "core/deciding/classes/verdict_automaton.hpp"
#include "core/questions/answer.hpp"

namespace sadic {

/// That A gives this verdict to all `words`, such as "Sturmian word", whose sequences start with `powers`.
std::string settledSentence(Verdict verdict, const PackedWord& powers, const std::string& words);

/// The reason of the answer, with the shorter start of the sequence that settles the verdict within the class
/// of `machine`, if there is one. `machine` is a verdict automaton of the same A.
std::string reasonWithin(const VerdictAutomaton& machine, const Answer& answer);

}  // namespace sadic
