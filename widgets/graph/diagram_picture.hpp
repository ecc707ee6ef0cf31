#pragma once

#include <memory>

#include "widgets/graph/graph_layout.hpp"
#include "widgets/graph/neighbourhood.hpp"

namespace sadic {

/// A diagram, or a part of it, ready to be painted.
struct DiagramPicture {
  std::shared_ptr<const Diagram> source;
  DiagramPart part;
  GraphShapes shapes;  ///< Of the part.
  QString message;
  bool hasPowers = false;  ///< Whether some edge stands for several steps.
};

struct PictureOptions {
  LayoutStyle style = LayoutStyle::Layers;
  bool leaves = false;  ///< See `withLeaves`.
  bool powers = false;  ///< See `withPowerEdges`.
  bool operator==(const PictureOptions&) const = default;
};

inline constexpr PictureOptions optionsForA{LayoutStyle::Editable};
inline constexpr PictureOptions optionsForB{LayoutStyle::Layers, true, true};

/// A smaller diagram is drawn as it is.
inline constexpr std::size_t fewestStatesToSimplify = 12;

/// Lays out a part that has no positions. The window and the command line both draw through this.
DiagramPicture diagramPicture(std::shared_ptr<const Diagram> source, DiagramPart part, PictureOptions options,
                              const TextRuler& ruler, Budget& budget);

}  // namespace sadic
