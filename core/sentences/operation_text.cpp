#include "core/sentences/operation_text.hpp"

#include "core/base/text.hpp"

namespace sadic {

std::string descriptionOf(const Automaton& automaton) {
  if (automaton.size() == 0) return "an automaton without states, which accepts no word";
  return std::string(automaton.isDeterministic() ? "a deterministic " : "a nondeterministic ") +
         (automaton.isBuchi() ? "Büchi" : "parity") + " automaton with " + counted(automaton.size(), "state");
}

std::string phraseOf(const Comparison::Counterexample& example) {
  return example.wordClass ? "the " + adjectiveOf(*example.wordClass) + " word directed by " + example.text
                           : "the word " + example.text;
}

std::string summaryOf(const Comparison& comparison) {
  if (const auto& example = comparison.counterexample) {
    return example->firstAccepts ? "No. A accepts " + phraseOf(*example) + ", and A′ rejects it."
                                 : "No. A′ accepts " + phraseOf(*example) + ", and A rejects it.";
  }
  if (comparison.relation == Comparison::Relation::Included)
    return "Yes. A′ accepts every word that A accepts.";
  if (comparison.relation == Comparison::Relation::Contains)
    return "Yes. A accepts every word that A′ accepts.";
  return "Yes. A and A′ accept the same " + (comparison.among ? adjectiveOf(*comparison.among) + " " : "") +
         "words.";
}

}  // namespace sadic
