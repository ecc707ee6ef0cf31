#include "app/explorer/sets/set_findings.hpp"

#include "core/base/remedy.hpp"
#include "core/base/text.hpp"
#include "core/questions/sequence_outline.hpp"
#include "core/questions/spelling.hpp"
#include "core/questions/word_forms.hpp"
#include "core/sentences/derivation_text.hpp"
#include "core/sentences/precision_text.hpp"
#include "core/sentences/sequence_text.hpp"
#include "core/words/word_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

Finding judgedFinding(Verdict verdict, const std::string& text, const std::string& sequence) {
  return {.text = qt(text),
          .verdict = verdict,
          .label = verdict == Verdict::Accept ? QObject::tr("accepted") : QObject::tr("rejected"),
          .sequence = qt(sequence)};
}

QList<Finding> exampleFindings(const std::string& summary, const std::optional<std::string>& accepted,
                               const std::optional<std::string>& rejected) {
  QList<Finding> findings{{qt(summary), Finding::Style::Heading}};
  if (accepted) findings.append(judgedFinding(Verdict::Accept, *accepted, *accepted));
  if (rejected) findings.append(judgedFinding(Verdict::Reject, *rejected, *rejected));
  return findings;
}

constexpr std::size_t lettersOfExpansion = 160;

/// For a slope whose sequence is not known to repeat. A valid sequence directs one word.
QList<Finding> endlessSequenceFindings(const Answer& answer, Budget& budget) {
  constexpr std::size_t powersShown = 10;
  const Alphabet& alphabet = answer.chosen->alphabet;
  PackedWord start;
  while (start.size() < powersShown) start.push_back(directivePower(answer, start.size(), budget));
  const std::string sequence = powersText(start, substitutionsOf(WordClass::Sturmian, alphabet).names) + " …";
  Finding word = judgedFinding(answer.verdict, sequence, {});
  word.detail = qt(wordText(excerptOf(*answer.chosen, 0, lettersOfExpansion, budget), alphabet) + "…");
  return {{QObject::tr("The sequence of this slope and intercept has 1 congenial expansion."),
           Finding::Style::Heading},
          word};
}

}  // namespace

QList<Finding> sequenceFindings(const Question& question, Budget& budget) {
  const Answer& answer = *question.answer(budget);
  const std::optional<SequenceChoice> chosen = sequenceOf(*answer.chosen, budget);
  if (!chosen && answer.settlingStart) return endlessSequenceFindings(answer, budget);
  if (!chosen) throw InputError("no directive sequence is known for this word", {}, Remedy::ChooseSequence);

  const SequenceReport report = sequenceReport(*chosen, &question.automaton(), lettersOfExpansion, budget);
  const bool canBeChosen = answer.sequence() != nullptr || chosen->set.wordClass;
  QList<Finding> findings{
      {qt(sequenceText(chosen->sequence, chosen->set.names) + " has " +
          counted(report.expansions.size(), "congenial expansion") + "."),
       Finding::Style::Heading},
      {qt(sentenceOf(propertiesOf(chosen->set, chosen->sequence, budget))), Finding::Style::Faint}};
  for (const ExpansionReport& row : report.expansions) {
    const std::optional<std::string> terms = termsText(*chosen, row.expansion);
    Finding finding = judgedFinding(row.verdict.value(), terms.value_or("(too long to write)"),
                                    canBeChosen ? terms.value_or("") : "");
    finding.detail = qt(shownWord(row, chosen->set.alphabet));
    if (row.expansion.isFinite) {
      finding.verdict.reset();
      finding.label = QObject::tr("finite");
    }
    findings.append(finding);
  }
  findings.append({qt(reasonFor(*chosen, report))});
  return findings;
}

QList<Finding> outcomeFindings(const FamilyQuestion& question, Budget& budget) {
  const Derivation& b = *question.derivation(budget);
  if (!b.automaton || b.rejectedExample)
    return exampleFindings(summaryOf(b), b.acceptedExample, b.rejectedExample);
  const SetOutcome& outcome = *question.outcome(budget);
  const Alphabet& names = b.automaton->alphabet();
  return exampleFindings(summaryOf(*question.setQuestion(budget), outcome),
                         exampleText(outcome.accepted, names), exampleText(outcome.rejected, names));
}

QList<Finding> settlingBoundFindings(const FamilyQuestion& question, Budget& budget) {
  const Family& family = *question.family(budget);
  if (std::holds_alternative<MorphicSystem>(family)) return {};
  if (const auto* wordClass = std::get_if<WordClass>(&family)) {
    const std::size_t n = question.ofAutomaton().precision(*wordClass, budget)->partialQuotients;
    return {{QString("N = %1. ").arg(n) + qt(partialQuotientsSentence(n, *wordClass))}};
  }
  const SettlingBound& bound = *question.settlingBound(budget);
  QList<Finding> findings{{qt(sentenceOf(bound))}};
  if (!bound.fork) return findings;
  constexpr std::size_t repeatsChosen = 3;
  for (const Verdict verdict : {Verdict::Accept, Verdict::Reject}) {
    findings.append(judgedFinding(verdict, branchText(bound, verdict),
                                  sequenceText(bound.fork->branch(verdict, repeatsChosen), bound.alphabet)));
  }
  return findings;
}

}  // namespace sadic
