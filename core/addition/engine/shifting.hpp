#pragma once

#include "core/addition/syntax/formula.hpp"

namespace sadic::addition {

/// A term s such that, under ∃k, the body gets simpler positions and arguments if k stands for the old k + s,
/// which is never negative where the body holds. In `exists k < n. same(i, j+k, m)`, it is j: the sum moves
/// into the bounds, where it costs less.
std::optional<Term> simplifyingShift(const Formula& body, Variable k);

}  // namespace sadic::addition
