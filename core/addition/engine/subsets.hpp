#pragma once

#include <optional>
#include <span>

#include "core/addition/engine/dense_subsets.hpp"

namespace sadic::addition {

/// The edges of an automaton, flat and by their source.
struct EdgeTable {
  std::size_t letters = 0;
  std::vector<std::size_t> firsts{0};  ///< One for each state, and one more.
  std::vector<Nfa::Edge> edges;

  std::size_t size() const { return firsts.size() - 1; }
  std::span<const Nfa::Edge> from(State state) const {
    return {edges.data() + firsts[state], firsts[state + 1] - firsts[state]};
  }
  /// Ends the edges of one state.
  void endState() { firsts.push_back(edges.size()); }
};

EdgeTable reversed(const EdgeTable& table);
/// Marks these states, and all that they lead to.
std::vector<bool> statesReached(const EdgeTable& table, std::vector<State> pending);

/// A subset construction that can be paused. Subset 0 is the empty one. It keeps lists of states until it
/// finds that rows of bits would be faster.
class Subsets {
 public:
  explicit Subsets(EdgeTable table);

  /// Numbers a set of states, given in any order and perhaps with repeats. It will be explored.
  State add(std::span<const State> states);
  /// Goes on until `work()` is at least that, or until all is explored, which it returns.
  bool exploreUntil(std::size_t work, Budget& budget);
  /// About the number of edges followed so far.
  std::size_t work() const { return work_; }

  std::size_t size() const { return dense_ ? dense_->size() : firsts_.size() - 1; }
  /// In no order. Valid until the next call.
  std::span<const State> operator[](std::size_t subset) {
    if (dense_) {
      dense_->membersOf(subset, members_);
      return members_;
    }
    return {members_.data() + firsts_[subset], firsts_[subset + 1] - firsts_[subset]};
  }
  /// A row of successors for each explored subset.
  std::vector<State>& rows() { return rows_; }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    State subset = 0;
  };
  void grow();
  void becomeDense(Budget& budget);

  EdgeTable table_;
  std::optional<DenseSubsets> dense_;
  std::vector<State> members_;
  std::vector<std::size_t> firsts_{0, 0};
  std::vector<Slot> slots_;
  std::vector<State> rows_;
  std::size_t work_ = 0;
  /// A state is in the set being added if its stamp is the latest.
  std::vector<std::uint64_t> stamps_;
  std::uint64_t stamp_ = 0;
  std::vector<State> distinct_;
  std::vector<std::vector<State>> images_;
};

}  // namespace sadic::addition
