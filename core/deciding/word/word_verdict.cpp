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

/// Moves `action` up one storey, and multiplies `read` by what that storey adds to the word.
void climb(const Storey& storey, Action& action, Matrix& read, Budget& budget) {
  PackedWord tail = storey.substitution.images[storey.seed];
  if (--tail.front().count == 0) tail.erase(tail.begin());
  read = product(read, matrixOf(action, tail, budget), budget);
  action = desubstitute(action, storey.substitution, budget);
}

/// The letters of v, σ(v), σ²(v), …, where σ(seed) = seed · v.
std::vector<bool> lettersAfterSeed(const MorphicWord& word) {
  const std::size_t period = word.loop.size();
  std::vector<std::vector<bool>> occurs(period);
  std::vector<std::pair<std::size_t, Letter>> pending;
  const auto meet = [&](std::size_t storey, Letter letter) {
    occurs[storey].resize(word.loop[storey].images.size());
    if (!occurs[storey][letter]) pending.emplace_back(storey, letter);
    occurs[storey][letter] = true;
  };
  Letter seed = word.seed;
  for (std::size_t storey = period; storey-- > 0;) {
    const PackedWord& image = word.loop[storey].images[seed];
    seed = image.front().letter;
    for (const Run& run : image) {
      if (&run != &image.front() || run.count > 1) meet((storey + period - 1) % period, run.letter);
    }
  }
  while (!pending.empty()) {
    const auto [storey, letter] = pending.back();
    pending.pop_back();
    for (const Run& run : word.loop[storey].images[letter]) meet((storey + period - 1) % period, run.letter);
  }
  return occurs.back();
}

// The word is π(seed · v · σ(v) · σ²(v) …), and the actions h ∘ σ^n come round in a cycle, which Brent's
// method finds while keeping only two of them. `initial` is as for `acceptingWhateverFollows`.
std::vector<bool> acceptingStates(const Automaton& automaton, const MorphicWord& word,
                                  const std::vector<State>* initial, Budget& budget) {
  Action action = actionOf(automaton);
  for (const PackedSubstitution& substitution : word.stem)
    action = desubstitute(action, substitution, budget);
  const Tower tower = towerOf(word);
  const std::vector<bool> letters = lettersAfterSeed(word);
  Matrix prefix = action[word.seed];
  for (std::size_t rounds = 1;; rounds *= 2) {
    if (auto accepting = acceptingWhateverFollows(prefix, action, letters, initial, budget))
      return std::move(*accepting);
    const Action start = action;
    Matrix read = Matrix::identity(automaton.size());
    for (std::size_t round = 0; round < rounds; ++round) {
      budget.explored("powers of the substitution", rounds + round);
      for (std::size_t i = 0; i < word.loop.size(); ++i)
        climb(tower(word.stem.size() + i, budget), action, read, budget);
      if (action == start) return statesLeadingInto(prefix, statesAcceptingLoop(read, budget));
    }
    prefix = product(prefix, read, budget);
  }
}

}  // namespace

SettledVerdict settleVerdict(const Automaton& automaton, const SturmianWord& word, Budget& budget) {
  Descent descent(automaton, budget);
  PackedWord runs;
  while (!descent.verdict()) {
    runs.push_back(word.run(runs.size(), budget));
    descent.read(runs.back(), budget);
  }
  return {*descent.verdict(), std::move(runs)};
}

Verdict verdictOn(const Automaton& automaton, const Lasso& word, Budget& budget) {
  std::vector<State> states = automaton.initial();
  for (const Letter letter : word.stem) {
    budget.poll();
    states = successors(automaton, states, letter);
  }
  return verdictFrom(states,
                     statesAcceptingLoop(matrixOf(actionOf(automaton), packed(word.loop), budget), budget));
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
