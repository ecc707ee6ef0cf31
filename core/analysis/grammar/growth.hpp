#pragma once

#include "core/words/morphic_word.hpp"

namespace sadic {

/// The same word, with a stem that is not empty and with only the letters that the seed reaches, so
/// that the image of every letter of every term is a factor.
MorphicWord reachablePart(const MorphicWord& word);

/// How the letters of a loop of substitutions grow. Vertex `first[s] + a` is letter a of substitution s,
/// and its successors are the letters of its image, which belong to the substitution before.
struct Growth {
  /// Under polynomial growth, a vertex that comes back to itself does so in one way only.
  struct Recursion {
    std::size_t power;  ///< The power of the image that leads back.
    std::size_t cycle;  ///< Index into `cycles`.
    std::size_t place;  ///< Of this vertex in that cycle.
  };

  std::vector<std::size_t> first;
  std::vector<bool> isGrowing;
  bool isPolynomial = true;
  /// The rest is meaningful only for polynomial growth.
  std::vector<std::optional<Recursion>> recursions;
  std::vector<Word> cycles;
  std::size_t degree = 0;  ///< At least that of every polynomial.
};

Growth growthOf(const std::vector<PackedSubstitution>& loop);

}  // namespace sadic
