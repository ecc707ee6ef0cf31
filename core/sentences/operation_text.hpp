#pragma once

#include "core/questions/operation.hpp"

namespace sadic {

/// Such as "a deterministic Büchi automaton with 3 states".
std::string descriptionOf(const Automaton& automaton);

/// Such as "the word 0(1)".
std::string phraseOf(const Comparison::Counterexample& example);

/// Yes or no, and the counterexample.
std::string summaryOf(const Comparison& comparison);

}  // namespace sadic
