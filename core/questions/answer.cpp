#include "core/questions/answer.hpp"

#include <algorithm>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/base/error.hpp"
#include "core/base/overloaded.hpp"
#include "core/deciding/sets/properties.hpp"
#include "core/deciding/sets/sequence_verdict.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "core/questions/spelling.hpp"

namespace sadic {
namespace {

/// Whether the runs die is cheap to tell from a prefix when they do so early, which is the usual case.
std::optional<RunsOfA::Death> earlyDeath(const Automaton& automaton, const InfiniteWord& word,
                                         Budget& budget) {
  const std::size_t prefix =
      std::min<std::size_t>(1000, 2'000'000 / (automaton.transitions().size() + 1) + 1);
  std::vector<State> states = automaton.initial();
  try {
    const Word letters = lettersAt(word, 0, prefix, budget);
    for (std::size_t position = 0; position < letters.size(); ++position) {
      states = successors(automaton, states, letters[position]);
      if (states.empty()) return RunsOfA::Death{position, letters[position]};
    }
  } catch (const LimitReached&) {
    budget.poll();  // The verdict stands without these letters, unless the limit is the whole question's.
  }
  return std::nullopt;
}

void judgeInfiniteWord(Answer& answer, const Automaton& automaton, Budget& budget) {
  const InfiniteWord& word = answer.word.emplace(infiniteWordOf(*answer.chosen, budget));
  if (const auto* sturmian = std::get_if<SturmianWord>(&word)) {
    SettledVerdict settled = settleVerdict(automaton, *sturmian, budget);
    answer.verdict = settled.verdict;
    answer.settlingStart = std::move(settled.powers);
  } else if (const auto* lasso = answer.chosen->as<Lasso>()) {
    answer.verdict = verdictOn(automaton, *lasso, budget);
  } else {
    answer.verdict = verdictOn(automaton, word, budget);
  }
  answer.runs = RunsOfA{!automaton.initial().empty(), automaton.isDeterministic(), automaton.isBuchi()};
  if (answer.verdict == Verdict::Reject) answer.runs->death = earlyDeath(automaton, word, budget);
}

void judgeDirectedWords(Answer& answer, const Automaton& automaton, Budget& budget) {
  constexpr std::size_t lettersQuoted = 12;
  const SequenceReport& report =
      answer.report.emplace(sequenceReport(*answer.sequence(), &automaton, lettersQuoted, budget));
  answer.verdict = *report.verdict;
  if (report.word) answer.word = infiniteWordOf(*answer.sequence(), *report.word, budget);
}

}  // namespace

Answer judgeWord(const Automaton& automaton, std::shared_ptr<const ChosenWord> chosen, Budget& budget) {
  Answer answer{std::move(chosen)};
  std::visit(Overloaded{[&](const SlopeChoice&) { judgeInfiniteWord(answer, automaton, budget); },
                        [&](const SequenceChoice&) { judgeDirectedWords(answer, automaton, budget); },
                        [&](const MorphicChoice& morphic) {
                          if (morphic.limit.isInfinite()) judgeInfiniteWord(answer, automaton, budget);
                        },
                        [&](const Lasso&) { judgeInfiniteWord(answer, automaton, budget); }},
             answer.chosen->form);
  return answer;
}

std::optional<Exclusion> exclusionFrom(const Family& family, const SequenceChoice& chosen, Budget& budget) {
  if (chosen.set.wordClass && !chosen.generated && !isValid(chosen.sequence, chosen.set.alphabet.size()))
    return Exclusion::NotValid;
  const auto* sequences = std::get_if<SetQuestion>(&family);
  if (sequences == nullptr) return std::nullopt;
  if (sequences->weaklyPrimitive && !propertiesOf(chosen.set, chosen.sequence, budget).weaklyPrimitive)
    return Exclusion::NotWeaklyPrimitive;
  if (sequences->restriction && !acceptsSequence(*sequences->restriction, chosen.sequence, budget))
    return Exclusion::OutsideRestriction;
  return std::nullopt;
}

}  // namespace sadic
