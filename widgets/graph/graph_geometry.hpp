#pragma once

#include "core/base/budget.hpp"
#include "widgets/graph/graph_shapes.hpp"

namespace sadic {

/// The shapes of a diagram whose states have positions. Where no bend is given, parallel edges part,
/// edges go round other states, and loops turn to the free side. Labels go where they cover least.
GraphShapes shapesOf(const Diagram& diagram, const TextRuler& ruler, Budget& budget);

/// Whether a curve passes close to a state other than the ends of `edge`.
bool grazesState(const Curve& curve, const DiagramEdge& edge, const std::vector<StateShape>& states);

/// The part of a curve from the centre of one state to that of another that lies between their rims.
Curve betweenRims(const Curve& curve, const StateShape& source, const StateShape& target);

Curve loopOf(const StateShape& state, double degrees);

}  // namespace sadic
