#include "core/sentences/why.hpp"

#include "core/base/text.hpp"

namespace sadic {
namespace {

MathText asTyped(std::string_view text) {
  const MathText prose = plainProse(trimmed(text));
  return {prose.text, "\\texttt{" + prose.latex + "}"};
}

MathText slopeWordPhrase(const WordChoice& choice) {
  const MathText slope = asTyped(choice.slope);
  if (!trimmed(choice.digits).empty())
    return mathProse("the word of slope @ and Ostrowski digits @", {slope, asTyped(choice.digits)});
  return mathProse("the @word of slope @ and intercept @",
                   {plainProse(choice.ceiling ? "ceiling " : ""), slope,
                    asTyped(trimmed(choice.intercept).empty() ? "0" : choice.intercept)});
}

MathText chosenWordPhrase(const WordChoice& choice, const Answer& answer, bool isOnlyWord) {
  if (choice.kind == WordKind::Slope) return slopeWordPhrase(choice);
  if (choice.kind == WordKind::Periodic) return mathProse("the word @", {asTyped(choice.word)});
  if (choice.kind == WordKind::Morphic) {
    MathText phrase = mathProse("the limit of the substitution @", {asTyped(choice.sigma)});
    if (!trimmed(choice.start).empty()) phrase += mathProse(" from @", {asTyped(choice.start)});
    if (!trimmed(choice.pi).empty()) phrase += mathProse(", under @", {asTyped(choice.pi)});
    return phrase;
  }
  MathText phrase =
      mathProse(isOnlyWord ? "the word that @ directs" : "a word that @ directs", {asTyped(choice.sequence)});
  if (!isOnlyWord && answer.verdict == Verdict::Reject)
    phrase += mathProse(". This proof does not speak of its other words");
  return phrase;
}

}  // namespace

WrittenProof whyOf(const Question& question, const WordChoice& choice, const Diagram& original,
                   Budget& budget) {
  const std::shared_ptr<const Answer> answer = question.answer(budget);
  const SequenceChoice* chosen = answer->sequence();
  const bool isOfClass = chosen != nullptr && chosen->set.wordClass && !chosen->fault &&
                         isValid(chosen->sequence, chosen->set.alphabet.size());
  const Proof proof = isOfClass ? proofOf(question.automaton(), chosen->sequence, budget)
                                : proofOf(question.automaton(), question.infiniteWord(budget), budget);
  const bool isOnlyWord = isOfClass || (answer->report && answer->report->expansions.size() == 1);
  return writtenProof(proof, original, chosenWordPhrase(choice, *answer, isOnlyWord),
                      chosen != nullptr ? std::optional(chosen->set) : std::nullopt);
}

}  // namespace sadic
