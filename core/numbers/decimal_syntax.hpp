#pragma once

#include "core/base/scanner.hpp"
#include "core/numbers/real.hpp"

namespace sadic {

/// Takes `12`, `0.375`, `1e-5`, or `0.1(6)` with digits that repeat. Outside a list, a comma between digits
/// is a decimal point.
Real takeDecimal(Scanner& in, bool inList, Budget& budget);

}  // namespace sadic
