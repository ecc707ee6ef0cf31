#pragma once

#include "core/base/budget.hpp"
#include "core/words/directive_sequence.hpp"

namespace sadic {

/// Entry [b][a] counts the letter b in σ(a).
using IncidenceMatrix = std::vector<std::vector<std::size_t>>;
IncidenceMatrix incidenceMatrix(const Substitution& sigma);

struct SubstitutionProperties {
  bool positive = false;     ///< Every letter occurs in every image.
  bool primitive = false;    ///< Some power is positive.
  bool growing = false;      ///< |σ^n(a)| is unbounded for every letter a.
  bool leftProper = false;   ///< All images start with the same letter.
  bool rightProper = false;  ///< All images end with the same letter.
  bool permutation = false;
  std::optional<std::size_t> constantLength;
};
SubstitutionProperties propertiesOf(const Substitution& sigma, Budget& budget);

struct SequenceProperties {
  bool weaklyPrimitive = false;    ///< Every term starts a positive product.
  bool everywhereGrowing = false;  ///< The shortest σ_0 … σ_n(a) is unbounded.
  bool leftProper = false;         ///< Infinitely many terms are left-proper.
};
SequenceProperties propertiesOf(const SubstitutionSet& set, const DirectiveSequence& sequence,
                                Budget& budget);

/// Whether every letter occurs in some image. Other substitutions start no positive product.
bool usesEveryLetter(const Substitution& sigma);

/// outer ∘ inner, with each image cut to `length` letters.
Substitution composeCut(const Substitution& outer, const Substitution& inner, std::size_t length);
/// The composition of `powers`, with each image cut to `length` letters. σ^k costs 2 log₂ k products.
Substitution compositionCut(const SubstitutionSet& set, const PackedWord& powers, std::size_t length,
                            Budget& budget);

/// The letters a, head σ(a), head σ²(a), … until a comes back; empty if it never does.
Word headCycle(const Substitution& sigma, Letter a);
/// Whether σ^n(a) = a for some n ≥ 1.
bool returnsAlone(const Substitution& sigma, Letter a);

}  // namespace sadic
