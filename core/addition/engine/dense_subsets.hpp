#pragma once

#include "core/addition/engine/dfa.hpp"
#include "core/base/interner.hpp"

namespace sadic::addition {

struct EdgeTable;

/// Numbered sets of states, as rows of bits. Set 0 is the empty one. Many are stepped at once: each state
/// gets a word with one bit for each of the sets, so an edge is followed once for all of them.
class DenseSubsets {
 public:
  static constexpr std::size_t batch = 64;

  explicit DenseSubsets(std::size_t states);

  std::size_t size() const { return rows_.size(); }
  State add(std::span<const State> states);
  void membersOf(std::size_t subset, std::vector<State>& members) const;
  /// Appends a row of successors for each of the subsets from `first` on, at most `batch` of them.
  void step(const EdgeTable& table, std::size_t first, std::vector<State>& successors, Budget& budget);

 private:
  std::size_t words_;
  Interner<std::uint64_t> rows_;
  std::vector<std::uint64_t> sources_;  ///< By state.
  std::vector<std::uint64_t> targets_;  ///< By state and letter.
  std::vector<std::uint64_t> images_;   ///< A row for each letter.
};

}  // namespace sadic::addition
