#pragma once

#include "core/base/budget.hpp"
#include "core/base/note.hpp"
#include "core/formats/document.hpp"

namespace sadic {

struct Translation {
  Automaton automaton;
  std::vector<Note> notes;
};

/// The automaton of the formula, over its own letters or else over `drawn`. A blow-up comes as
/// `FormulaBlowUp`.
Translation translationOf(const Formula& formula, const Alphabet& drawn, Budget& budget);

/// A: the drawing, or the automaton of a formula that is pending.
Diagram automatonIn(Document document, Budget& budget);

}  // namespace sadic
