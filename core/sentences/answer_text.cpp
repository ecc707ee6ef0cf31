#include "core/sentences/answer_text.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "core/base/overloaded.hpp"
#include "core/base/text.hpp"
#include "core/questions/sequence_outline.hpp"
#include "core/sentences/morphic_text.hpp"
#include "core/sentences/sequence_text.hpp"

namespace sadic {
namespace {

std::string runsSentence(const Answer& answer) {
  const RunsOfA& runs = *answer.runs;
  if (!runs.hasInitialState) return "A has no initial state.";
  if (runs.death) {
    return "A cannot read the letter " + answer.chosen->alphabet.name(runs.death->letter) + " at position " +
           std::to_string(runs.death->position) + ".";
  }
  const std::string subject = answer.verdict == Verdict::Reject ? "No run"
                              : runs.isDeterministic            ? "The run"
                                                                : "Some run";
  return subject + (runs.isBuchi ? " of A accepts infinitely often."
                                 : " of A has an even priority as the largest that recurs.");
}

std::string exponentText(const Integer& count, PowerStyle style) {
  if (count == 1) return {};
  const std::string digits = abbreviated(count);
  if (style == PowerStyle::Typed || !std::ranges::all_of(digits, isDigit)) return "^" + digits;
  constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  std::string text;
  for (const char digit : digits) text += raised[digit - '0'];
  return text;
}

/// That A gives this verdict to all `words`, such as "Sturmian word", whose sequences have that start.
std::string settledSentence(Verdict verdict, const PackedWord& start, const std::string& words,
                            PowerStyle style) {
  const std::string claim = (verdict == Verdict::Accept ? "A accepts every " : "A rejects every ") + words;
  if (start.empty()) return claim + ".";
  constexpr std::size_t shown = 8;
  const Alphabet names = substitutionsOf(WordClass::Sturmian, Alphabet()).displayNames();
  std::string terms;
  for (const LetterPower& power : std::span(start).first(std::min(shown, start.size())))
    terms += " " + names.name(power.letter) + exponentText(power.count, style);
  if (start.size() > shown) terms += " … (" + counted(start.size(), "power") + ")";
  return claim + " whose directive sequence starts with" + terms + ", as this one does.";
}

std::string exclusionSentence(const Answer& answer) {
  if (!answer.exclusion) return {};
  switch (*answer.exclusion) {
    case Exclusion::NotValid:
      return " The sequence is not valid for " + adjectiveOf(*answer.sequence()->set.wordClass) +
             " words, which need every index and some λ infinitely often.";
    case Exclusion::NotWeaklyPrimitive:
      return " B leaves the sequence out, as it is not weakly primitive.";
    case Exclusion::OutsideRestriction:
      break;
  }
  return " B leaves the sequence out, as it does not meet the restriction.";
}

}  // namespace

std::string reasonFor(const Answer& answer, PowerStyle style) {
  return std::visit(
      Overloaded{[&](const SlopeChoice&) {
                   return runsSentence(answer) + " " +
                          (answer.settlingStart
                               ? settledSentence(answer.verdict, *answer.settlingStart, "word", style)
                               : "The slope is rational, so the word is periodic, not Sturmian.");
                 },
                 [&](const SequenceChoice& chosen) {
                   return reasonFor(chosen, *answer.report) + exclusionSentence(answer);
                 },
                 [&](const MorphicChoice& chosen) {
                   return (answer.runs ? runsSentence(answer) + " " : "") +
                          reasonFor(chosen.limit, chosen.system.sigma, chosen.system.letters);
                 },
                 [&](const Lasso&) { return runsSentence(answer); }},
      answer.chosen->form);
}

std::string reasonBesideB(const Question& question, Budget& budget) {
  const Answer& answer = *question.answer(budget);
  const std::shared_ptr<const Derivation> b = question.ofFamily()->derivationIfKnown();
  const std::optional<PackedWord> start =
      b && b->verdicts ? shortestSettlingStart(*b->verdicts, answer, budget) : std::nullopt;
  if (!start || start == answer.settlingStart) return reasonFor(answer, PowerStyle::Raised);
  return runsSentence(answer) + " " +
         settledSentence(answer.verdict, *start, adjectiveOf(*b->set->wordClass) + " word",
                         PowerStyle::Raised);
}

}  // namespace sadic
