#pragma once

#include "core/base/budget.hpp"
#include "core/formats/document.hpp"

// The .sadic file: JSON, described in docs/formats.md.
namespace sadic {

inline constexpr std::uint32_t documentVersion = 2;

struct OpenedFile {
  Document document;
  std::vector<std::string> notes;
  /// For each state, the state of the file that it is or copies; empty if no state was copied.
  std::vector<State> originals;
  bool isDocument = false;  ///< If not, the file had only the automaton, and must not be saved over.
};
/// A document, or any file that `readAutomaton` reads.
OpenedFile readAnyFile(std::string_view bytes, Budget& budget);

bool looksLikeDocument(std::string_view text);
/// Takes decoded text. Refuses a newer version; ignores unknown keys, and gives missing ones their defaults.
Document parseDocument(std::string_view text, Budget& budget);
/// One state or edge a line, so that version control shows what changed.
std::string writeDocument(const Document& document);

}  // namespace sadic
