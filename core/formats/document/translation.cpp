#include "core/formats/document/translation.hpp"

#include "core/automata/logic/formula.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

bool readsAsPattern(const std::string& text, const Alphabet& alphabet, Budget& budget) {
  try {
    automatonOfFormula("pattern", text, alphabet, budget);
    return true;
  } catch (const InputError&) {
    return false;
  } catch (const LimitReached&) {
    return false;
  }
}

}  // namespace

Translation translationOf(const Formula& formula, const Alphabet& drawn, Budget& budget) {
  NoteCollector collector;
  const Alphabet alphabet = trimmed(formula.letters).empty()
                                ? drawn
                                : readingFrom("Letters", [&] { return parseAlphabet(formula.letters); });
  try {
    Automaton automaton = automatonOfFormula(formula.language, formula.text, alphabet, budget);
    return {std::move(automaton), collector.notes()};
  } catch (const InputError& error) {
    if (formula.language == "pattern" || !readsAsPattern(formula.text, alphabet, budget)) throw;
    throw InputError("this is a pattern: choose Pattern as the language", error.place());
  }
}

Diagram automatonIn(Document document, Budget& budget) {
  if (!document.formula.isPending) return std::move(document.automaton);
  return readingFrom("the document's formula", [&] {
    return diagramOf(translationOf(document.formula, document.automaton.alphabet, budget).automaton);
  });
}

}  // namespace sadic
