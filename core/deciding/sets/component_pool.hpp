#pragma once

#include "core/base/interner.hpp"
#include "core/deciding/sets/flat_table.hpp"

namespace sadic {

/// A set of letters of a small alphabet, one bit for each.
using LetterMask = std::uint32_t;
/// Over more letters than this, nothing is known of endings.
inline constexpr std::size_t mostLettersOfEndings = 5;

/// Two sets of masks, one bit for each. Each accepted word ends up in the letters of one of `accepting`, and
/// each other word in those of one of `rejecting`.
struct Endings {
  std::uint32_t accepting = 0;
  std::uint32_t rejecting = 0;
};

/// Simplified states of any number of automata, with each strongly connected component kept once.
///
/// To simplify is to drop states that accept nothing, to merge bisimilar ones, and to lower priorities as far
/// as a run that passes through infinitely many tables can still be judged by them.
class ComponentPool {
 public:
  /// Loops on every letter, with priority 0.
  static constexpr State universal = 0;

  ComponentPool(std::size_t letters, Budget& budget);

  /// Each row is sorted by target. Adding states invalidates rows.
  const FlatTable& table() const { return pool_; }
  Endings endings(State state) const { return endings_[state]; }

  /// As the target of a new state, one that is in the pool already.
  static State pooledTarget(State state) { return pooledBit | state; }
  /// Returns what became of each of the `fresh` states, until the next call: `noState` if it accepts nothing.
  std::span<const State> add(const FlatTable& fresh);

 private:
  using Members = std::span<const State>;
  static constexpr State pooledBit = State{1} << 31;

  void addComponent(const FlatTable& fresh, Members members);
  bool copyLowered(const FlatTable& fresh, Members members, std::span<const CyclePart> parts);
  bool hasInnerChoice(const FlatTable& fresh, Members members) const;
  State equalSuccessor();
  bool holdsAt(State first) const;
  Endings endingsOf(const FlatTable& fresh, Members members, std::span<const CyclePart> parts);
  State append(Endings endings);

  Budget& budget_;
  FlatTable pool_;
  std::vector<Endings> endings_;
  HashIndex firstStates_;  ///< Of the components.

  CycleNesting<EdgeLists> nesting_;
  CanonicalQuotient quotient_;
  std::vector<State>
      added_;  ///< For each fresh state. Inside the component at hand, its place with `ownStateBit`.
  FlatTable component_;
  std::vector<Priority> lowered_;
  std::vector<LetterMask> lettersOfPart_;
  std::vector<FlatTable::Entry> row_;
};

}  // namespace sadic
