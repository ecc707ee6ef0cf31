#pragma once

#include "core/words/infinite_word.hpp"

namespace sadic {

/// A prefix of a word over three letters, counted letter by letter and projected along the word's
/// frequencies onto the plane x + y + z = 0. It is a picture only, and decides nothing.
struct RauzyPoint {
  double x;
  double y;
  Letter next;  ///< The letter after the prefix.
};

/// The points of the prefixes of length 0 to `count` − 1.
std::vector<RauzyPoint> rauzyFractal(const InfiniteWord& word, std::size_t count, Budget& budget);

}  // namespace sadic
