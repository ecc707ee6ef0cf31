#include "core/analysis/precision/nearest_counterexample.hpp"

#include <algorithm>
#include <array>

#include "core/analysis/precision/class_precision.hpp"
#include "core/analysis/precision/normal_form.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/deciding/word/descent.hpp"

// In normal form each step tells two things of the word that remains: its first letter, and its *index*, the
// letter i for which it has the factor ii.
//
//                    index 0   index 1
//   first letter 0     L0        R1
//   first letter 1     R0        L1
//
// A counterexample takes the same steps as the word for a while, and then *parts* from it in one of two ways.
//
// - It has the other first letter. Then the two share just the prefix that their common steps force.
// - It has the same first letter and the other index. Then they also agree for as long as both alternate.
//
// B tells where a counterexample can part, so the search follows the word through B and tries both ways at
// each step.
namespace sadic {
namespace {

Letter indexOf(Letter step) { return step % 2; }
Letter otherLetter(Letter letter) { return 1 - letter; }
/// The other step in the same row of the table above.
Letter withOtherIndex(Letter step) { return 3 - step; }

/// What some steps force of all the words whose sequences start with them.
struct ForcedPrefix {
  Integer length = 0;
  std::array<Integer, 2> blockLengths{1, 1};

  ForcedPrefix after(const LetterPower& steps) const {
    const Letter i = indexOf(steps.letter);
    const Integer inserted = steps.count * blockLengths[i];
    ForcedPrefix next = *this;
    next.blockLengths[otherLetter(i)] += inserted;
    if (NormalForm::isLeft(steps.letter)) next.length += inserted;
    return next;
  }

  /// The position where the blocks of a word stop alternating, if it takes `step` next, and then starts with
  /// `leading` copies of the letter that is not the step's index. The step turns each of those into both
  /// letters.
  Integer endOfAlternation(Letter step, const Integer& leading) const {
    const Integer pairs = leading * (blockLengths[0] + blockLengths[1]);
    return length + pairs + (NormalForm::isLeft(step) ? blockLengths[indexOf(step)] : Integer(0));
  }
};

/// Where the word stops alternating, as seen from the last step of its power number `index`. No word that
/// parts from it at that step or before shares more with it.
Integer endOfAlternationAtLastStep(NormalForm& word, std::size_t index, const ForcedPrefix& beforePower) {
  const auto& [step, count] = word[index];
  const Integer leading = word.leading(otherLetter(indexOf(step)), index + 1);
  return beforePower.after({step, count - 1}).endOfAlternation(step, leading);
}

/// The word after some of its powers.
struct Stage {
  Automaton automaton;  ///< A, desubstituted by them.
  ForcedPrefix forced;
  Integer mostSharedEarlier;  ///< A bound on what it shares with any word that has parted from it by now.
};

/// Looks for counterexamples that part from the word at a stage or later.
class CounterexampleSearch {
 public:
  CounterexampleSearch(const Stage& stage, Verdict verdict, Budget& budget)
      : b_(deriveVerdicts(stage.automaton, WordClass::Sturmian, budget)),
        own_(verdict == Verdict::Accept ? Outcome::All : Outcome::None),
        byFirstLetter_(outcomesByFirstLetter(b_, budget)),
        budget_(budget) {}

  /// The longest prefix that one shares with the word, or −1 if there is none. The stage is that before power
  /// number `index`.
  Integer longestSharedFrom(NormalForm& word, std::size_t index, ForcedPrefix forced) {
    for (State state = 0; b_.isOpen(state); ++index) {
      const LetterPower& power = word[index];
      partBeforeLastStep(state, forced, power);
      const LetterPower allButLast{power.letter, power.count - 1};
      partAt(b_.next(state, allButLast), forced.after(allButLast), power.letter,
             endOfAlternationAtLastStep(word, index, forced));
      state = b_.next(state, power);
      forced = forced.after(power);
    }
    return longest_;
  }

