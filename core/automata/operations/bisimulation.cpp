#include "core/automata/operations/bisimulation.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/automata/partition.hpp"
#include "core/base/interner.hpp"
#include "core/base/pacer.hpp"

namespace sadic {
namespace {

/// Groups states by their own block and by where their transitions lead. The members are places in `states`.
KeyGroups groupedBySignature(const std::vector<State>& states, const Automaton& automaton,
                             const StateBlocks& blocks, Pacer& pacer) {
  std::vector<std::uint32_t> groupOf;
  groupOf.reserve(states.size());
  Interner<Transition> signatures;
  std::vector<Transition> signature;
  const auto order = [](const Transition& t) { return std::tuple(t.letter, t.target, -merit(t.priority)); };
  const auto parallel = [](const Transition& x, const Transition& y) {
    return x.letter == y.letter && x.target == y.target;
  };
  for (const State state : states) {
    signature.clear();
    bool hasChoice = false;
    for (const Transition& t : automaton.from(state)) {
      pacer.step();
      hasChoice = hasChoice || (!signature.empty() && signature.back().letter == t.letter);
      signature.push_back({blocks[state], t.letter, blocks[t.target], t.priority});
    }
    if (hasChoice) {
      std::ranges::sort(signature, {}, order);
      signature.erase(std::unique(signature.begin(), signature.end(), parallel), signature.end());
    }
    groupOf.push_back(signatures.intern(signature).number);
  }
  return {states.size(), signatures.size(), [&](std::size_t place) { return groupOf[place]; }};
}

}  // namespace

std::size_t blockCount(const StateBlocks& blocks) {
  return blocks.empty() ? 0 : std::ranges::max(blocks) + 1;
}

StateBlocks bisimulationOf(const Automaton& automaton, Budget& budget) {
  if (automaton.size() == 0) return {};
  const std::vector<Transition>& transitions = automaton.transitions();
  Pacer pacer(budget);
  const KeyGroups arriving(transitions.size(), automaton.size(), [&](std::size_t t) {
    pacer.step();
    return transitions[t].target;
  });
  RefinablePartition partition(StateBlocks(automaton.size(), 0));
  // Only a state with a successor that has just changed its block can differ from its own block.
  std::vector<State> suspects(automaton.size());
  std::iota(suspects.begin(), suspects.end(), 0);
  std::vector<bool> isSuspect(automaton.size());
  while (!suspects.empty()) {
    const std::vector<State> states = std::exchange(suspects, {});
    for (const State state : states) isSuspect[state] = false;
    const KeyGroups groups = groupedBySignature(states, automaton, partition.blockOfEach(), pacer);
    for (std::size_t group = 0; group < groups.size(); ++group) {
      const std::size_t newBlock = partition.size();
      for (const std::uint32_t place : groups[group]) partition.mark(states[place]);
      partition.split();
      if (partition.size() == newBlock) continue;
      for (const State moved : partition.membersOf(newBlock)) {
        for (const std::uint32_t t : arriving[moved]) {
          pacer.step();
          if (!isSuspect[transitions[t].source]) suspects.push_back(transitions[t].source);
          isSuspect[transitions[t].source] = true;
        }
      }
    }
  }
  return partition.blockOfEach();
}

Automaton quotientBy(const StateBlocks& blocks, const Automaton& automaton) {
  std::vector<State> initial = automaton.initial();
  for (State& state : initial) state = blocks[state];
  std::vector<bool> done(blockCount(blocks));
  std::vector<Transition> transitions;
  for (State state = 0; state < automaton.size(); ++state) {
    if (done[blocks[state]]) continue;
    done[blocks[state]] = true;
    for (const Transition& t : automaton.from(state)) {
      transitions.push_back({blocks[state], t.letter, blocks[t.target], t.priority});
    }
  }
  return {automaton.alphabet(), done.size(), std::move(initial), std::move(transitions)};
}

}  // namespace sadic
