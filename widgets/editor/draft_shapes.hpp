#pragma once

#include "widgets/editor/drags.hpp"
#include "widgets/graph/graph_painter.hpp"

namespace sadic {

/// Whether a drawing is small enough to be shaped and painted whole in each frame.
inline bool isQuickToDraw(const Diagram& diagram) {
  return diagram.states.size() + diagram.edges.size() <= 60;
}

/// The shapes of the drafts of one gesture. Of a large drawing, only what the gesture touches is shaped anew.
class DraftShapes {
 public:
  explicit DraftShapes(const Drawing& drawing) : drawing_(drawing), shapes_(drawing.shapes) {}

  /// `draft` has the states and edges of the drawing, in their order, and perhaps more.
  void follow(const Diagram& draft, const TextRuler& ruler);

  const GraphShapes& shapes() const { return shapes_; }
  /// The states and edges of the drawing that have not stirred in any draft so far.
  const GraphMask& still() const { return still_; }

 private:
  void findStill(const Diagram& draft);

  const Drawing& drawing_;
  GraphShapes shapes_;
  GraphMask still_ = GraphMask::allOf(shapes_);
};

}  // namespace sadic
