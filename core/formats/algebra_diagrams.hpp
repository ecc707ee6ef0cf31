#pragma once

#include "core/algebra/explored_part.hpp"
#include "core/formats/diagram.hpp"

namespace sadic {

enum class CayleySide : std::uint8_t { Right, Left };

/// State x is the finite element x, and the neutral one is initial. The left graph goes on with the infinite
/// elements. A state is marked when it, or its ω-power, is accepting.
Diagram cayleyDiagramOf(const WilkeAlgebra& algebra, CayleySide side, Budget& budget);
std::size_t cayleyStateOf(WordValue value, const WilkeAlgebra& algebra);
WordValue valueOfCayleyState(std::size_t state, const WilkeAlgebra& algebra);

/// States are numbered, unless all their names are short. One that is not expanded yet ends in "…".
Diagram diagramOf(const ExploredPart& exploration);

}  // namespace sadic
