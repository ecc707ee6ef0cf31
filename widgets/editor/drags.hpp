#pragma once

#include <QString>
#include <functional>

#include "widgets/editor/diagram_edits.hpp"
#include "widgets/graph/graph_shapes.hpp"

namespace sadic {

/// The drawing as a gesture finds it.
struct Drawing {
  Diagram diagram;
  GraphShapes shapes;
  Picks picks;
};

/// The drawing as it would be if the gesture ended now.
struct Draft {
  Diagram diagram;
  Picks picks;
  QString undoText;
  bool needsLetters = false;  ///< The last edge is new, and its letters are still to be typed.
  std::optional<QLineF> arrow;
  std::optional<QRectF> band;
  std::vector<QLineF> guides;
};

/// A drag of the mouse, as a function of where it is now and of whether positions snap. It refers to its
/// drawing, which must not change while it lasts.
using Drag = std::function<Draft(QPointF point, bool snap)>;

/// Moves the picked states. A single state that is dropped on another goes back, and leaves an edge.
Drag moveDrag(const Drawing& drawing, State grabbed, QPointF start);
/// Draws an edge: a loop if it ends where it began, and to a new state if it ends far from any.
Drag edgeDrag(const Drawing& drawing, State source);
/// Bends an edge, or turns a loop.
Drag bendDrag(const Drawing& drawing, std::size_t edge, QPointF start);
Drag labelDrag(const Drawing& drawing, std::size_t edge, QPointF start);
/// Adds what lies in a rubber band to the picks.
Drag bandDrag(const Drawing& drawing, QPointF start);

/// The place of a label whose middle is at `centre`.
LabelPlace labelPlaceAt(const EdgeShape& edge, QPointF centre);

Draft edgeDraft(Diagram diagram, State source, State target);

}  // namespace sadic
