#pragma once

#include "core/automata/cycle_nesting.hpp"

namespace sadic {

/// The transitions of some states, laid out flat to be quick to build, compare and hash.
struct FlatTable {
  using Entry = Matrix::Entry;

  std::uint32_t letters = 1;
  std::vector<std::uint32_t> starts{0};  ///< Of the row of each state and letter, and the end.
  std::vector<Entry> entries;

  std::size_t size() const { return (starts.size() - 1) / letters; }
  std::span<const Entry> row(State state, Letter letter) const { return rows(state * letters + letter, 1); }
  std::span<const Entry> from(State state) const { return rows(state * letters, letters); }
  EdgeLists graph() const { return {entries.data(), starts.data(), static_cast<State>(size()), letters}; }

  /// A table is built row by row.
  void endRow() { starts.push_back(static_cast<std::uint32_t>(entries.size())); }
  /// Also sorts the row by target, and keeps the best entry for each.
  void endRowWithBest() {
    if (entries.size() > starts.back() + 1) keepBest(entries, starts.back());
    endRow();
  }
  void clear() {
    starts.resize(1);
    entries.clear();
  }

  /// Sorts the entries from `first` on by target, and keeps the best for each.
  static void keepBest(std::vector<Entry>& entries, std::size_t first = 0);

 private:
  std::span<const Entry> rows(std::uint32_t first, std::uint32_t count) const {
    return {entries.data() + starts[first], entries.data() + starts[first + count]};
  }
};

/// In a table that stands beside a larger one, its own states have this bit set as targets.
inline constexpr State ownStateBit = State{1} << 31;

/// Merges the bisimilar states of such a table, and numbers the others in an order that depends on their
/// behaviour alone. `bisimulationOf` is the refinement for one large automaton, but its order is arbitrary.
/// This one sorts the states in each of Moore's rounds, which suits the millions of tiny tables of the
/// benchmark `hundredSeeds`.
class CanonicalQuotient {
 public:
  /// Replaces `table`, and returns what became of each state, until the next call.
  std::span<const State> apply(FlatTable& table, Budget& budget);

 private:
  void appendRenamed(const FlatTable& table, State state);
  bool precedes(State p, State q) const;

  std::vector<State> classes_;
  std::vector<State> refined_;
  std::vector<State> order_;
  std::vector<State> representatives_;
  FlatTable renamed_;
};

}  // namespace sadic
