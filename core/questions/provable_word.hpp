#pragma once

#include "core/addition/prover.hpp"
#include "core/formats/diagram.hpp"
#include "core/questions/chosen_word.hpp"

// Between a chosen word and the prover.

namespace sadic {

/// The word in the form that `addition::Prover` takes. Refuses a choice that gives no infinite word, or
/// several. Throws `addition::NoNumeration` for a Sturmian word whose directive sequence does not repeat.
MorphicWord provableWordOf(const ChosenWord& chosen, Budget& budget);

/// The minimal automaton of the solutions, which reads finite words. A letter such as (1,0) is a digit of
/// each variable, highest first; the letter # stands before the digits of the stem.
Diagram diagramOf(const addition::Solutions& solutions, addition::Prover& prover, Budget& budget);

/// Whether an MSO formula is also one of logic with addition, as it is if it has no sets.
bool isProvable(std::string_view formula, const Alphabet& alphabet);

}  // namespace sadic
