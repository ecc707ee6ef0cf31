#pragma once

#include "core/base/budget.hpp"
#include "core/formats/document.hpp"

namespace sadic {

/// The limit of formulas and operations in the window, where a result is only of use if it can be drawn.
inline constexpr Limits logicLimits{.states = 200'000};

/// A blow-up comes as an `InputError`, so that its subformula is underlined like any mistake.
Automaton automatonOfTyped(const Formula& formula, const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
