#pragma once

#include "core/base/budget.hpp"
#include "core/base/note.hpp"
#include "core/formats/document.hpp"

namespace sadic {

struct Translation {
  Automaton automaton;
  std::vector<Note> notes;
};

/// The automaton of the formula, over the letters that it states, or else the first that it fits of: `drawn`,
/// those of the words, and those of its text. A blow-up comes as `FormulaBlowUp`.
Translation translationOf(const Formula& formula, const Alphabet& drawn, Budget& budget,
                          const WordChoice& words = {});
/// The same for a formula that is compared with an automaton over `other`, and may name its propositions.
Translation translationBeside(const Formula& formula, const Alphabet& other, Budget& budget);

/// A: the drawing, or the automaton of a formula that is pending.
Diagram automatonIn(Document document, Budget& budget);

}  // namespace sadic
