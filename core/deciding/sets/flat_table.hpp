#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/matrix.hpp"
#include "core/automata/verdict.hpp"

namespace sadic {

/// The table of an automaton A_h, laid out flat to be quick to build, compare and hash.
struct FlatTable {
  using Entry = Matrix::Entry;

  std::uint32_t letters = 1;
  std::vector<std::uint32_t> starts{0};  ///< Of the row of each state and letter, and the end.
  std::vector<Entry> entries;

  std::size_t size() const { return (starts.size() - 1) / letters; }
  std::span<const Entry> row(State state, Letter letter) const { return rows(state * letters + letter, 1); }
  std::span<const Entry> from(State state) const { return rows(state * letters, letters); }
  /// A table is built row by row. Once it is simplified, each row is sorted by target.
  void endRow() { starts.push_back(static_cast<std::uint32_t>(entries.size())); }
  bool operator==(const FlatTable&) const = default;

 private:
  std::span<const Entry> rows(std::uint32_t first, std::uint32_t count) const {
    return {entries.data() + starts[first], entries.data() + starts[first + count]};
  }
};

FlatTable flatTableOf(const Automaton& automaton);

/// Sorts the entries from `first` on by target, and keeps the best for each.
void keepBest(std::vector<FlatTable::Entry>& entries, std::size_t first = 0);

/// For each state, whether some word is accepted from it. Lowers the priorities on the way, as far as a
/// run that passes through infinitely many tables can still be judged by them.
std::vector<bool> lowerPriorities(FlatTable& table, Budget& budget);

struct SimplifiedTable {
  FlatTable table;
  std::vector<State> states;  ///< What became of each state; `noState` if it accepts nothing.
};

/// Lowers priorities, drops states that accept nothing, merges bisimilar ones, and numbers the others in an
/// order that depends on their behaviour alone. So does that of any part that no transition leaves.
SimplifiedTable simplified(FlatTable table, Budget& budget);

/// A set of letters of a small alphabet, one bit for each.
using LetterMask = std::uint32_t;

/// Each accepting run ends up in the letters of one of `accepting`, and each other run, if it does not get
/// stuck, in those of one of `rejecting`. All letters are among the latter if a run can get stuck.
struct Endings {
  std::vector<LetterMask> accepting;
  std::vector<LetterMask> rejecting;
};
Endings endingsOf(const FlatTable& table, Budget& budget);

/// The table in which a word with a letter outside `kept` gets `verdict`. To accept it, a state is added.
FlatTable keepingLetters(const FlatTable& table, LetterMask kept, Verdict verdict);

/// The states that `root` reaches, in the same order.
SimplifiedTable partFrom(const FlatTable& table, State root);

}  // namespace sadic
