#include "core/sentences/derivation_text.hpp"

#include <algorithm>

#include "core/base/overloaded.hpp"
#include "core/base/text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

/// Such as "weakly primitive sequence within the restriction".
std::string subjectOf(const SetQuestion& question) {
  std::string subject = question.isOverValidSequences() ? "valid " : "";
  if (question.weaklyPrimitive && subject.empty()) subject = "weakly primitive ";
  subject += question.reading == Reading::Generated ? "congenial expansion" : "sequence";
  return subject + (question.restriction ? " within the restriction" : "");
}

std::string verbOf(const SetQuestion& question) {
  return question.reading == Reading::Generated ? " generates" : " directs";
}

}  // namespace

std::string summaryOf(const Derivation& derivation) {
  return std::visit(Overloaded{[&](WordClass) { return summaryOf(*derivation.verdicts); },
                               [&](const SetQuestion& question) {
                                 return derivation.setOutcome ? summaryOf(question, *derivation.setOutcome)
                                                              : "Some " + subjectOf(question) +
                                                                    verbOf(question) + " an accepted word.";
                               },
                               [&](const MorphicSystem&) { return summaryOf(*derivation.startWords); }},
                    *derivation.family);
}

std::string summaryOf(const VerdictAutomaton& machine) {
  const std::string words = adjectiveOf(*machine.set.wordClass) + " word";
  if (machine.outcome() == Outcome::Some) return "A accepts some " + words + "s, but not all.";
  return (machine.outcome() == Outcome::All ? "A accepts every " : "A accepts no ") + words + ".";
}

std::string summaryOf(const SetQuestion& question, const SetOutcome& outcome) {
  const std::string subject = subjectOf(question);
  const std::string infinite = question.reading == Reading::Generated ? " of an infinite word" : "";
  if (!outcome.accepted && !outcome.rejected) return "There is no " + subject + infinite + ".";
  if (outcome.outcome == Outcome::All)
    return "Every " + subject + infinite + verbOf(question) + " an accepted word.";
  if (outcome.outcome == Outcome::None) return "No " + subject + verbOf(question) + " an accepted word.";
  return "Some " + subject + verbOf(question) + " an accepted word, but not every one.";
}

std::string summaryOf(const StartWordAutomaton& machine) {
  if (!machine.acceptingSink) return "No start word has an accepted limit.";
  if (machine.size() == 2 && std::ranges::count(machine.targets, 0) == 0)
    return "Every start word has an accepted limit.";
  return "Some start words have an accepted limit; a shortest one is " +
         wordText(startWordTo(machine, *machine.acceptingSink), machine.alphabet) + ".";
}

std::string remarkOn(const DerivedPath& path, const Derivation& derivation) {
  switch (path.fate) {
    case DerivedPath::Fate::NotRead:
      return derivation.diagram.states.empty() ? "" : "The chosen word has no path here.";
    case DerivedPath::Fate::TooLong:
      return "The chosen sequence is too long to light.";
    case DerivedPath::Fate::NeverAccepts:
      return "No run on the chosen sequence accepts infinitely often.";
    case DerivedPath::Fate::Dies:
      return "The longest run dies at the marked state, after " + counted(path.termsRead, "term") +
             ": no edge there reads " + path.unread + ".";
    case DerivedPath::Fate::Settles:
    case DerivedPath::Fate::Accepts:
      break;
  }
  return {};
}

std::string sentenceOf(const StateMeaning& meaning, const Derivation& derivation) {
  const std::string name = "This state";
  if (!derivation.set) {
    return name + " is reached by " +
           (meaning.path.empty() ? "the empty start word"
                                 : "the start word " + wordText(meaning.path, derivation.diagram.alphabet)) +
           ". Start words that reach it are alike, whatever is put after them.";
  }
  if (meaning.path.empty()) return name + ", the start, stands for A itself.";
  return name + " is reached by h = " + powersText(packed(meaning.path), derivation.set->displayNames()) +
         ". This automaton accepts β exactly when A accepts h(β).";
}

}  // namespace sadic
