#pragma once

#include "core/base/budget.hpp"
#include "core/words/directive_sequence.hpp"
#include "core/words/morphic_word.hpp"

namespace sadic {

/// S × Σ. The term (σ, b) is the letter σ·|Σ| + b, named `name/letter`.
Alphabet termAlphabet(const Alphabet& names, const Alphabet& letters);

/// One congenial expansion (σ_n, a_n) of stem · loop^ω. With τ the composition of the loop, its word is
/// stem(lim τ^(n·period)(seed)).
struct CongenialExpansion {
  Letter seed = 0;
  std::size_t period = 1;  ///< The letters a_n repeat after this many passes through the loop.
  bool isFinite = false;   ///< Then the word is stem(seed).
};

/// All of them, by seed: at least one, and at most one for each letter.
std::vector<CongenialExpansion> congenialExpansions(const SubstitutionSet& set,
                                                    const DirectiveSequence& sequence, Budget& budget);

/// The first `length` letters of the word, or all of them if there are fewer.
Word prefixOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
              const CongenialExpansion& expansion, std::size_t length, Budget& budget);

/// The expansion as a sequence over S × Σ; nothing if a huge power keeps changing its letter.
std::optional<DirectiveSequence> termsOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
                                         const CongenialExpansion& expansion);

/// The sequence over S under one over S × Σ.
DirectiveSequence withoutLetters(const DirectiveSequence& terms, std::size_t letters);

/// Why a sequence over S × Σ is not congenial; nothing if it is.
std::optional<std::string> congenialityFault(const SubstitutionSet& set, const DirectiveSequence& terms);

/// A product of congenial words, each named by its seed: finite ones, and then either one infinite word
/// or finite ones that repeat for ever.
struct DirectedWord {
  Word lead;
  std::optional<CongenialExpansion> infinite;
  Word repeated;
};

/// Nothing if a power, such as Fibonacci^(10^100), cannot be written in 100,000 terms.
std::optional<MorphicWord> morphicWordOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
                                         const DirectedWord& word, Budget& budget);

/// σ^exponent, if its images are few powers, as those of λ_i and of permutations are.
std::optional<PackedSubstitution> packedPower(const Substitution& sigma, const Integer& exponent);

/// σ on Σ and on a second copy of Σ, in which letter |Σ| + a stands for a without its first letter.
Substitution withTails(const Substitution& sigma);

}  // namespace sadic
