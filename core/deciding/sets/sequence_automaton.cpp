#include "core/deciding/sets/sequence_automaton.hpp"

#include <array>
#include <bit>

#include "core/automata/emptiness.hpp"
#include "core/base/bits.hpp"
#include "core/deciding/sets/congenial.hpp"
#include "core/deciding/sets/first_guesses.hpp"
#include "core/deciding/sets/future_letters.hpp"
#include "core/deciding/sets/table_store.hpp"

namespace sadic {
namespace {

class SequenceExplorer {
 public:
  SequenceExplorer(const Automaton& automaton, const SubstitutionSet& set, Reading reading, Budget& budget)
      : set_(set),
        reading_(reading),
        budget_(budget),
        tables_(automaton, set, budget),
        guesses_(set, budget) {
    if (set.alphabet.size() <= FutureLetters::mostLetters) future_.emplace(set, guesses_, budget);
  }

  Automaton explore() {
    numberOf(starting, noState);
    leaveStart();
    for (source_ = 1; source_ < states_.size(); ++source_) {
      budget_.explored("states of B", states_.size());
      const Guesses::Guess guess = states_[source_][0];
      const State state = states_[source_][1];
      guess == waiting ? wait(state) : lift(guess, state);
    }
    return {alphabetOf(set_, reading_), states_.size(), {0}, std::move(transitions_)};
  }

 private:
  static constexpr Guesses::Guess starting = UINT32_MAX;
  static constexpr Guesses::Guess waiting = UINT32_MAX - 1;

  State numberOf(Guesses::Guess guess, State state) {
    return states_.intern(std::array{guess, state}).number;
  }

  /// Forgets the letters that settle the verdict by occurring at all in the rest of the word.
  State narrowed(State state, std::optional<Guesses::Guess> guess) {
    if (!future_ || state == noState) return state;
    const Endings endings = tables_.endings(state);
    const LetterMask accepting = future_->within(endings.accepting, guess);
    const LetterMask rejecting = future_->within(endings.rejecting, guess);
    const bool keepsRejecting = std::popcount(rejecting) < std::popcount(accepting);
    kept_.clear();
    forEachBit(keepsRejecting ? rejecting : accepting, 0, [this](Letter a) { kept_.push_back(a); });
    if (kept_.size() == set_.alphabet.size()) return state;
    return tables_.keeping(state, kept_, keepsRejecting ? Verdict::Accept : Verdict::Reject);
  }

  bool someLetterCanStayBounded() {
    for (Letter a = 0; a < set_.alphabet.size(); ++a) {
      if (guesses_.find({a}, Guesses::noLetter)) return true;
    }
    return false;
  }

  /// A word that is congenial as a whole can be guessed at once, so only bounded letters need waiting for.
  void leaveStart() {
    const bool mustWait = reading_ == Reading::Directed && someLetterCanStayBounded();
    for (const State state : tables_.initial()) {
      stopWaiting(congenialFirstGuesses(tables_, state, guesses_));
      if (mustWait) wait(state);
    }
  }

  void wait(State state) {
    for (Letter s = 0; s < set_.size(); ++s) {
      const State next = narrowed(tables_.above(state, s), std::nullopt);
      if (next != noState) transitions_.push_back({source_, s, numberOf(waiting, next), 1});
    }
    stopWaiting(boundedFirstGuesses(tables_, state, guesses_, budget_));
  }

  void stopWaiting(const std::vector<FirstGuess>& firstGuesses) {
    for (const FirstGuess first : firstGuesses) lift(first.guess, first.state);
  }

  void lift(Guesses::Guess guess, State state) {
    for (const Guesses::Lift& lift : guesses_.lifts(guess)) {
      const Letter s = lift.substitution;
      if (lift.letter == Guesses::noLetter) {
        transitions_.push_back({source_, s, numberOf(lift.next, noState), 2});
        continue;
      }
      const Letter read =
          reading_ == Reading::Directed ? s : static_cast<Letter>(s * set_.alphabet.size() + lift.letter);
      const auto ends = tables_.walk(state, std::span(set_.substitutions[s](lift.letter)).subspan(1));
      moves_.assign(ends.begin(), ends.end());
      for (const FlatTable::Entry move : moves_) {
        const State next = narrowed(tables_.above(move.target, s), lift.next);
        if (next == noState) continue;
        transitions_.push_back(
            {source_, read, numberOf(lift.next, next), lift.advances ? move.priority + 2 : 1});
      }
    }
  }

  const SubstitutionSet& set_;
  Reading reading_;
  Budget& budget_;
  TableStore tables_;
  Guesses guesses_;
  std::optional<FutureLetters> future_;
  Interner<> states_;
  State source_ = 0;
  std::vector<Transition> transitions_;
  std::vector<FlatTable::Entry> moves_;
  Word kept_;
};

}  // namespace

Alphabet alphabetOf(const SubstitutionSet& set, Reading reading) {
  return reading == Reading::Directed ? set.names : termAlphabet(set.names, set.alphabet);
}

Automaton sequenceAutomaton(const Automaton& automaton, const SubstitutionSet& set, Reading reading,
                            Budget& budget) {
  const Automaton explored = SequenceExplorer(automaton, set, reading, budget).explore();
  return trim(explored, budget);
}

}  // namespace sadic
