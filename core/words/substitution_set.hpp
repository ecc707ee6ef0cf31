#pragma once

#include "core/words/substitution.hpp"

namespace sadic {

enum class WordClass { Characteristic, Sturmian, ArnouxRauzy };

/// "characteristic", "sturmian" or "arnoux-rauzy", as after `--set`.
std::string_view keywordOf(WordClass wordClass);
std::optional<WordClass> wordClassNamed(std::string_view keyword);
/// "characteristic", "Sturmian" or "Arnoux-Rauzy", as in a sentence.
std::string adjectiveOf(WordClass wordClass);

/// The paper's S: named substitutions on one alphabet.
struct SubstitutionSet {
  Alphabet alphabet;
  Alphabet names;  ///< S as an alphabet, which directive sequences and B are over.
  std::vector<Substitution> substitutions;
  std::optional<WordClass> wordClass;

  std::size_t size() const { return substitutions.size(); }
  /// The names as they are shown: λ₀ and ρ₁ for a class.
  Alphabet displayNames() const;
};

/// Over d letters, substitution i is L_i and substitution d + i is R_i. Characteristic words have no R.
/// Refuses an alphabet of the wrong size.
SubstitutionSet substitutionsOf(WordClass wordClass, const Alphabet& alphabet);

/// The substitution L_i^k or R_i^k that `power` stands for in a class over that many letters.
PackedSubstitution elementaryPower(const LetterPower& power, std::size_t letters);

/// Refuses any other size, and points to `--letters`. `user` is, for instance, "a slope".
void requireTwoLetters(const Alphabet& alphabet, std::string_view user);

}  // namespace sadic
