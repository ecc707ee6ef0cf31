#pragma once

#include "core/algebra/substitution_class.hpp"
#include "core/questions/question.hpp"

namespace sadic {

/// One term (π_n, b_n) of the paper's last theorem, by which the classes and the letters of the first N
/// partial quotients decide the verdict.
struct QuotientClass {
  PackedWord quotient;
  /// b_n, the first letter of the word above the quotient; several if the sequence does not tell it soon.
  Word letters;
  std::size_t number = 0;  ///< Of its class in Ξ_L, from 1 in the order of appearance.
  PackedWord lowered;      ///< An equivalent block, in which each exponent is the least one found.
  Morphism morphism = 0;   ///< h_L ∘ π_n.
};

/// The first `most` complete partial quotients of a sequence that starts with `powers`.
std::vector<QuotientClass> quotientClassesOf(const SubstitutionSet& set, const PackedWord& powers,
                                             std::size_t most, const Morphisms& morphisms, Budget& budget);

struct QuotientClasses {
  SubstitutionSet set;
  std::vector<QuotientClass> rows;
  std::optional<std::size_t> enough;  ///< The least N of the theorem, for a word of a class.
};

/// For the question's word: `least` rows, or N if that is more. Refuses a word that has no sequence.
QuotientClasses quotientClassesOf(const Question& question, std::size_t least, const Morphisms& morphisms,
                                  Budget& budget);

}  // namespace sadic
