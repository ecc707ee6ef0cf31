#include "core/deciding/word/word_verdict.hpp"

#include <algorithm>

#include "core/automata/matrix.hpp"
#include "core/deciding/word/descent.hpp"
#include "core/deciding/word/settled_tail.hpp"

namespace sadic {
namespace {

Verdict verdictFrom(const std::vector<State>& starts, const std::vector<bool>& accepting) {
  return verdictOf(std::ranges::any_of(starts, [&](State state) { return accepting[state]; }));
}

/// Moves `table` up one term, and multiplies `read` by what that term adds to the word.
void climb(const CongenialTerm& term, TransitionTable& table, Matrix& read, Budget& budget) {
  PackedWord tail = term.substitution.images[term.seed];
  if (--tail.front().count == 0) tail.erase(tail.begin());
  read = product(read, matrixOf(table, tail, budget), budget);
  table = desubstitute(table, term.substitution, budget);
}

/// The letters of v, σ(v), σ²(v), …, where σ(seed) = seed · v.
std::vector<bool> lettersAfterSeed(const MorphicWord& word) {
  const std::size_t period = word.loop.size();
  std::vector<std::vector<bool>> occurs(period);
  std::vector<std::pair<std::size_t, Letter>> pending;
  const auto meet = [&](std::size_t term, Letter letter) {
    occurs[term].resize(word.loop[term].images.size());
    if (!occurs[term][letter]) pending.emplace_back(term, letter);
    occurs[term][letter] = true;
  };
  Letter seed = word.seed;
  for (std::size_t term = period; term-- > 0;) {
    const PackedWord& image = word.loop[term].images[seed];
    seed = image.front().letter;
    for (const LetterPower& power : image) {
      if (&power != &image.front() || power.count > 1) meet((term + period - 1) % period, power.letter);
    }
  }
  while (!pending.empty()) {
    const auto [term, letter] = pending.back();
    pending.pop_back();
    for (const LetterPower& power : word.loop[term].images[letter])
      meet((term + period - 1) % period, power.letter);
  }
  return occurs.back();
}

// The word is π(seed · v · σ(v) · σ²(v) …), and the tables h ∘ σ^n come round in a cycle, which Brent's
// method finds while keeping only two of them. `initial` is as for `acceptingWhateverFollows`.
std::vector<bool> acceptingStates(const Automaton& automaton, const MorphicWord& word,
                                  const std::vector<State>* initial, Budget& budget) {
  TransitionTable table = tableOf(automaton);
  for (const PackedSubstitution& substitution : word.stem) table = desubstitute(table, substitution, budget);
  const Tower tower = towerOf(word);
  const std::vector<bool> letters = lettersAfterSeed(word);
  Matrix prefix = table[word.seed];
  for (std::size_t rounds = 1;; rounds *= 2) {
    if (auto accepting = acceptingWhateverFollows(prefix, table, letters, initial, budget))
      return std::move(*accepting);
    const TransitionTable start = table;
    Matrix read = Matrix::identity(automaton.size());
    for (std::size_t round = 0; round < rounds; ++round) {
      budget.explored("powers of the substitution", rounds + round);
      for (std::size_t i = 0; i < word.loop.size(); ++i)
        climb(tower(word.stem.size() + i, budget), table, read, budget);
      if (table == start) return statesLeadingInto(prefix, statesAcceptingLoop(read, budget));
    }
    prefix = product(prefix, read, budget);
  }
}

}  // namespace

SettledVerdict settleVerdict(const Automaton& automaton, const SturmianWord& word, Budget& budget) {
  Descent descent(automaton, budget);
  PackedWord powers;
  while (!descent.verdict()) {
    powers.push_back(word.power(powers.size(), budget));
    descent.read(powers.back(), budget);
  }
  return {*descent.verdict(), std::move(powers)};
}

Verdict verdictOn(const Automaton& automaton, const Lasso& word, Budget& budget) {
  std::vector<State> states = automaton.initial();
  for (const Letter letter : word.stem) {
    budget.poll();
    states = successors(automaton, states, letter);
  }
  return verdictFrom(states,
                     statesAcceptingLoop(matrixOf(tableOf(automaton), packed(word.loop), budget), budget));
}

std::vector<bool> statesAccepting(const Automaton& automaton, const MorphicWord& word, Budget& budget) {
  return acceptingStates(automaton, word, nullptr, budget);
}

Verdict verdictOn(const Automaton& automaton, const MorphicWord& word, Budget& budget) {
  return verdictFrom(automaton.initial(), acceptingStates(automaton, word, &automaton.initial(), budget));
}

Verdict verdictOn(const Automaton& automaton, const InfiniteWord& word, Budget& budget) {
  if (const auto* morphic = std::get_if<MorphicWord>(&word)) return verdictOn(automaton, *morphic, budget);
  return settleVerdict(automaton, std::get<SturmianWord>(word), budget).verdict;
}

}  // namespace sadic
