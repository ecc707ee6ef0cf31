#pragma once

#include <QByteArray>
#include <QFont>
#include <QSize>
#include <functional>

#include "core/formats/picture_style.hpp"
#include "widgets/common/theme.hpp"

class QPainter;

namespace sadic {

class FigureView;

enum class PictureFormat { Svg, Pdf, Png };

/// For "svg", "pdf" or "png".
PictureFormat pictureFormatOf(std::string_view suffix);

inline constexpr double pixelsInCentimetre = 96 / 2.54;

/// A picture that is to be printed.
struct Figure {
  QSize size;  ///< In the pixels that `paint` works in.
  QFont font;
  std::function<void(QPainter&)> paint;
  double scale = 1;  ///< A pixel is printed at this share of 1/96 inch.

  QSizeF centimetres() const { return QSizeF(size) * scale / pixelsInCentimetre; }
};

inline Theme themeOf(const PictureStyle& style) { return style.grey ? greyTheme() : lightTheme(); }

/// What a view shows. For a given width it is arranged anew, so that its text stays large enough to read.
/// The view must outlive the figure.
Figure figureOf(FigureView& view, const PictureStyle& style);

/// Paints on a white ground, with `magnification` pixels of the device to one of the figure.
void paintOnPaper(QPaintDevice& device, const Figure& figure, double magnification);

/// A PNG has three times as many pixels each way as the figure, or fewer if it would be huge.
QByteArray renderFigure(PictureFormat format, const Figure& figure);

inline QByteArray renderPicture(PictureFormat format, QSize size, const QFont& font,
                                const std::function<void(QPainter&)>& paint) {
  return renderFigure(format, {size, font, paint});
}

}  // namespace sadic
