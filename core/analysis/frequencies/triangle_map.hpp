#pragma once

#include "core/analysis/frequencies/cone_graph.hpp"
#include "core/analysis/slopes/word_map.hpp"

// The domain of a cone system, drawn in the unit square of a `MapView` with its corners at (0, 0), (1, 0)
// and (1/2, 1). The view's slopes are x, and its intercepts y.
namespace sadic {

/// Where a vector in the coordinates of the domain lies.
WordPoint trianglePoint(const ConeSystem& cones, const Vector3& vector);

/// A pixel is `Accepted` or `Rejected` only if B has settled so in every cone that meets it, and `NoShade` if
/// it meets none.
WordMap shadeTriangle(const ConeGraph& graph, const MapView& view, Budget& budget);

/// A sequence with a primitive loop whose frequencies lie in the view, if one is found.
std::optional<DirectiveSequence> sequenceInside(const ConeSystem& cones, const MapView& view, Budget& budget);

/// A short loop with a primitive composition, if one is found.
std::optional<PackedWord> primitiveLoopOf(const ConeSystem& cones);

}  // namespace sadic
