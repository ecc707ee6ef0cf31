#include "app/explorer/sets/set_findings.hpp"

#include "core/base/text.hpp"
#include "core/questions/sequence_choice.hpp"
#include "core/questions/sequence_report.hpp"
#include "core/questions/settling_bound_text.hpp"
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

}  // namespace

QList<Finding> sequenceFindings(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  constexpr std::size_t lettersShown = 160;
  const SequenceReport report = sequenceReport(chosenSequence(choice, automaton.alphabet()), &automaton,
                                               choice.generated, lettersShown, budget);
  const std::string sequence = sequenceText(report.chosen.sequence, report.chosen.set.names);
  QList<Finding> findings{
      {qt(sequence + " has " + counted(report.expansions.size(), "congenial expansion") + "."),
       Finding::Style::Heading},
      {qt(sentenceOf(report.properties)), Finding::Style::Faint}};
  for (const ExpansionReport& row : report.expansions) {
    Finding finding =
        judgedFinding(row.verdict.value(), row.terms.value_or("(too long to write)"), row.terms.value_or(""));
    finding.detail = qt(row.shownWord());
    if (row.expansion.isFinite) {
      finding.verdict.reset();
      finding.label = QObject::tr("finite");
    }
    findings.append(finding);
  }
  findings.append({qt(report.reason)});
  return findings;
}

QList<Finding> outcomeFindings(const Automaton& automaton, const WordChoice& choice,
                               const Derivation& derivation, Budget& budget) {
  if (!derivation.automaton || derivation.rejectedExample) {
    return exampleFindings(derivation.summary, derivation.acceptedExample, derivation.rejectedExample);
  }
  const SetQuestion question = setQuestionOf(automaton, choice, budget);
  const SetOutcome outcome = outcomeOf(question, *derivation.automaton, budget);
  const Alphabet& names = derivation.automaton->alphabet();
  return exampleFindings(summaryOf(question, outcome), exampleText(outcome.accepted, names),
                         exampleText(outcome.rejected, names));
}

QList<Finding> settlingBoundFindings(const Automaton& automaton, const WordChoice& choice, Budget& budget) {
  if (isPlainClass(choice))
    return {{QObject::tr("For a class, N is in the Precision view."), Finding::Style::Faint}};
  const SettlingBound bound = settlingBoundOf(setQuestionOf(automaton, choice, budget), budget);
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
