#pragma once

#include "core/base/budget.hpp"
#include "widgets/graph/graph_shapes.hpp"

namespace sadic {

/// Gives the edges of `shapes` their badges and labels. A label that the diagram does not place goes where it
/// covers nothing and is nearer to its own edge than to any other; failing that, on its edge.
void placeLabels(GraphShapes& shapes, const Diagram& diagram, const TextRuler& ruler, Budget& budget);

}  // namespace sadic
