#include "core/questions/family_theorem.hpp"

#include "core/numbers/number_text.hpp"
#include "core/questions/derivation.hpp"

namespace sadic {

Diagram diagramOf(const addition::sturmian::SlopeVerdicts& verdicts) {
  Diagram plain = diagramOf(verdicts.machine);
  if (verdicts.settles()) return plain;
  Diagram marked = diagramOf(parityAutomatonOf(verdicts));
  marked.title = plain.title;
  marked.alphabet = plain.alphabet;
  for (State state = 0; state < marked.states.size(); ++state) {
    marked.states[state].name = plain.states[state].name;
    marked.states[state].tone = plain.states[state].tone;
  }
  return marked;
}

WordChoice withExample(WordChoice choice, const addition::sturmian::ExampleWord& example) {
  choice.kind = WordKind::Slope;
  choice.slope = continuedFractionText(example.quotients);
  choice.digits = example.digits == Terms{} ? "" : termsText(example.digits);
  choice.intercept.clear();
  choice.ceiling = false;
  return choice;
}

WordClass familyHolding(const SlopeChoice& word) {
  return word.isCharacteristic() ? WordClass::Characteristic : WordClass::Sturmian;
}

}  // namespace sadic
