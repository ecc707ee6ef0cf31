#pragma once

#include "core/base/budget.hpp"
#include "core/formats/diagram.hpp"

namespace sadic {

enum class StateNaming {
  Sequences,  ///< A shortest sequence that leads to the state: ε, λ₀, λ₀²λ₁.
  Slopes,     ///< The slopes whose sequence starts with that one: (1/3, 1/2). For B over λ₀ and λ₁ only.
  Numbers,
};

/// Names the states of B that have no name yet, in linear time. A name that is shared, or cut short, ends in
/// the state's number: "…λ₁λ₀³ #57".
Diagram withMeaningfulNames(Diagram diagram, StateNaming naming, Budget& budget);

/// "λ₀⁵" for the exponent "5", and "(λ₀, ρ₀)⁰⁻⁴" for "0-4".
std::string powerName(const std::vector<std::string>& letters, std::string_view exponent);
/// What stands between letters of this alphabet in a name: nothing if each is one sign, like λ₀, or else a
/// blank.
std::string_view separatorFor(const Alphabet& alphabet);

}  // namespace sadic
