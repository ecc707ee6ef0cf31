#include "core/deciding/sets/sequence_automaton.hpp"

#include <array>
#include <bit>

#include "core/automata/emptiness.hpp"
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
    numberOf(starting, {});
    leaveStart();
    for (source_ = 1; source_ < states_.size(); ++source_) {
      budget_.explored("states of B", states_.size());
      const Guesses::Guess guess = states_[source_][0];
      const TableStore::Position position{states_[source_][1], states_[source_][2]};
      if (guess == waiting) {
        wait(position);
      } else {
        lift(guess, position);
      }
    }
    return {alphabetOf(set_, reading_), states_.size(), {0}, std::move(transitions_)};
  }

 private:
  static constexpr Guesses::Guess starting = UINT32_MAX;
  static constexpr Guesses::Guess waiting = UINT32_MAX - 1;

  State numberOf(Guesses::Guess guess, TableStore::Position position) {
    return states_.intern(std::array{guess, position.table, position.state}).number;
  }

  /// Forgets the letters that settle the verdict by occurring at all in the rest of the word.
  TableStore::Position narrowed(TableStore::Position position, std::optional<Guesses::Guess> guess) {
    if (!future_ || !position.exists()) return position;
    const Endings& endings = tables_.endings(position.table);
    const LetterMask accepting = future_->within(endings.accepting, guess);
    const LetterMask rejecting = future_->within(endings.rejecting, guess);
    if (std::popcount(rejecting) < std::popcount(accepting))
      return tables_.keeping(position, rejecting, Verdict::Accept);
    const bool needsAll = accepting + 1 == 1U << set_.alphabet.size();
    return needsAll ? position : tables_.keeping(position, accepting, Verdict::Reject);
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
    for (const TableStore::Position position : tables_.initial()) {
      open(congenialFirstGuesses(tables_[position.table], position.state, guesses_), position.table);
      if (mustWait) wait(position);
    }
  }

  void wait(TableStore::Position position) {
    for (Letter s = 0; s < set_.size(); ++s) {
      const TableStore::Position next = narrowed(tables_.above(position, s), std::nullopt);
      if (next.exists()) transitions_.push_back({source_, s, numberOf(waiting, next), 1});
    }
    open(boundedFirstGuesses(tables_[position.table], position.state, guesses_, budget_), position.table);
  }

  void open(const std::vector<FirstGuess>& firstGuesses, std::uint32_t table) {
    for (const FirstGuess firstGuess : firstGuesses) lift(firstGuess.guess, {table, firstGuess.state});
  }

  void lift(Guesses::Guess guess, TableStore::Position position) {
    for (const Guesses::Lift& lift : guesses_.lifts(guess)) {
      const Letter s = lift.substitution;
      if (lift.letter == Guesses::noLetter) {
        transitions_.push_back({source_, s, numberOf(lift.next, {}), 2});
        continue;
      }
      const Letter read =
          reading_ == Reading::Directed ? s : static_cast<Letter>(s * set_.alphabet.size() + lift.letter);
      const auto ends = tables_.walk(position, std::span(set_.substitutions[s](lift.letter)).subspan(1));
      moves_.assign(ends.begin(), ends.end());
      for (const FlatTable::Entry move : moves_) {
        const TableStore::Position next =
            narrowed(tables_.above({position.table, move.target}, s), lift.next);
        if (!next.exists()) continue;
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
