#include "widgets/graph/graph_export.hpp"

#include <QPainter>
#include <algorithm>

namespace sadic {

Figure graphFigure(const GraphShapes& shapes, const QFont& font, const PictureStyle& style,
                   const GraphHighlight& lit) {
  constexpr double largestPage = 19000;  // PDF readers stop at 200 inches.
  const QRectF page = shapes.bounds.adjusted(-6, -6, 6, 6);
  const double room = style.centimetres > 0 ? style.centimetres * pixelsInCentimetre : largestPage;
  const auto paint = [&shapes, page, lit, theme = themeOf(style)](QPainter& painter) {
    painter.translate(-page.topLeft());
    paintGraph(painter, shapes, theme, page, lit);
  };
  return {page.size().toSize(), graphFont(font), paint,
          std::min({1.0, room / page.width(), largestPage / page.height()})};
}

QByteArray graphPicture(const GraphShapes& shapes, std::string_view format, const QFont& font,
                        const PictureStyle& style, const GraphHighlight& lit) {
  if (format == "tikz") return QByteArray::fromStdString(writeTikz(shapes, style, lit));
  return renderFigure(pictureFormatOf(format), graphFigure(shapes, font, style, lit));
}

}  // namespace sadic