 private:
  bool hasCounterexample(State state, Letter first) const {
    return byFirstLetter_[2 * std::size_t{state} + first] != own_;
  }

  /// The power may be huge. But once the states of B go round a cycle, a counterexample that parts there
  /// could also part after the power, and share more.
  void partBeforeLastStep(State state, ForcedPrefix forced, const LetterPower& power) {
    const Letter step = power.letter;
    // The same step follows, so the rest starts with the index after L, and with one other letter after R.
    const Integer leading = NormalForm::isLeft(step) ? 0 : 1;
    for (std::size_t taken = 1; taken < power.count && taken <= b_.size(); ++taken) {
      budget_.poll();
      partAt(state, forced, step, forced.endOfAlternation(step, leading));
      if (b_.next(state, step) == state) return;
      state = b_.next(state, step);
      forced = forced.after({step});
    }
  }

  /// Tries both ways to part where the word takes `step`, and alternates up to `ownEnd`.
  void partAt(State state, const ForcedPrefix& forced, Letter step, const Integer& ownEnd) {
    if (hasCounterexample(state, otherLetter(NormalForm::firstLetterUnder(step))))
      longest_ = std::max(longest_, forced.length);

    const Letter otherStep = withOtherIndex(step);
    const State parted = b_.next(state, otherStep);
    if (b_.outcomes[parted] == own_) return;
    longest_ = std::max(longest_, longestAlternation(parted, forced, otherStep, ownEnd));
  }

  /// How far a counterexample that has taken `step` to `state` can alternate, but at most to `bound`. Each
  /// further leading letter j is one more step L_j, so if B goes round a cycle under L_j, there is no end to
  /// them.
  Integer longestAlternation(State state, const ForcedPrefix& forced, Letter step,
                             const Integer& bound) const {
    const Letter j = otherLetter(indexOf(step));
    for (std::size_t leading = 0; leading <= b_.size(); ++leading) {
      Integer end = forced.endOfAlternation(step, leading);
      if (end >= bound) break;
      if (!hasCounterexample(state, j)) return end;
      if (b_.next(state, j) == state) break;
      state = b_.next(state, j);
    }
    return bound;
  }

  VerdictAutomaton b_;
  Outcome own_;
  std::vector<Outcome> byFirstLetter_;
  Budget& budget_;
  Integer longest_ = -1;
};

/// The stages up to one at which the verdict is settled, and that verdict.
std::pair<std::vector<Stage>, Verdict> stagesOf(const Automaton& automaton, NormalForm& word,
                                                Budget& budget) {
  std::vector<Stage> stages{{automaton, ForcedPrefix(), -1}};
  Descent descent(automaton, budget);
  for (std::size_t index = 0;; ++index) {
    if (const std::optional<Verdict> verdict = descent.verdict()) return {std::move(stages), *verdict};
    const LetterPower& power = word[index];
    descent.read(power, budget);
    const Stage& last = stages.back();
    stages.push_back(
        {trim(desubstitute(last.automaton, elementaryPower(power, 2), automaton.alphabet(), budget), budget),
         last.forced.after(power),
         std::max(last.mostSharedEarlier, endOfAlternationAtLastStep(word, index, last.forced))});
  }
}

}  // namespace

// B is small near the stage that settles the verdict, and the nearest counterexample usually parts there. So
// the search starts there, and goes back only while one that parts earlier could still share more.
Integer saturatedPrefixFromSequence(const Automaton& automaton, const SturmianWord& word, Budget& budget) {
  NormalForm normal(word, budget);
  const auto [stages, verdict] = stagesOf(automaton, normal, budget);
  for (std::size_t back = 2;; back += back / 2) {
    const std::size_t index = stages.size() - std::min(back, stages.size());
    const Stage& stage = stages[index];
    const Integer longest =
        CounterexampleSearch(stage, verdict, budget).longestSharedFrom(normal, index, stage.forced);
    if (longest >= stage.mostSharedEarlier) return longest + 1;
  }
}

}  // namespace sadic
