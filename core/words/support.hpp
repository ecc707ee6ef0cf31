#pragma once

#include "core/base/bits.hpp"
#include "core/base/budget.hpp"
#include "core/words/substitution.hpp"

namespace sadic {

/// Which letters occur in the image of each letter under a substitution of one alphabet. The supports of two
/// substitutions determine that of their composition.
class Support {
 public:
  explicit Support(const Substitution& sigma);

  /// Of this substitution ∘ `inner`.
  Support after(const Support& inner, Budget& budget) const;
  /// Of its power; `exponent` ≥ 1.
  Support power(const Integer& exponent, Budget& budget) const;
  /// Whether every letter occurs in every image.
  bool isPositive() const;
  /// Whether some power is positive.
  bool isPrimitive(Budget& budget) const;

  /// A row for each letter.
  const Bits& rows() const { return rows_; }

 private:
  explicit Support(std::size_t letters)
      : letters_(letters), width_(widthFor(letters)), rows_(letters * width_) {}

  std::size_t letters_;
  std::size_t width_;
  Bits rows_;
};

}  // namespace sadic
