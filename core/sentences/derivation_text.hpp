#pragma once

#include "core/questions/derived_path.hpp"

namespace sadic {

// One sentence on whether all, some or none of the family is accepted.
std::string summaryOf(const Derivation& derivation);
std::string summaryOf(const VerdictAutomaton& machine);
std::string summaryOf(const SetQuestion& question, const SetOutcome& outcome);
std::string summaryOf(const StartWordAutomaton& machine);

/// What the picture of the path does not tell by itself; often nothing.
std::string remarkOn(const DerivedPath& path, const Derivation& derivation);

std::string sentenceOf(const StateMeaning& meaning, const Derivation& derivation);

}  // namespace sadic
