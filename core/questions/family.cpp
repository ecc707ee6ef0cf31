#include "core/questions/family.hpp"

#include "core/base/text.hpp"
#include "core/questions/chosen_word.hpp"
#include "core/questions/sequence_restriction.hpp"

namespace sadic {

Family readFamily(const WordChoice& choice, const Automaton& automaton, Budget& budget) {
  switch (choice.kind) {
    case WordKind::Morphic:
      return morphicSystemOf(choice, automaton.alphabet());
    case WordKind::Sequence:
      if (!isPlainClass(choice)) return setQuestionOf(automaton, choice, budget);
      return *wordClassNamed(trimmed(choice.set));
    case WordKind::Slope:
    case WordKind::Periodic:
      break;
  }
  if (automaton.alphabet().size() > 2) return WordClass::ArnouxRauzy;
  return choice.allIntercepts || hasIntercept(choice) ? WordClass::Sturmian : WordClass::Characteristic;
}

SetQuestion setQuestionOf(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  SetQuestion question{.automaton = automaton,
                       .set = chosenSet(choice, automaton.alphabet()),
                       .reading = choice.generated ? Reading::Generated : Reading::Directed,
                       .weaklyPrimitive = choice.weaklyPrimitive};
  question.restriction = restrictionOf(choice.restriction, question.set.names, budget);
  return question;
}

WordChoice familyPartOf(const WordChoice& choice) {
  WordChoice family{.kind = choice.kind};
  if (choice.kind == WordKind::Sequence) {
    family.set = choice.set;
    family.generated = choice.generated;
    family.weaklyPrimitive = choice.weaklyPrimitive;
    family.restriction = choice.restriction;
  } else if (choice.kind == WordKind::Morphic) {
    family.sigma = choice.sigma;
    family.pi = choice.pi;
  } else {
    family.kind = WordKind::Slope;
    family.allIntercepts = choice.allIntercepts || hasIntercept(choice);
  }
  return family;
}

bool hasIntercept(const WordChoice& choice) {
  const std::string_view text = trimmed(trimmed(choice.digits).empty() ? choice.intercept : choice.digits);
  return choice.kind == WordKind::Slope && !text.empty() && text != "0";
}

bool isPlainClass(const WordChoice& choice) {
  return wordClassNamed(trimmed(choice.set)) && !choice.generated && !choice.weaklyPrimitive &&
         trimmed(choice.restriction).empty();
}

}  // namespace sadic
