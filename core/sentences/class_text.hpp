#pragma once

#include "core/algebra/green.hpp"
#include "core/algebra/substitution_class.hpp"

// How the window and the command line speak of elements and classes.
namespace sadic {

/// "5 finite and 3 infinite elements (2 accepting), 2 D-classes, aperiodic."
std::string summaryOf(const WilkeAlgebra& algebra, const GreenRelations& green);

/// "[01], finite", "[0(1)], accepting", "[(0)], rejecting", or "⊥, no limit".
std::string valueText(const std::optional<WordValue>& value, const WilkeAlgebra& algebra);

/// The paper's segments(a, h): "⟨(0, [ε]), (1, [01])⟩".
std::string segmentsText(const SubstitutionClass& xi, Letter a, Morphism h, const Morphisms& morphisms);
/// The paper's introduces(a): "⟨(0, 0), (1, 1)⟩".
std::string introducesText(const SubstitutionClass& xi, Letter a, const Alphabet& alphabet);

/// That σ and μ are equivalent, or where they differ.
std::string comparisonText(const SubstitutionClass& sigma, const SubstitutionClass& mu,
                           const Morphisms& morphisms);

}  // namespace sadic
