#include "core/analysis/precision/nearest_counterexample.hpp"

#include <algorithm>
#include <array>

#include "core/analysis/precision/class_precision.hpp"
#include "core/analysis/precision/normal_form.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/deciding/word/descent.hpp"

// In normal form, a counterexample shares some steps with the word, whose next step has the index i. Then it
// either has another first letter, or has the other index j. In that case the two agree for as long as both
// alternate, since only the word has ii and only the counterexample jj.
namespace sadic {
namespace {

/// After some steps: the lengths of the two blocks, and how many letters all words with these steps share.
struct SharedSteps {
  std::array<Integer, 2> lengths{1, 1};
  Integer letters = 0;

  SharedSteps after(const LetterPower& power) const {
    const Letter i = power.letter % 2;
    SharedSteps next = *this;
    next.lengths[1 - i] += power.count * lengths[i];
    if (NormalForm::isLeft(power.letter)) next.letters += power.count * lengths[i];
    return next;
  }

  /// The position where a word stops alternating, if its next step is `step` and leaves `leading` letters
  /// of the other index at the start.
  Integer endOfAlternation(Letter step, const Integer& leading) const {
    return letters + leading * (lengths[0] + lengths[1]) +
           (NormalForm::isLeft(step) ? lengths[step] : Integer(0));
  }
};

/// The longest prefix that the word shares with a counterexample that follows it as far as the start of
/// `machine`.
class CounterexampleSearch {
 public:
  CounterexampleSearch(VerdictAutomaton machine, Verdict verdict, Budget& budget)
      : machine_(std::move(machine)),
        own_(verdict == Verdict::Accept ? Outcome::All : Outcome::None),
        outcomes_(outcomesByFirstLetter(machine_, budget)),
        budget_(budget) {}

  /// −1 if there is no such counterexample.
  Integer longestFrom(NormalForm& powers, std::size_t index, SharedSteps shared) {
    for (State state = 0; machine_.isOpen(state); ++index) {
      const LetterPower& power = powers[index];
      partInside(state, shared, power);
      const LetterPower allButLast{power.letter, power.count - 1};
      partAt(power.count == 1 ? state : machine_.next(state, allButLast), shared.after(allButLast),
             power.letter, powers.leading(1 - power.letter % 2, index + 1));
      state = machine_.next(state, power);
      shared = shared.after(power);
    }
    return longest_;
  }

 private:
  bool hasCounterexample(State state, Letter first) const {
    return outcomes_[2 * std::size_t{state} + first] != own_;
  }

  /// Once the states of a power go round a cycle, a counterexample that parts there could also part after the
  /// power.
  void partInside(State state, SharedSteps shared, const LetterPower& power) {
    for (std::size_t steps = 1; steps < power.count && steps <= machine_.size(); ++steps) {
      budget_.poll();
      partAt(state, shared, power.letter, NormalForm::isLeft(power.letter) ? 0 : 1);
      if (machine_.next(state, power.letter) == state) return;
      state = machine_.next(state, power.letter);
      shared = shared.after({power.letter});
    }
  }

  void partAt(State state, const SharedSteps& shared, Letter step, const Integer& leading) {
    if (hasCounterexample(state, 1 - NormalForm::firstLetterUnder(step)))
      longest_ = std::max(longest_, shared.letters);
    const Letter otherStep = 3 - step;
    const State next = machine_.next(state, otherStep);
    if (machine_.outcomes[next] == own_) return;
    const Integer otherEnd = shared.endOfAlternation(otherStep, mostLeading(next, step % 2, leading + 1));
    longest_ = std::max(longest_, std::min(shared.endOfAlternation(step, leading), otherEnd));
  }

  /// The largest m ≤ `most` such that some counterexample from `state` starts with i^m.
  Integer mostLeading(State state, Letter i, const Integer& most) const {
    for (std::size_t m = 0; m < most && m <= machine_.size(); ++m) {
      if (!hasCounterexample(state, i)) return m;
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

/// The word after some powers.
struct Stage {
  Automaton automaton;
  SharedSteps shared;
  Integer mostSharedEarlier;  ///< With any word that has parted from it by now.
};

}  // namespace

Integer saturatedPrefixFromSequence(const Automaton& automaton, const SturmianWord& word, Budget& budget) {
  NormalForm powers(word, budget);
  std::vector<Stage> stages{{automaton, SharedSteps(), -1}};
  Descent descent(automaton, budget);
  for (std::size_t index = 0; !descent.verdict(); ++index) {
    const LetterPower& power = powers[index];
    const Stage& last = stages.back();
    const Integer reach =
        last.shared.after({power.letter, power.count - 1})
            .endOfAlternation(power.letter, powers.leading(1 - power.letter % 2, index + 1));
    descent.read(power, budget);
    stages.push_back(
        {trim(desubstitute(last.automaton, elementaryPower(power, 2), word.alphabet, budget), budget),
         last.shared.after(power), std::max(reach, last.mostSharedEarlier)});
  }
  for (std::size_t back = 2;; back += back / 2) {
    const std::size_t index = stages.size() - std::min(back, stages.size());
    const Stage& stage = stages[index];
    const Integer longest = CounterexampleSearch(deriveVerdicts(stage.automaton, WordClass::Sturmian, budget),
                                                 descent.verdict().value_or(Verdict{}), budget)
                                .longestFrom(powers, index, stage.shared);
    if (longest >= stage.mostSharedEarlier) return longest + 1;
  }
}

}  // namespace sadic
