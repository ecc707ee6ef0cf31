#pragma once

#include "core/formats/automaton_file.hpp"
#include "core/formats/document.hpp"

// The alphabet follows from the whole question, where the automaton alone does not fix it.
namespace sadic {

/// The letters that the chosen words name. Nothing for a slope or a class, which take any, or for a mistake.
std::optional<Alphabet> lettersOfWords(const WordChoice& choice);

/// Whether the automaton has no proposition, and so says the same of every letter.
bool ignoresItsLetters(const Diagram& diagram);

/// Over an alphabet that has at least its letters, with no edges on the others; or over any, if it ignores
/// its letters. Refuses an alphabet that lacks one.
Diagram withMoreLetters(Diagram diagram, const Alphabet& alphabet);

/// The automaton of a file, for words over `ofWords`, or over any two letters. It gains letters only if it
/// ignores them, or if the file could not declare them and shares one with the words; a note then says so.
Diagram fittedToWords(Import import, const std::optional<Alphabet>& ofWords);

}  // namespace sadic
