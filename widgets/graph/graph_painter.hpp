#pragma once

#include <QPainterPath>
#include <cstdint>
#include <vector>

#include "widgets/common/theme.hpp"
#include "widgets/graph/graph_shapes.hpp"

class QPainter;

namespace sadic {

/// What is lit. The numbers are those of the states and edges of a diagram; others are ignored.
struct GraphHighlight {
  std::vector<std::size_t> states;
  std::vector<std::size_t> edges;
  std::optional<std::size_t> current;
  std::optional<std::size_t> deadEnd;  ///< A state where the path cannot go on, which gets a cross.
  bool operator==(const GraphHighlight&) const = default;
};

/// Some of the states and edges of a diagram.
struct GraphMask {
  std::vector<bool> states;
  std::vector<bool> edges;
  static GraphMask allOf(const GraphShapes& shapes) {
    return {std::vector<bool>(shapes.states.size(), true), std::vector<bool>(shapes.edges.size(), true)};
  }
  bool hasState(std::size_t state) const { return state < states.size() && states[state]; }
  bool hasEdge(std::size_t edge) const { return edge < edges.size() && edges[edge]; }
  bool operator==(const GraphMask&) const = default;
};

/// Paints in the diagram's own units, leaving out what is outside `visible` or in `omitted`.
void paintGraph(QPainter& painter, const GraphShapes& shapes, const Theme& theme, const QRectF& visible,
                const GraphHighlight& highlight = {}, const GraphMask& omitted = {});

void paintArrow(QPainter& painter, const Curve& curve, const QColor& colour, double width);
QPainterPath pathOf(const Curve& curve);
QPainterPath outlineOf(const StateShape& state);

}  // namespace sadic
