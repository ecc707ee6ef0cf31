#pragma once

#include <string_view>

#include "core/formats/diagram.hpp"

// What the editor does to the alphabet and to the letters of edges.
namespace sadic {

/// Sorts them, and drops repeats.
void sortLetters(DiagramEdge& edge);
/// With the names that are new at the end.
Alphabet extendedBy(const Alphabet& alphabet, const std::vector<std::string>& names);

/// Letters are kept by name; a new name in the place of a vanished one renames it. Other letters leave
/// their edges, and edges left without letters are removed.
Diagram withAlphabet(Diagram diagram, const Alphabet& alphabet);

/// The names in a typed label, which are separated by commas or blanks. Names of the alphabet may hold
/// these; one-character letters need no separator; and "*" is every letter.
std::vector<std::string> letterNamesIn(std::string_view text, const Alphabet& alphabet);
/// Adds the names that are new to the alphabet. They take the place of the letters 0 and 1 of a new drawing,
/// if they are no digits and no other edge has a letter yet.
Diagram withEdgeLetters(Diagram diagram, std::size_t edge, const std::vector<std::string>& names);

/// Drops the letters 0 and 1 if the last edge that had one has been relabelled, and two other letters remain.
Diagram withoutAbandonedDigits(Diagram after, const Diagram& before);

}  // namespace sadic
