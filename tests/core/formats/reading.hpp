#pragma once

#include <gtest/gtest.h>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/words/word_text.hpp"
#include "tests/support/naive.hpp"

namespace sadic::test {

inline Import imported(std::string_view bytes) {
  Budget budget;
  return readAutomaton(bytes, budget);
}

inline Diagram diagramIn(std::string_view bytes) { return imported(bytes).diagram; }
inline std::string notesOn(std::string_view bytes) { return joined(imported(bytes).notes, " "); }

inline bool acceptsText(const Diagram& diagram, std::string_view lasso) {
  return naivelyAccepts(automatonOf(diagram), parseLasso(lasso, diagram.alphabet));
}

template <class Read>
std::string refusalBy(Read read) {
  try {
    read();
  } catch (const InputError& error) {
    return error.what();
  }
  return "nothing was refused";
}

inline std::string refusalOf(std::string_view bytes) {
  return refusalBy([&] { imported(bytes); });
}

inline testing::AssertionResult says(const std::string& text, std::string_view part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "'" << part << "' is not in: " << text;
}

inline std::string replaced(std::string text, std::string_view old, std::string_view replacement) {
  return text.replace(text.find(old), old.size(), replacement);
}

}  // namespace sadic::test
