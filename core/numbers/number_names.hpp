#pragma once

#include "core/numbers/real.hpp"

// The constants and functions of an expression, under the names of Sadic, LaTeX, Sage and Mathematica. Letter
// case and underscores do not count.
namespace sadic {

using RealFunction = Real (*)(const Real&, Budget&);

std::optional<Real> constantNamed(std::string_view name, Budget& budget);
/// Null if there is none.
RealFunction functionNamed(std::string_view name);

}  // namespace sadic
