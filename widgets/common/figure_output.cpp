#include "widgets/common/figure_output.hpp"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QScopeGuard>
#include <QSvgGenerator>
#include <QtMath>
#include <algorithm>

#include "widgets/common/figure_svg.hpp"
#include "widgets/common/figure_view.hpp"

namespace sadic {
namespace {

/// Calls `use` while the view has another size. It is back before it is painted or anyone hears of it.
template <class Use>
auto whileResized(FigureView& view, QSize size, Use use) {
  const QSignalBlocker quiet(view);
  const auto restore = qScopeGuard([&view, before = view.size()] { view.resize(before); });
  view.resize(size);
  return use();
}

}  // namespace

PictureFormat pictureFormatOf(std::string_view suffix) {
  return suffix == "svg" ? PictureFormat::Svg : suffix == "pdf" ? PictureFormat::Pdf : PictureFormat::Png;
}

Figure figureOf(FigureView& view, const PictureStyle& style) {
  // The text of the window is then as large as that of a caption.
  constexpr double captionScale = 0.75;
  const double room = style.centimetres * pixelsInCentimetre;
  const QSize arranged = room == 0 ? view.size() : view.sizeForWidth(qFloor(room / captionScale));
  const QSize size = whileResized(view, arranged, [&] { return view.figureSize(); });
  const auto paint = [&view, arranged, theme = themeOf(style)](QPainter& painter) {
    whileResized(view, arranged, [&] { view.paintFigure(painter, theme); });
  };
  return {size, view.font(), paint, room == 0 ? 1 : std::min(captionScale, room / size.width())};
}

void paintOnPaper(QPaintDevice& device, const Figure& figure, double magnification) {
  QPainter painter(&device);
  // Not by `scale`, which graphs take for a distant view that needs no labels.
  constexpr int side = 10'000;
  if (magnification != 1) {
    painter.setWindow(0, 0, side, side);
    painter.setViewport(0, 0, qRound(side * magnification), qRound(side * magnification));
  }
  painter.fillRect(QRect({0, 0}, figure.size), lightTheme().background);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setFont(figure.font);
  painter.setPen(Qt::black);
  figure.paint(painter);
}

QByteArray renderFigure(PictureFormat format, const Figure& figure) {
  const QSize size = figure.size.expandedTo({1, 1});
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  // At the screen's resolution, fonts have the size that the views measured.
  const int resolution = QImage(1, 1, QImage::Format_RGB32).logicalDpiX();
  if (format == PictureFormat::Svg) {
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(resolution);
    svg.setSize(size);
    svg.setViewBox(QRect({0, 0}, size));
    svg.setTitle("Sadic");
    paintOnPaper(svg, figure, 1);
    return portableSvg(buffer.data(), figure.centimetres());
  }
  if (format == PictureFormat::Pdf) {
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Sadic");
    pdf.setResolution(resolution);
    const QSizeF points = QSizeF(size) * figure.scale * 72 / 96;
    pdf.setPageSize(
        QPageSize(QSize(qCeil(points.width()), qCeil(points.height())), {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    paintOnPaper(pdf, figure, figure.scale * resolution / 96);
  } else {
    const double magnification = std::min(3.0, 8000.0 / std::max(size.width(), size.height()));
    QImage image((size * magnification).expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(lightTheme().background);
    paintOnPaper(image, figure, magnification);
    const int dotsInMetre = qRound(100 * pixelsInCentimetre * magnification / figure.scale);
    image.setDotsPerMeterX(dotsInMetre);
    image.setDotsPerMeterY(dotsInMetre);
    image.save(&buffer, "PNG");
  }
  return buffer.data();
}

}  // namespace sadic
