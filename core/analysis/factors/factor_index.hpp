#pragma once

#include <map>
#include <span>
#include <unordered_map>

#include "core/base/budget.hpp"
#include "core/words/morphic_word.hpp"

namespace sadic {

/// The first and last n − 1 letters of a word, or twice the whole of a shorter one. That is all it takes
/// to know which factors of length n a product adds to those of its two sides.
struct Ends {
  Word prefix;
  Word suffix;
  bool operator==(const Ends&) const = default;
};

/// Numbers the factors of one length n ≥ 1 as they are met, in space that does not grow with n for each.
/// As a monoid, it multiplies `Ends` and takes note of the factors that straddle the junction.
class FactorIndex {
 public:
  using Value = Ends;

  FactorIndex(std::size_t length, Budget& budget) : length_(length), budget_(&budget) {}
  FactorIndex(const FactorIndex&) = delete;
  FactorIndex(FactorIndex&&) = default;
  FactorIndex& operator=(const FactorIndex&) = delete;
  FactorIndex& operator=(FactorIndex&&) = default;
  ~FactorIndex() = default;

  std::size_t length() const { return length_; }
  std::size_t size() const { return factors_.size(); }
  std::span<const Letter> operator[](std::size_t number) const { return factors_[number]; }
  /// The numbers of the factors of `left` · `right`, from left to right.
  const std::vector<std::uint32_t>& numbersIn(const Word& left, const Word& right = {});

  Ends letter(Letter a);
  Ends product(const Ends& left, const Ends& right);

 private:
  std::uint32_t numberOf(std::span<const Letter> factor, std::uint64_t hash);

  std::size_t length_;
  Budget* budget_;
  std::map<Word, std::vector<std::uint32_t>> texts_;
  std::vector<std::span<const Letter>> factors_;  ///< Into the keys of `texts_`.
  std::unordered_multimap<std::uint64_t, std::uint32_t> byHash_;
  std::unordered_map<std::uint64_t, std::uint32_t> successors_;  ///< By number and next letter.
};

/// All the factors of that length. The ends of the blocks are eventually periodic in the level, and once
/// they repeat no junction is new.
FactorIndex indexOfFactors(const MorphicWord& word, std::size_t length, Budget& budget);

}  // namespace sadic
