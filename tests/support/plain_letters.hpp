#pragma once

#include "core/words/tower.hpp"

namespace sadic::test {

/// The letter at `position`, from a table of all the lengths of blocks.
inline Letter plainLetterAt(const Tower& tower, Integer position, Budget& budget) {
  std::vector<CongenialTerm> terms;
  std::vector<std::vector<Integer>> lengths;
  const auto lengthAt = [&](std::size_t level, Letter a) {
    return level == 0 ? Integer(1) : lengths[level - 1][a];
  };
  while (terms.empty() || lengths.back()[terms.back().seed] <= position) {
    terms.push_back(tower(terms.size(), budget));
    std::vector<Integer> row;
    for (const PackedWord& image : terms.back().substitution.images) {
      Integer& sum = row.emplace_back();
      for (const auto& [letter, count] : image) sum += count * lengthAt(lengths.size(), letter);
    }
    lengths.push_back(std::move(row));
  }
  Letter found = terms.back().seed;
  for (std::size_t level = terms.size(); level-- > 0;) {
    for (const auto& [letter, count] : terms[level].substitution.images[found]) {
      const Integer each = lengthAt(level, letter);
      if (position < count * each) {
        found = letter;
        position %= each;
        break;
      }
      position -= count * each;
    }
  }
  return found;
}

}  // namespace sadic::test
