#include "core/analysis/precision/nearest_rival.hpp"

#include <algorithm>
#include <array>

#include "core/analysis/precision/class_precision.hpp"
#include "core/analysis/precision/normal_runs.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/deciding/word/descent.hpp"

// In normal form, a rival shares some steps with the word, whose next step has the index i. Then it either
// has another first letter, or has the other index j. In that case the two agree for as long as both
// alternate, since only the word has ii and only the rival jj.
namespace sadic {
namespace {

/// After some steps: the lengths of the two blocks, and how many letters all words with these steps share.
struct SharedSteps {
  std::array<Integer, 2> lengths{1, 1};
  Integer letters = 0;

  SharedSteps after(const Run& run) const {
    const Letter i = run.letter % 2;
    SharedSteps next = *this;
    next.lengths[1 - i] += run.count * lengths[i];
    if (NormalRuns::isLeft(run.letter)) next.letters += run.count * lengths[i];
    return next;
  }

  /// The position where a word stops alternating, if its next step is `step` and leaves `leading` letters
  /// of the other index at the start.
  Integer endOfAlternation(Letter step, const Integer& leading) const {
    return letters + leading * (lengths[0] + lengths[1]) +
           (NormalRuns::isLeft(step) ? lengths[step] : Integer(0));
  }
};

/// The longest prefix that the word shares with a rival that follows it as far as the start of `machine`.
class RivalSearch {
 public:
  RivalSearch(VerdictAutomaton machine, Verdict verdict, Budget& budget)
      : machine_(std::move(machine)),
        own_(verdict == Verdict::Accept ? Outcome::All : Outcome::None),
        outcomes_(outcomesByFirstLetter(machine_, budget)),
        budget_(budget) {}

  /// −1 if there is no such rival.
  Integer longestFrom(NormalRuns& runs, std::size_t index, SharedSteps shared) {
    for (State state = 0; machine_.isOpen(state); ++index) {
      const Run& run = runs[index];
      partInside(state, shared, run);
      const Run allButLast{run.letter, run.count - 1};
      partAt(run.count == 1 ? state : machine_.next(state, allButLast), shared.after(allButLast), run.letter,
             runs.leading(1 - run.letter % 2, index + 1));
      state = machine_.next(state, run);
      shared = shared.after(run);
    }
    return longest_;
  }

 private:
  bool hasRival(State state, Letter first) const { return outcomes_[2 * std::size_t{state} + first] != own_; }

  /// Once the states of a run go round a cycle, a rival that parts there could also part after the run.
  void partInside(State state, SharedSteps shared, const Run& run) {
    for (std::size_t steps = 1; steps < run.count && steps <= machine_.size(); ++steps) {
      budget_.poll();
      partAt(state, shared, run.letter, NormalRuns::isLeft(run.letter) ? 0 : 1);
      if (machine_.next(state, run.letter) == state) return;
      state = machine_.next(state, run.letter);
      shared = shared.after({run.letter});
    }
  }

  void partAt(State state, const SharedSteps& shared, Letter step, const Integer& leading) {
    if (hasRival(state, 1 - NormalRuns::firstLetterUnder(step)))
      longest_ = std::max(longest_, shared.letters);
    const Letter rivalStep = 3 - step;
    const State next = machine_.next(state, rivalStep);
    if (machine_.outcomes[next] == own_) return;
    const Integer rivalEnd = shared.endOfAlternation(rivalStep, mostLeading(next, step % 2, leading + 1));
    longest_ = std::max(longest_, std::min(shared.endOfAlternation(step, leading), rivalEnd));
  }

  /// The largest m ≤ `most` such that some rival from `state` starts with i^m.
  Integer mostLeading(State state, Letter i, const Integer& most) const {
    for (std::size_t m = 0; m < most && m <= machine_.size(); ++m) {
      if (!hasRival(state, i)) return m;
      if (machine_.next(state, i) == state) break;
      state = machine_.next(state, i);
    }
    return most;
  }

  VerdictAutomaton machine_;
  Outcome own_;
  std::vector<Outcome> outcomes_;
  Budget& budget_;
  Integer longest_ = -1;
};

/// The word after some runs.
struct Stage {
  Automaton automaton;
  SharedSteps shared;
  Integer mostSharedEarlier;  ///< With any word that has parted from it by now.
};

}  // namespace

Integer saturatedPrefixFromRuns(const Automaton& automaton, const SturmianWord& word, Budget& budget) {
  NormalRuns runs(word, budget);
  std::vector<Stage> stages{{automaton, SharedSteps(), -1}};
  Descent descent(automaton, budget);
  for (std::size_t index = 0; !descent.verdict(); ++index) {
    const Run& run = runs[index];
    const Stage& last = stages.back();
    const Integer reach = last.shared.after({run.letter, run.count - 1})
                              .endOfAlternation(run.letter, runs.leading(1 - run.letter % 2, index + 1));
    descent.read(run, budget);
    stages.push_back(
        {trim(desubstitute(last.automaton, elementaryPower(run, 2), word.alphabet, budget), budget),
         last.shared.after(run), std::max(reach, last.mostSharedEarlier)});
  }
  for (std::size_t back = 2;; back += back / 2) {
    const std::size_t index = stages.size() - std::min(back, stages.size());
    const Stage& stage = stages[index];
    const Integer longest = RivalSearch(deriveVerdicts(stage.automaton, WordClass::Sturmian, budget),
                                        descent.verdict().value_or(Verdict{}), budget)
                                .longestFrom(runs, index, stage.shared);
    if (longest >= stage.mostSharedEarlier) return longest + 1;
  }
}

}  // namespace sadic
