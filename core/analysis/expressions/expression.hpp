#pragma once

#include "core/words/alphabet.hpp"

namespace sadic {

/// A regular or ω-regular expression. The functions below simplify it as they build it.
struct RegularExpression {
  enum class Kind : std::uint8_t { Letter, Product, Union, Star, Plus, Omega };

  Kind kind = Kind::Union;
  Letter letter = 0;
  std::vector<RegularExpression>
      parts;  ///< An empty union has no word, and an empty product is the empty word.

  bool isNothing() const { return kind == Kind::Union && parts.empty(); }
  bool isEmptyWord() const { return kind == Kind::Product && parts.empty(); }
  /// How many letters are written in it.
  std::size_t length() const;
  bool operator==(const RegularExpression&) const = default;
};

RegularExpression emptyWordExpression();
RegularExpression letterExpression(Letter letter);
RegularExpression unionOf(const RegularExpression& x, const RegularExpression& y);
RegularExpression productOf(const RegularExpression& x, const RegularExpression& y);
RegularExpression starOf(const RegularExpression& x);
/// `x` does not have the empty word.
RegularExpression omegaOf(const RegularExpression& x);

}  // namespace sadic
