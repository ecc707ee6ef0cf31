#include "core/formats/document/translation.hpp"

#include <algorithm>

#include "core/automata/logic/formula.hpp"
#include "core/automata/logic/formula_alphabet.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/question_letters.hpp"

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

/// A formula is translated while it is typed, and the letters that it brings stay. So the `t` on the way to
/// `true` must bring none: its own letters count only if they are a whole new set of characters, or more
/// digits.
Alphabet lettersForTyping(const Formula& formula, const Alphabet& drawn, const WordChoice& words) {
  const std::vector<FormulaText> text{{formula.language, formula.text}};
  const std::optional<Alphabet> ofWords = lettersOfWords(words);
  const NoteCollector onlyTried(NoteCollector::Reach::Private);
  if (alphabetForFormulas(text, drawn, std::nullopt) == drawn) return drawn;
  if (ofWords && alphabetForFormulas(text, *ofWords, std::nullopt) == *ofWords) return *ofWords;
  const Alphabet own = alphabetForFormulas(text, drawn, std::nullopt);
  const auto isNew = [&](const std::string& name) { return !drawn.find(name); };
  const auto isNumeral = [](const std::string& name) { return isDigit(name.front()); };
  const bool isWhole = std::ranges::all_of(own.names(), isNew) || std::ranges::all_of(own.names(), isNumeral);
  return own.size() > 1 && own.isCompact() && isWhole ? own : drawn;
}

/// `infer` gives the letters of a formula that states none.
template <class Infer>
Translation translationWith(const Formula& formula, Infer infer, Budget& budget) {
  NoteCollector collector;
  const Alphabet alphabet = trimmed(formula.letters).empty()
                                ? infer()
                                : readingFrom("Letters", [&] { return parseAlphabet(formula.letters); });
  try {
    Automaton automaton = automatonOfFormula(formula.language, formula.text, alphabet, budget);
    return {std::move(automaton), collector.notes()};
  } catch (const InputError& error) {
    if (formula.language == "pattern" || !readsAsPattern(formula.text, alphabet, budget)) throw;
    throw InputError("this is a pattern: choose Pattern as the language", error.place());
  }
}

}  // namespace

Translation translationOf(const Formula& formula, const Alphabet& drawn, Budget& budget,
                          const WordChoice& words) {
  const auto infer = [&] {
    Alphabet letters = lettersForTyping(formula, drawn, words);
    if (letters != drawn) leaveNote({.text = "The letters are taken to be " + letters.listed() + "."});
    return letters;
  };
  return translationWith(formula, infer, budget);
}

Translation translationBeside(const Formula& formula, const Alphabet& other, Budget& budget) {
  return translationWith(
      formula, [&] { return alphabetBeside({formula.language, formula.text}, other); }, budget);
}

Diagram automatonIn(Document document, Budget& budget) {
  if (!document.formula.isPending) return std::move(document.automaton);
  return readingFrom("the document's formula", [&] {
    return diagramOf(
        translationOf(document.formula, document.automaton.alphabet, budget, document.words).automaton);
  });
}

}  // namespace sadic
