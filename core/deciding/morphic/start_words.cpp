#include "core/deciding/morphic/start_words.hpp"

#include <algorithm>

#include "core/automata/congruence.hpp"
#include "core/automata/matrix.hpp"
#include "core/base/interner.hpp"

namespace sadic {
namespace {

/// The matrix of π(σ^ω(a)) for each terminal letter a.
TransitionTable terminalTable(const Automaton& automaton, const MorphicSystem& system,
                              const TerminalLetters& terminal, Budget& budget) {
  TransitionTable table = desubstitute(tableOf(automaton), packed(system.pi), budget);
  for (const Letter letter : terminal.order) {
    table[letter] = matrixOf(table, packed(system.sigma(letter)), budget);
  }
  return table;
}

StartWordAutomaton minimalStartWords(const Alphabet& alphabet, const std::vector<State>& targets,
                                     const std::vector<std::uint32_t>& accepting, Budget& budget) {
  const std::vector<std::uint32_t> blocks = coarsestCongruence(accepting, targets, budget);
  StartWordAutomaton machine{alphabet, {}, {}, {}};
  for (State state = 0; state < blocks.size(); ++state) {
    const State block = blocks[state];
    if (block < machine.size()) continue;
    bool isSink = true;
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      machine.targets.push_back(blocks[targets[state * alphabet.size() + letter]]);
      isSink = isSink && machine.targets.back() == block;
    }
    if (isSink) (accepting[state] != 0 ? machine.acceptingSink : machine.rejectingSink) = block;
  }
  return machine;
}

}  // namespace

bool StartWordAutomaton::accepts(const Word& start) const {
  State state = 0;
  for (const Letter letter : start) state = next(state, letter);
  return state == acceptingSink;
}

StartWordAutomaton startWordsOf(const Automaton& automaton, const MorphicSystem& system, Budget& budget) {
  const TerminalLetters terminal = terminalLettersOf(system.sigma);
  const TransitionTable table = terminalTable(automaton, system, terminal, budget);
  LetterLimits limits(automaton, system, budget);

  // A state is where A can stand after a finite limit. The empty set is thus the rejecting sink.
  const std::vector<State> acceptingSink{noState};
  const auto after = [&](const std::vector<State>& states, Letter letter) {
    if (states == acceptingSink) return states;
    if (terminal.contains[letter]) return successors(table[letter], states);
    const auto accepts = [&](State state) { return limits.acceptedFrom(state, letter); };
    return std::ranges::any_of(states, accepts) ? acceptingSink : std::vector<State>();
  };
  Interner<State> subsets;
  subsets.intern(automaton.initial());
  std::vector<State> targets;
  std::vector<std::uint32_t> accepting;
  for (std::size_t number = 0; number < subsets.size(); ++number) {
    const std::vector<State> states(subsets[number].begin(), subsets[number].end());
    accepting.push_back(states == acceptingSink ? 1 : 0);
    for (Letter letter = 0; letter < system.letters.size(); ++letter) {
      targets.push_back(subsets.intern(after(states, letter)).number);
      budget.explored("states for start words", subsets.size());
    }
  }
  return minimalStartWords(system.letters, targets, accepting, budget);
}

Word startWordTo(const StartWordAutomaton& machine, State state) {
  // States are numbered breadth first, so the first transition into each lies on a shortest path.
  std::vector<std::size_t> firstArrival(machine.size());
  for (std::size_t edge = machine.targets.size(); edge-- > 0;) firstArrival[machine.targets[edge]] = edge;
  Word word;
  for (; state != 0; state = static_cast<State>(firstArrival[state] / machine.alphabet.size())) {
    word.push_back(static_cast<Letter>(firstArrival[state] % machine.alphabet.size()));
  }
  std::ranges::reverse(word);
  return word;
}

}  // namespace sadic
