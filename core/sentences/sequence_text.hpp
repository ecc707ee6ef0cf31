#pragma once

#include "core/deciding/sets/properties.hpp"
#include "core/questions/sequence_report.hpp"

namespace sadic {

/// Why the sequence has its verdict. Without an automaton, why it has no infinite word, or nothing.
std::string reasonFor(const SequenceChoice& chosen, const SequenceReport& report);

/// The letters, with … if the word goes on.
std::string shownWord(const ExpansionReport& row, const Alphabet& alphabet);

/// The expansion over S × Σ, as it is typed; nothing if it is too long to write.
std::optional<std::string> termsText(const SequenceChoice& chosen, const CongenialExpansion& expansion);

/// Such as "Weakly primitive, everywhere growing, left-proper infinitely often."
std::string sentenceOf(const SequenceProperties& properties);

/// Such as "primitive, growing, left-proper, of constant length 2".
std::string phraseOf(const SubstitutionProperties& properties);

}  // namespace sadic
