#pragma once

#include "core/addition/sturmian/family_prover.hpp"
#include "core/formats/diagram.hpp"
#include "core/questions/slope_choice.hpp"

// Between the document's words and the prover for all slopes.
namespace sadic {

/// B, with the states of `verdicts.machine`. Unless it settles, its edges carry priorities.
Diagram diagramOf(const addition::sturmian::SlopeVerdicts& verdicts);

/// The choice with that example as its word.
WordChoice withExample(WordChoice choice, const addition::sturmian::ExampleWord& example);

/// The smaller of the two families that holds a word with an irrational slope: that of the prover to ask.
WordClass familyHolding(const SlopeChoice& word);

}  // namespace sadic
