#pragma once

#include "core/words/tower.hpp"

namespace sadic {

/// A letter of some level, and the letters [begin, end) of the slice that it expands into.
struct TowerBlock {
  Letter letter;
  std::size_t begin;
  std::size_t end;
};

/// The part of a tower that stands over some letters of its word.
struct TowerSlice {
  Integer from;
  /// Row 0 is the word, and `substitutions[n]` turns row n + 1 into row n.
  std::vector<std::vector<TowerBlock>> rows;
  std::vector<PackedSubstitution> substitutions;
  std::size_t rowsLeftOut = 0;  ///< Above these, up to the first level at which one letter covers the prefix.
};

TowerSlice sliceOf(const Tower& tower, const Integer& from, std::size_t length, std::size_t mostRows,
                   Budget& budget);

}  // namespace sadic
