#include "widgets/slopes/word_map_view.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <algorithm>

#include "core/sentences/slope_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

WordMapView::WordMapView(QWidget* parent) : ZoomView(Qt::Horizontal | Qt::Vertical, parent) {
  setAccessibleName(tr("Map of slopes and intercepts"));
  setMouseTracking(true);
}

void WordMapView::setMap(std::shared_ptr<const WordMap> map) {
  verdicts_.setMap(std::move(map));
  update();
}

void WordMapView::setLit(std::shared_ptr<const WordMap> map) {
  lit_.setMap(std::move(map));
  update();
}

void WordMapView::setCell(std::optional<MapCell> cell) {
  cell_ = std::move(cell);
  update();
}

void WordMapView::mouseMoveEvent(QMouseEvent* event) {
  ZoomView::mouseMoveEvent(event);
  if (event->buttons() != Qt::NoButton || !plot().contains(event->pos())) {
    emit pointedAt(std::nullopt);
    return;
  }
  const WordPoint corner = valueAt(event->pos());
  const WordPoint opposite = valueAt(event->pos() + QPoint(1, 1));
  pointAt({corner.slope, opposite.slope}, {opposite.intercept, corner.intercept});
}

void WordMapView::keyPressEvent(QKeyEvent* event) {
  const QMetaObject::Connection pointing = connect(this, &ZoomView::picked, this, &WordMapView::pointAt);
  ZoomView::keyPressEvent(event);
  disconnect(pointing);
}

/// Near the middle of the pixel, and on no simple line.
void WordMapView::pointAt(const Range& slopes, const Range& intercepts) {
  emit pointedAt(WordPoint{slopes.low + slopes.width() * ratio(513'709, 1'000'003),
                           intercepts.low + intercepts.width() * ratio(487'183, 1'000'033)});
}

void WordMapView::leaveEvent(QEvent* /*event*/) { emit pointedAt(std::nullopt); }

void WordMapView::paintOverlay(QPainter& painter, const Theme& theme) const {
  if (!cell_) return;
  const MapView shown = view();
  const Range slopes = cell_->slopes.range();
  painter.setClipRect(plot());
  painter.setPen(QPen(theme.ink, 1.5));
  // Each edge is cut to the view exactly, as its ends may lie 10^100 pixels away.
  for (const int turn : {-1, 0, 1}) {
    const auto height = [turn](const Fraction& line, const Rational& eta) -> Rational {
      return line.p + turn - line.q * eta;
    };
    for (const Fraction& line : {cell_->lower(), cell_->upper()}) {
      const Rational from = std::max(
          {slopes.low, shown.slopes.low, Rational((line.p + turn - shown.intercepts.high) / line.q)});
      const Rational to = std::min(
          {slopes.high, shown.slopes.high, Rational((line.p + turn - shown.intercepts.low) / line.q)});
      if (from < to) painter.drawLine(pointOf(from, height(line, from)), pointOf(to, height(line, to)));
    }
    const Rational& side = cell_->letter() == 0 ? slopes.low : slopes.high;
    painter.drawLine(pointOf(side, height(cell_->lower(), side)),
                     pointOf(side, height(cell_->upper(), side)));
  }

  const QString text = qt(inequalitiesOf(*cell_));
  const QRectF room = QRectF(plot()).adjusted(8, 6, -8, -6);
  const QRectF box = painter.boundingRect(room, Qt::AlignTop | Qt::AlignRight | Qt::TextWordWrap, text);
  painter.setPen(theme.faintInk);
  painter.setBrush(theme.surface);
  painter.drawRoundedRect(box.adjusted(-5, -2, 5, 2), 3, 3);
  painter.setPen(theme.ink);
  painter.drawText(room, Qt::AlignTop | Qt::AlignRight | Qt::TextWordWrap, text);
}

QRect WordMapView::plot() const {
  const int line = fontMetrics().height();
  return rect().adjusted(fontMetrics().horizontalAdvance("0.0…0000") + 8, line + 6, -line, -line - 4);
}

void WordMapView::paintFigure(QPainter& painter, const Theme& theme) const {
  const QRectF area = plot();
  painter.save();
  painter.setClipRect(area);
  painter.fillRect(area, theme.openFill);
  for (const ShadePicture* picture : {&verdicts_, &lit_}) {
    const QRectF place = picture->map() ? areaOf(picture->map()->view) : QRectF();
    if (!place.isEmpty()) picture->paint(painter, place, theme);
  }
  painter.restore();
  paintAxes(painter, theme);

  const QRectF heading(area.left(), 0, area.width(), area.top() - 2);
  const double keyStart = paintShadeKey(painter, heading, theme, lit() != nullptr);
  const QString axes = tr("slope η →   intercept χ ↑");
  painter.setPen(theme.ink);
  if (area.left() + fontMetrics().horizontalAdvance(axes) < keyStart)
    painter.drawText(heading, Qt::AlignVCenter, axes);

  if (!chosen()) return;
  const QPointF point = pointOf(chosen()->slope, chosen()->intercept);
  if (!area.contains(point)) return;
  painter.setPen(QPen(theme.highlight, 1, Qt::DashLine));
  painter.drawLine(QLineF(point.x(), area.top(), point.x(), area.bottom()));
  painter.drawLine(QLineF(area.left(), point.y(), area.right(), point.y()));
  painter.setPen(QPen(theme.background, 1.5));
  painter.setBrush(theme.highlight);
  painter.drawEllipse(point, 5, 5);
}

}  // namespace sadic
