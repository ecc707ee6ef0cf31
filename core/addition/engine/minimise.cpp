#include <bit>
#include <numeric>
#include <unordered_map>

#include "core/addition/engine/dfa.hpp"
#include "core/base/pacer.hpp"

namespace sadic::addition {
namespace {

/// Moore's refinement, which in each round looks only at the states with a successor that has just moved to a
/// new block. The dead state never moves from block 0, so the many edges to it are never followed back.
class Refinement {
 public:
  Refinement(const Dfa& automaton, Budget& budget)
      : dfa_(automaton), pacer_(budget), blockOf_(automaton.size()), isTouched_(automaton.size()) {
    budget.reserve(automaton.next.size() * sizeof(State));
    findSources();
    std::unordered_map<Colour, std::uint32_t> blockOfColour{{never, 0}};
    for (State state = 0; state < dfa_.size(); ++state) {
      blockOf_[state] = blockOfColour.try_emplace(dfa_.colours[state], blockOfColour.size()).first->second;
      blocks_.resize(blockOfColour.size());
      ++blocks_[blockOf_[state]].size;
      if (blockOf_[state] != 0) moved_.push_back(state);
    }
    while (!moved_.empty()) {
      touchSources();
      groupTouched();
      split();
    }
  }

  const std::vector<std::uint32_t>& blocks() const { return blockOf_; }

  Dfa quotient() {
    Dfa result;
    result.tracks = dfa_.tracks;
    result.letters = dfa_.letters;
    result.next.reserve(blocks_.size() * dfa_.letters);
    result.add(never);
    std::vector<State> numberOf(blocks_.size(), Dfa::dead);
    std::vector<State> members{Dfa::dead};
    const auto visit = [&](State state) {
      State& number = numberOf[blockOf_[state]];
      if (number == Dfa::dead && blockOf_[state] != 0) {
        number = result.add(dfa_.colours[state]);
        members.push_back(state);
      }
      return number;
    };
    result.initial = visit(dfa_.initial);
    for (State number = 1; number < members.size(); ++number) {
      pacer_.step();
      for (std::size_t letter = 0; letter < dfa_.letters; ++letter) {
        const State target = visit(dfa_.to(members[number], letter));
        result.to(number, letter) = target;
      }
    }
    return result;
  }

 private:
  static constexpr std::uint32_t noGroup = UINT32_MAX;
  struct Block {
    std::uint32_t size = 0;
    std::uint32_t touched = 0;
    std::uint32_t largestGroup = noGroup;
  };
  /// Touched states of one block whose successors lie in the same blocks.
  struct Group {
    std::uint64_t hash;
    State member;
    std::uint32_t size;
    std::uint32_t block;
  };

  void findSources() {
    firstSource_.assign(dfa_.size() + 2, 0);
    for (const State target : dfa_.next) {
      if (target != Dfa::dead) ++firstSource_[target + 2];
    }
    std::partial_sum(firstSource_.begin(), firstSource_.end(), firstSource_.begin());
    sources_.resize(firstSource_.back());
    for (State state = 0; state < dfa_.size(); ++state) {
      pacer_.step();
      for (std::size_t letter = 0; letter < dfa_.letters; ++letter) {
        if (const State target = dfa_.to(state, letter)) sources_[firstSource_[target + 1]++] = state;
      }
    }
  }

  void touchSources() {
    touched_.clear();
    for (const State state : moved_) {
      pacer_.step();
      for (std::size_t at = firstSource_[state]; at < firstSource_[state + 1]; ++at) {
        if (isTouched_[sources_[at]] != 0) continue;
        isTouched_[sources_[at]] = 1;
        touched_.push_back(sources_[at]);
      }
    }
    for (const State state : touched_) isTouched_[state] = 0;
    std::erase_if(touched_, [&](State state) { return blocks_[blockOf_[state]].size == 1; });
  }

  bool areAlike(State left, State right) const {
    std::uint32_t difference = blockOf_[left] ^ blockOf_[right];
    for (std::size_t letter = 0; letter < dfa_.letters; ++letter) {
      difference |= blockOf_[dfa_.to(left, letter)] ^ blockOf_[dfa_.to(right, letter)];
    }
    return difference == 0;
  }

  void groupTouched() {
    groups_.clear();
    groupOf_.clear();
    slots_.assign(std::bit_ceil(2 * touched_.size() + 1), noGroup);
    for (const State state : touched_) {
      pacer_.step();
      std::uint64_t hash = blockOf_[state];
      for (std::size_t letter = 0; letter < dfa_.letters; ++letter) {
        hash = (hash + blockOf_[dfa_.to(state, letter)]) * 0x9E3779B97F4A7C15ULL + 1;
      }
      std::size_t at = (hash >> 32) & (slots_.size() - 1);
      while (slots_[at] != noGroup &&
             (groups_[slots_[at]].hash != hash || !areAlike(groups_[slots_[at]].member, state))) {
        at = (at + 1) & (slots_.size() - 1);
      }
      if (slots_[at] == noGroup) {
        slots_[at] = static_cast<std::uint32_t>(groups_.size());
        groups_.push_back({hash, state, 0, blockOf_[state]});
      }
      ++groups_[slots_[at]].size;
      groupOf_.push_back(slots_[at]);
    }
  }

  /// A block's number stays with its untouched states, or else with its largest group.
  void split() {
    for (std::uint32_t group = 0; group < groups_.size(); ++group) {
      Block& block = blocks_[groups_[group].block];
      block.touched += groups_[group].size;
      if (block.largestGroup == noGroup || groups_[block.largestGroup].size < groups_[group].size) {
        block.largestGroup = group;
      }
    }
    for (std::uint32_t group = 0; group < groups_.size(); ++group) {
      Block& block = blocks_[groups_[group].block];
      if (block.touched == block.size && block.largestGroup == group) continue;
      block.size -= groups_[group].size;
      block.touched -= groups_[group].size;
      groups_[group].block = static_cast<std::uint32_t>(blocks_.size());
      blocks_.push_back({.size = groups_[group].size});
    }
    moved_.clear();
    for (std::size_t i = 0; i < touched_.size(); ++i) {
      std::uint32_t& block = blockOf_[touched_[i]];
      blocks_[block] = {.size = blocks_[block].size};
      if (block != groups_[groupOf_[i]].block) moved_.push_back(touched_[i]);
      block = groups_[groupOf_[i]].block;
    }
  }

  const Dfa& dfa_;
  Pacer pacer_;
  std::vector<std::size_t> firstSource_;
  std::vector<State> sources_;
  std::vector<std::uint32_t> blockOf_;
  std::vector<Block> blocks_;
  std::vector<State> moved_;
  std::vector<State> touched_;
  std::vector<std::uint8_t> isTouched_;
  std::vector<Group> groups_;
  std::vector<std::uint32_t> groupOf_;
  std::vector<std::uint32_t> slots_;
};

}  // namespace

Dfa minimised(const Dfa& automaton, Budget& budget) { return Refinement(automaton, budget).quotient(); }

std::vector<std::uint32_t> equivalentStates(const Dfa& automaton, Budget& budget) {
  return Refinement(automaton, budget).blocks();
}

}  // namespace sadic::addition
