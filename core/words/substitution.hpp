#pragma once

#include "core/numbers/integer.hpp"
#include "core/words/alphabet.hpp"

namespace sadic {

/// A non-erasing morphism. The images may be words over another alphabet, as those of π are.
struct Substitution {
  std::vector<Word> images;

  std::size_t size() const { return images.size(); }
  const Word& operator()(Letter letter) const { return images[letter]; }
  Word operator()(const Word& word) const;
  bool operator==(const Substitution&) const = default;
};

Substitution identitySubstitution(std::size_t letters);
/// outer ∘ inner, which applies `inner` first.
Substitution compose(const Substitution& outer, const Substitution& inner);
/// λ_i, which puts i to the left of every other letter.
Substitution lambda(Letter i, std::size_t letters);
/// ρ_i, which puts i to the right of every other letter.
Substitution rho(Letter i, std::size_t letters);

/// `count` ≥ 1 copies of a letter, or of a substitution in a directive sequence.
struct LetterPower {
  Letter letter;
  Integer count = 1;
  bool operator==(const LetterPower&) const = default;
};
using PackedWord = std::vector<LetterPower>;

/// A substitution whose images are kept as powers, so that λ_i^(10^50) is small.
struct PackedSubstitution {
  std::vector<PackedWord> images;
  bool operator==(const PackedSubstitution&) const = default;
};

PackedWord packed(const Word& word);
PackedSubstitution packed(const Substitution& substitution);

}  // namespace sadic
