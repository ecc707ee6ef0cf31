#pragma once

#include <string>

#include "widgets/common/figure_output.hpp"
#include "widgets/graph/graph_painter.hpp"

namespace sadic {

/// A tikzpicture for the library `automata`, written to be edited.
std::string writeTikz(const GraphShapes& shapes, const PictureStyle& style = {},
                      const GraphHighlight& lit = {});

/// Cropped, and shrunk if it is wider than the style allows. `shapes` must outlive it.
Figure graphFigure(const GraphShapes& shapes, const QFont& font, const PictureStyle& style,
                   const GraphHighlight& lit);

/// As "svg", "pdf", "png" or "tikz".
QByteArray graphPicture(const GraphShapes& shapes, std::string_view format, const QFont& font,
                        const PictureStyle& style = {}, const GraphHighlight& lit = {});

}  // namespace sadic
