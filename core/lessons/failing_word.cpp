#include "core/lessons/failing_word.hpp"

#include "core/base/text.hpp"
#include "core/numbers/number_text.hpp"
#include "core/questions/question.hpp"
#include "core/questions/spelling.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

constexpr std::size_t lettersOfFailingRun = 64;
constexpr std::size_t lettersBeforeDeath = 24;
constexpr std::size_t lettersInRemark = 12;

/// A sequence that repeats has quotients and digits that do.
WordChoice bySlope(const WordChoice& sequence, WordClass wordClass, const Alphabet& alphabet,
                   Budget& budget) {
  const auto summary = WordQuestion(sequence, alphabet).slopeSummary(budget);
  if (!summary->quotients || !summary->digits) return sequence;
  const Terms digits = summary->digits->shortened();
  return {.slope = continuedFractionText(*summary->quotients),
          .digits = digits.stem.empty() && digits.loop.empty() ? "" : termsText(digits),
          .allIntercepts = wordClass != WordClass::Characteristic};
}

std::string nameOfFailingWord(const WordChoice& choice, const Alphabet& alphabet, Budget& budget) {
  if (choice.kind == WordKind::Periodic) return choice.word;
  const WordQuestion question(choice, alphabet);
  const std::string letters =
      wordText(excerptOf(*question.word(budget), 0, lettersInRemark, budget), alphabet) + "…";
  if (choice.kind != WordKind::Slope) return letters + ", the word directed by " + choice.sequence;
  const auto summary = question.slopeSummary(budget);
  const std::string intercept =
      choice.digits.empty() ? "" : " and intercept ≈ " + decimalText(summary->intercept, 3);
  return letters + ", the word of slope " + choice.slope + " ≈ " + decimalText(summary->slope, 3) + intercept;
}

std::string fateOfRun(const FailingWord& word, bool isDeterministic) {
  if (word.isAccepted) return isDeterministic ? "" : " It has an accepting run.";
  if (word.facts.death) {
    return (isDeterministic ? " Its run dies at position " : " Its last run dies at position ") +
           word.facts.death->get_str() + ".";
  }
  return isDeterministic ? " Its run goes on for ever, but does not accept." : " None of its runs accepts.";
}

}  // namespace

FailingWord failingWordOf(const Automaton& attempt, const Comparison::Counterexample& example,
                          Budget& budget) {
  WordChoice choice = choosing(example, {});
  if (example.wordClass && attempt.alphabet().size() == 2)
    choice = bySlope(choice, *example.wordClass, attempt.alphabet(), budget);
  const InfiniteWord word = wordOf(choice, attempt.alphabet(), budget);
  RunFacts facts = runFactsOf(attempt, word, budget);
  const Integer from = facts.death && *facts.death > lettersBeforeDeath
                           ? Integer(*facts.death - lettersBeforeDeath)
                           : Integer(0);
  RunExcerpt run = runExcerpt(attempt, word, from, lettersOfFailingRun, budget);
  return {std::move(choice), example.firstAccepts, std::move(facts), std::move(run)};
}

std::string remarkOn(const FailingWord& word, const Automaton& attempt, Budget& budget) {
  return (word.isAccepted ? "A should reject " : "A should accept ") +
         nameOfFailingWord(word.choice, attempt.alphabet(), budget) +
         (word.isAccepted ? ", but accepts it." : ", but rejects it.") +
         fateOfRun(word, attempt.isDeterministic());
}

}  // namespace sadic
