#pragma once

#include "core/formats/document_file.hpp"
#include "core/formats/substitution_file.hpp"

namespace sadic {

/// What a file that the user opens turns out to hold.
struct Opening {
  OpenedFile file;
  std::optional<SubstitutionFile> substitution;
  std::string digest;  ///< Of the bytes that were read.  ///< Instead of `file`.
};

Opening openingOf(const std::string& path, Budget& budget);

/// The words to try on an imported automaton: those of `before`, if its letters are the same.
WordChoice wordsForImport(const Alphabet& alphabet, const Document& before);

/// Tells one content of a file from another.
std::string digestOf(std::string_view bytes);

}  // namespace sadic
