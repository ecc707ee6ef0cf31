#include "core/questions/sequence_report.hpp"

#include "core/deciding/sets/sequence_verdict.hpp"

namespace sadic {
namespace {

ExpansionReport spelled(const SequenceChoice& chosen, const CongenialExpansion& expansion, std::size_t length,
                        Budget& budget) {
  ExpansionReport row{expansion, prefixOf(chosen.set, chosen.sequence, expansion, length + 1, budget)};
  row.isCut = row.letters.size() > length;
  if (row.isCut) row.letters.pop_back();
  return row;
}

/// Of the expansions that the choice allows and whose word is infinite: an accepted one, or else the first,
/// or null.
const ExpansionReport* bestGenerated(const SequenceChoice& chosen, const std::vector<ExpansionReport>& rows) {
  if (chosen.fault) return nullptr;
  const ExpansionReport* first = nullptr;
  for (const ExpansionReport& row : rows) {
    if (row.expansion.isFinite || (chosen.seed && chosen.seed != row.expansion.seed)) continue;
    if (row.verdict == Verdict::Accept) return &row;
    if (first == nullptr) first = &row;
  }
  return first;
}

}  // namespace

SequenceReport sequenceReport(const SequenceChoice& chosen, const Automaton* automaton, std::size_t length,
                              Budget& budget) {
  const std::vector<CongenialExpansion> expansions = congenialExpansions(chosen.set, chosen.sequence, budget);
  const SequenceVerdict judged = automaton != nullptr
                                     ? judgeSequence(*automaton, chosen.set, chosen.sequence, budget)
                                     : SequenceVerdict();
  SequenceReport report;
  for (std::size_t i = 0; i < expansions.size(); ++i) {
    report.expansions.push_back(spelled(chosen, expansions[i], length, budget));
    if (automaton != nullptr) report.expansions.back().verdict = judged.expansions[i].verdict;
  }

  // A generated word is that of one expansion; a directed word may also be a product of several.
  bool isAccepted = judged.accepted.has_value();
  if (chosen.generated || chosen.seed) {
    const ExpansionReport* best = bestGenerated(chosen, report.expansions);
    isAccepted = best != nullptr && best->verdict == Verdict::Accept;
    if (best != nullptr) report.word.emplace().infinite = best->expansion;
  } else {
    report.word = isAccepted ? *judged.accepted : someDirectedWord(expansions);
  }
  if (automaton != nullptr) report.verdict = verdictOf(isAccepted);
  return report;
}

}  // namespace sadic
