#pragma once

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

/// The lowest terms of a tower, enough of them to cover a prefix of the word.
struct TowerBase {
  std::vector<CongenialTerm> terms;
  /// lengths[n][a] is the length of τ_0 … τ_n(a), or that of the prefix if that is less.
  std::vector<std::vector<Integer>> lengths;
};

/// A word that grows slowly needs many terms; past 10^6 of them this reports a limit.
TowerBase baseCovering(const Tower& tower, const Integer& prefixLength, Budget& budget);

/// The letters at positions from, …, from + length − 1.
Word lettersOf(const Tower& tower, const Integer& from, std::size_t length, Budget& budget);

}  // namespace sadic
