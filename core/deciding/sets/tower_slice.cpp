#include "core/deciding/sets/tower_slice.hpp"

#include <algorithm>

namespace sadic {
namespace {

/// A letter, and the position in the word at which its expansion starts.
struct PlacedLetter {
  Letter letter;
  Integer start;
};

/// The letters of the level below that meet the positions [from, to).
std::vector<PlacedLetter> expandWithin(const std::vector<PlacedLetter>& row,
                                       const PackedSubstitution& substitution,
                                       const std::vector<Integer>& lengths, const Integer& from,
                                       const Integer& to) {
  std::vector<PlacedLetter> below;
  for (const PlacedLetter& placed : row) {
    Integer start = placed.start;
    for (const LetterPower& power : substitution.images[placed.letter]) {
      const Integer& each = lengths[power.letter];
      const Integer end = start + each * power.count;
      if (start < from) start += (from - start) / each * each;
      for (; start < end && start < to; start += each) below.push_back({power.letter, start});
      start = end;
    }
  }
  return below;
}

std::vector<TowerBlock> blocksOf(const std::vector<PlacedLetter>& row, const Integer& from,
                                 std::size_t length) {
  std::vector<TowerBlock> blocks;
  for (const PlacedLetter& placed : row) {
    const std::size_t begin = placed.start < from ? 0 : Integer(placed.start - from).get_ui();
    if (!blocks.empty()) blocks.back().end = begin;
    blocks.push_back({placed.letter, begin, length});
  }
  return blocks;
}

}  // namespace

TowerSlice sliceOf(const Tower& tower, const Integer& from, std::size_t length, std::size_t mostRows,
                   Budget& budget) {
  const Integer to = from + length;
  BlockLengths lengths(tower, budget);
  const std::size_t top = lengths.levelCovering(to);
  const std::size_t rows = std::min(top + 1, mostRows);
  TowerSlice slice{.from = from, .rowsLeftOut = top + 1 - rows};
  slice.rows.resize(rows);
  slice.substitutions.resize(rows - 1);
  std::vector<PlacedLetter> row{{tower(top - 1, budget).seed, 0}};
  for (std::size_t level = top; level > 0; --level) {
    budget.poll();
    const PackedSubstitution substitution = tower(level - 1, budget).substitution;
    if (level < rows) {
      slice.rows[level] = blocksOf(row, from, length);
      slice.substitutions[level - 1] = substitution;
    }
    row = expandWithin(row, substitution, lengths.at(level - 1), from, to);
  }
  slice.rows[0] = blocksOf(row, from, length);
  return slice;
}

}  // namespace sadic
