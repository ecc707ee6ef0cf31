#include "core/questions/question.hpp"

#include "core/analysis/precision/saturated_prefix.hpp"
#include "core/base/error.hpp"
#include "core/base/overloaded.hpp"
#include "core/base/remedy.hpp"
#include "core/questions/word_forms.hpp"

namespace sadic {
namespace {

/// The choice with all that does not bear on the word reset.
WordChoice wordPartOf(WordChoice choice) {
  choice.allIntercepts = choice.weaklyPrimitive = false;
  choice.restriction.clear();
  return choice;
}

}  // namespace

std::shared_ptr<const VerdictAutomaton> AutomatonQuestion::verdicts(WordClass wordClass,
                                                                    Budget& budget) const {
  return cached(std::string(keywordOf(wordClass)), budget,
                [&] { return deriveVerdicts(*automaton_, wordClass, budget); });
}

std::shared_ptr<const ClassPrecision> AutomatonQuestion::precision(WordClass wordClass,
                                                                   Budget& budget) const {
  return cached(std::string(keywordOf(wordClass)), budget,
                [&] { return precisionOf(*verdicts(wordClass, budget), budget); });
}

WordQuestion::WordQuestion(WordChoice choice, std::optional<Alphabet> alphabet)
    : choice_(wordPartOf(std::move(choice))), alphabet_(std::move(alphabet)) {}

bool WordQuestion::isAbout(const WordChoice& choice, const Alphabet& alphabet) const {
  return alphabet_ == alphabet && choice_ == wordPartOf(choice);
}

std::shared_ptr<const ChosenWord> WordQuestion::word(Budget& budget) const {
  return cached({}, budget, [&] { return readWord(choice_, alphabet_, budget); });
}

std::shared_ptr<const SlopeSummary> WordQuestion::slopeSummary(Budget& budget) const {
  return cached({}, budget, [&] {
    try {
      if (const std::optional<SlopeChoice> slope = slopeOf(*word(budget), budget))
        return summarise(*slope, budget);
    } catch (const InputError& error) {
      if (error.place().source != "digits") throw;
      if (std::optional<SlopeSummary> illegal = summaryOfIllegalDigits(choice_, budget))
        return std::move(*illegal);
      throw;
    }
    if (word(budget)->alphabet.size() != 2) throw InputError("only a word over two letters has a slope");
    throw InputError("no slope and intercept are known that give this word", {}, Remedy::ChooseSlope);
  });
}

FamilyQuestion::FamilyQuestion(std::shared_ptr<const AutomatonQuestion> ofAutomaton, const WordChoice& choice)
    : ofAutomaton_(std::move(ofAutomaton)), choice_(familyPartOf(choice)) {}

FamilyQuestion::FamilyQuestion(Automaton automaton, const WordChoice& choice)
    : FamilyQuestion(std::make_shared<const AutomatonQuestion>(std::move(automaton)), choice) {}

std::shared_ptr<const Family> FamilyQuestion::family(Budget& budget) const {
  return cached({}, budget, [&] { return readFamily(choice_, automaton(), budget); });
}

SubstitutionSet FamilyQuestion::substitutions(Budget& budget) const {
  const Alphabet& alphabet = automaton().alphabet();
  return std::visit(Overloaded{[&](WordClass wordClass) { return substitutionsOf(wordClass, alphabet); },
                               [](const SetQuestion& question) { return question.set; },
                               [&](const MorphicSystem& system) {
                                 if (system.letters.names() != alphabet.names()) {
                                   throw InputError("σ is not on the letters of A, so it gives no set S", {},
                                                    Remedy::ChooseSequence);
                                 }
                                 return SubstitutionSet{alphabet, Alphabet({"σ"}), std::vector{system.sigma},
                                                        std::nullopt};
                               }},
                    *family(budget));
}

std::shared_ptr<const Derivation> FamilyQuestion::derivation(Budget& budget) const {
  return cached({}, budget, [&] {
    Derivation derived = std::visit(
        Overloaded{
            [&](WordClass wordClass) {
              return derivationOf(
                  readingFrom("set", [&] { return ofAutomaton_->verdicts(wordClass, budget); }));
            },
            [&](const SetQuestion& question) { return derivationOf(question, sequences(budget), budget); },
            [&](const MorphicSystem& system) {
              return derivationOf(startWordsOf(automaton(), system, budget));
            }},
        *family(budget));
    derived.family = family(budget);
    return derived;
  });
}

std::shared_ptr<const SetQuestion> FamilyQuestion::setQuestion(Budget& budget) const {
  const std::shared_ptr<const Family> read = family(budget);
  if (const auto* question = std::get_if<SetQuestion>(read.get())) return {read, question};
  return cached({}, budget, [&] { return SetQuestion{automaton(), substitutions(budget)}; });
}

std::shared_ptr<const Automaton> FamilyQuestion::sequences(Budget& budget) const {
  return cached({}, budget, [&] { return acceptedSequences(*setQuestion(budget), budget); });
}

std::shared_ptr<const SetOutcome> FamilyQuestion::outcome(Budget& budget) const {
  return cached({}, budget, [&] { return outcomeOf(*setQuestion(budget), *sequences(budget), budget); });
}

std::shared_ptr<const SettlingBound> FamilyQuestion::settlingBound(Budget& budget) const {
  return cached({}, budget, [&] { return settlingBoundOf(*setQuestion(budget), budget); });
}

Question::Question(Automaton automaton, const WordChoice& choice)
    : Question(std::make_shared<const AutomatonQuestion>(std::move(automaton)), choice, nullptr) {}

Question::Question(std::shared_ptr<const AutomatonQuestion> ofAutomaton, const WordChoice& choice,
                   const Question* before)
    : ofAutomaton_(std::move(ofAutomaton)) {
  const Alphabet& alphabet = automaton().alphabet();
  const bool keepsWord = before != nullptr && before->ofWord_->isAbout(choice, alphabet);
  const bool keepsFamily =
      before != nullptr && before->ofAutomaton_ == ofAutomaton_ && before->ofFamily_->isAbout(choice);
  ofWord_ = keepsWord ? before->ofWord_ : std::make_shared<const WordQuestion>(choice, alphabet);
  ofFamily_ = keepsFamily ? before->ofFamily_ : std::make_shared<const FamilyQuestion>(ofAutomaton_, choice);
}

std::shared_ptr<const Answer> Question::answer(Budget& budget) const {
  return cached({}, budget, [&] {
    Answer found = judgeWord(automaton(), ofWord_->word(budget), budget);
    if (const SequenceChoice* sequence = found.sequence())
      found.exclusion = exclusionFrom(*ofFamily_->family(budget), *sequence, budget);
    return found;
  });
}

const InfiniteWord& Question::infiniteWord(Budget& budget) const {
  const Answer& found = *answer(budget);
  if (!found.word) throw InputError("there is no infinite word that can be spelled out");
  return *found.word;
}

std::shared_ptr<const RunFacts> Question::runFacts(Budget& budget) const {
  return cached({}, budget, [&] { return runFactsOf(automaton(), infiniteWord(budget), budget); });
}

std::shared_ptr<const std::optional<Least>> Question::saturatedPrefix(Budget& budget) const {
  return cached("saturated prefix", budget,
                [&] { return sadic::saturatedPrefix(automaton(), infiniteWord(budget), budget); });
}

Answer answerFor(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  return *Question(automaton, choice).answer(budget);
}

Derivation derivationFor(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  return *FamilyQuestion(automaton, choice).derivation(budget);
}

}  // namespace sadic
