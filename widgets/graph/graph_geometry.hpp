#pragma once

#include "core/base/budget.hpp"
#include "widgets/graph/graph_shapes.hpp"

namespace sadic {

/// The shapes of a diagram whose states have positions. Where no bend is given, parallel edges part,
/// edges go round other states, and loops turn to the free side. Edges meet a state far enough apart for
/// their heads. Labels go where `placeLabels` puts them.
GraphShapes shapesOf(const Diagram& diagram, const TextRuler& ruler, Budget& budget);

/// A larger drawing is read by zooming in, and less care keeps it quick.
inline bool deservesCare(const Diagram& diagram) {
  return diagram.states.size() <= 150 && diagram.edges.size() <= 300;
}

}  // namespace sadic
