#pragma once

#include "widgets/graph/neighbourhood.hpp"

namespace sadic {

/// A shorter power is as easily read step by step.
inline constexpr std::size_t shortestPowerEdge = 3;

/// Replaces each chain of states that one letter leads through, and that all have the same other edges, by
/// one edge such as λ₀⁵. The other edges become λ₀⁰⁻⁴λ₁: from 0 to 4 times λ₀, and then λ₁. Nothing is lost.
DiagramPart withPowerEdges(const DiagramPart& part);

std::vector<std::string> letterNamesOf(const Diagram& diagram, const DiagramEdge& edge);

}  // namespace sadic
