#include "core/automata/operations/bisimulation.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/base/interner.hpp"
#include "core/base/pacer.hpp"

namespace sadic {
namespace {

/// Each block is a range of `order_`.
class RefinableBlocks {
 public:
  explicit RefinableBlocks(std::size_t states)
      : blocks_(states), order_(states), ranges_{{0, static_cast<std::uint32_t>(states)}} {
    std::iota(order_.begin(), order_.end(), 0);
    place_ = order_;
  }

  const StateBlocks& blocks() const { return blocks_; }

  /// Parts `states` from the rest of their block. The smaller side gets a new number, and is returned.
  std::span<const State> split(std::span<const State> states) {
    const State block = blocks_[states.front()];
    Range kept = ranges_[block];
    if (states.size() == kept.size()) return {};
    Range moved{kept.end, kept.end};
    for (const State state : states) {
      const State last = order_[--moved.begin];
      std::swap(order_[place_[state]], order_[moved.begin]);
      std::swap(place_[state], place_[last]);
    }
    kept.end = moved.begin;
    if (kept.size() < moved.size()) std::swap(kept, moved);
    ranges_[block] = kept;
    const std::span<const State> renumbered(order_.data() + moved.begin, moved.size());
    for (const State state : renumbered) blocks_[state] = static_cast<State>(ranges_.size());
    ranges_.push_back(moved);
    return renumbered;
  }

 private:
  struct Range {
    std::uint32_t begin;
    std::uint32_t end;
    std::size_t size() const { return end - begin; }
  };
  StateBlocks blocks_;
  std::vector<State> order_;
  std::vector<std::uint32_t> place_;
  std::vector<Range> ranges_;
};

/// Groups states by their own block and by where their transitions lead.
std::vector<std::vector<State>> groupedBySignature(const std::vector<State>& states,
                                                   const Automaton& automaton, const StateBlocks& blocks,
                                                   Budget& budget) {
  std::vector<std::vector<State>> groups;
  Interner<Transition> signatures;
  std::vector<Transition> signature;
  const auto order = [](const Transition& t) { return std::tuple(t.letter, t.target, -merit(t.priority)); };
  const auto parallel = [](const Transition& x, const Transition& y) {
    return x.letter == y.letter && x.target == y.target;
  };
  for (const State state : states) {
    budget.poll();
    signature.clear();
    bool hasChoice = false;
    for (const Transition& t : automaton.from(state)) {
      hasChoice = hasChoice || (!signature.empty() && signature.back().letter == t.letter);
      signature.push_back({blocks[state], t.letter, blocks[t.target], t.priority});
    }
    if (hasChoice) {
      std::ranges::sort(signature, {}, order);
      signature.erase(std::unique(signature.begin(), signature.end(), parallel), signature.end());
    }
    const auto [group, isNew] = signatures.intern(signature);
    if (isNew) groups.emplace_back();
    groups[group].push_back(state);
  }
  return groups;
}

}  // namespace

std::size_t blockCount(const StateBlocks& blocks) {
  return blocks.empty() ? 0 : std::ranges::max(blocks) + 1;
}

StateBlocks bisimulationOf(const Automaton& automaton, Budget& budget) {
  std::vector<std::vector<State>> predecessors(automaton.size());
  Pacer pacer(budget);
  for (const Transition& t : automaton.transitions()) {
    pacer.step();
    std::vector<State>& sources = predecessors[t.target];
    if (sources.empty() || sources.back() != t.source) sources.push_back(t.source);
  }
  RefinableBlocks partition(automaton.size());
  // Only a state with a successor that has just changed its block can differ from its own block.
  std::vector<State> suspects(automaton.size());
  std::iota(suspects.begin(), suspects.end(), 0);
  std::vector<bool> isSuspect(automaton.size());
  while (!suspects.empty()) {
    for (const State state : suspects) isSuspect[state] = false;
    for (const auto& group :
         groupedBySignature(std::exchange(suspects, {}), automaton, partition.blocks(), budget)) {
      pacer.step();
      for (const State moved : partition.split(group)) {
        pacer.step();
        for (const State source : predecessors[moved]) {
          if (!isSuspect[source]) suspects.push_back(source);
          isSuspect[source] = true;
        }
      }
    }
  }
  return partition.blocks();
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
