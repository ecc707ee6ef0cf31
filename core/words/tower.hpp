#pragma once

#include <deque>
#include <functional>

#include "core/base/budget.hpp"
#include "core/words/substitution.hpp"

namespace sadic {

/// One term (τ_n, a_n) of a congenial expansion: τ_n(a_n) starts with a_(n−1).
struct CongenialTerm {
  PackedSubstitution substitution;
  Letter seed;
};

/// An infinite word as the limit of τ_0 … τ_n(a_n). Gives term n on demand.
using Tower = std::function<CongenialTerm(std::size_t n, Budget&)>;

/// Reports a limit past 10^6, which only a word that grows slowly can need.
std::size_t ordinaryLevel(const Integer& level);

/// The lengths of the *blocks* of a tower: that of the letter a at level n is τ_0 … τ_(n−1)(a).
///
/// A position of k digits lies about 3k levels up, so all the lengths below it would have some k² digits. Of
/// the long ones, only a few hundred levels are kept: the latest, the latest multiples of 128, and those of
/// 128². The others are computed again when they are asked for, so a walk down costs about two more walks up.
class BlockLengths {
 public:
  BlockLengths(Tower tower, Budget& budget);

  /// For each letter that the level above writes. Valid until the next call.
  const std::vector<Integer>& at(std::size_t level);
  /// The first level above 0 at which the block of the seed has that length.
  std::size_t levelCovering(const Integer& length);

 private:
  static constexpr std::size_t radix = 128;
  struct Row {
    std::size_t level = 0;  ///< 0 while it holds none.
    std::vector<Integer> lengths;
  };

  Row& rowFor(std::size_t level);
  const std::vector<Integer>* find(std::size_t level);
  void addLevel(std::size_t level);

  Tower tower_;
  Budget* budget_;
  std::deque<std::vector<Integer>> short_;  ///< All levels up to the first with a long length.
  std::deque<Row> rows_;
};

}  // namespace sadic
