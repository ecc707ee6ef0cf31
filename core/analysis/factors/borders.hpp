#pragma once

#include <cstdint>
#include <vector>

#include "core/words/alphabet.hpp"

namespace sadic {

/// The length of the longest proper border of each prefix, by the prefix's length (Morris and Pratt).
inline std::vector<std::uint32_t> bordersOf(const Word& word) {
  std::vector<std::uint32_t> borders(word.size() + 1);
  for (std::uint32_t end = 2, border = 0; end <= word.size(); ++end) {
    while (border > 0 && word[border] != word[end - 1]) border = borders[border];
    if (word[border] == word[end - 1]) ++border;
    borders[end] = border;
  }
  return borders;
}

}  // namespace sadic
