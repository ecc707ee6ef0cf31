#pragma once

#include "core/base/budget.hpp"
#include "core/numbers/integer.hpp"
#include "core/words/alphabet.hpp"

namespace sadic {

/// What the factors of one length have in common, and how they differ.
struct FactorMeasures {
  std::size_t palindromes = 0;
  /// The exponent of a word is its length over its least period.
  Rational greatestExponent;
  Word mostPeriodic;  ///< The first factor with that exponent.
  /// The most by which two factors differ in their number of one letter.
  std::size_t balance = 0;
  /// The number of factors, if those that are anagrams count as one.
  std::size_t abelianComplexity = 0;
};

/// `factors` are all those of one length, which is at least 1.
FactorMeasures measuresOf(const std::vector<Word>& factors, Budget& budget);

}  // namespace sadic
