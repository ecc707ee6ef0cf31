#include "widgets/slopes/triangle_view.hpp"

#include <QPainter>
#include <algorithm>
#include <numbers>

namespace sadic {

TriangleView::TriangleView(QWidget* parent) : ZoomView(Qt::Horizontal | Qt::Vertical, parent) {
  setAccessibleName(tr("Triangle of letter frequencies"));
}

void TriangleView::setCorners(std::array<QString, 3> corners) {
  corners_ = std::move(corners);
  update();
}

void TriangleView::setMap(std::shared_ptr<const WordMap> map, bool hasHoles) {
  verdicts_ = ShadePicture(hasHoles ? ShadePicture::Kind::Dust : ShadePicture::Kind::Verdicts);
  verdicts_.setMap(std::move(map));
  update();
}

QRect TriangleView::plot() const {
  constexpr double heightPerSide = std::numbers::sqrt3 / 2;
  const int line = fontMetrics().height();
  const QRect room = rect().adjusted(line / 2, line + 4, -line / 2, -line - 4);
  const int side = std::max(2, std::min(room.width(), static_cast<int>(room.height() / heightPerSide)));
  const int height = static_cast<int>(side * heightPerSide);
  return {room.left() + (room.width() - side) / 2, room.top() + (room.height() - height) / 2, side, height};
}

void TriangleView::paintCorners(QPainter& painter, const Theme& theme) const {
  const QRectF area = plot();
  painter.setPen(theme.faintInk);
  painter.setBrush(Qt::NoBrush);
  const double line = fontMetrics().height();
  const QRectF below(area.left(), area.bottom() + 2, area.width(), line);
  if (level() > 0) {
    painter.drawRect(area.adjusted(-0.5, -0.5, 0.5, 0.5));
    painter.drawText(below, Qt::AlignCenter, tr("%1 of the side").arg(view().slopes.width().get_d()));
    return;
  }
  painter.drawPolygon(
      QPolygonF({area.bottomLeft(), area.bottomRight(), QPointF(area.center().x(), area.top())}));
  painter.setPen(theme.ink);
  painter.drawText(below, Qt::AlignLeft, corners_[0]);
  painter.drawText(below, Qt::AlignRight, corners_[1]);
  painter.drawText(QRectF(area.left(), area.top() - line - 2, area.width(), line), Qt::AlignCenter,
                   corners_[2]);
}

void TriangleView::paintFigure(QPainter& painter, const Theme& theme) const {
  const QRectF area = plot();
  if (const QRectF place = map() ? areaOf(map()->view) : QRectF(); !place.isEmpty()) {
    painter.save();
    painter.setClipRect(area);
    verdicts_.paint(painter, place, theme);
    painter.restore();
  }
  paintCorners(painter, theme);

  // The key stands beside the top corner, and gives way to the picture when that fills its frame.
  const double line = fontMetrics().height();
  const double keyLeft = width() - fontMetrics().horizontalAdvance(tr("unresolved")) - 2 * line;
  if (keyLeft > area.right() || (level() == 0 && keyLeft > area.center().x() + 2.5 * line)) {
    paintShadeColumn(painter, QPointF(std::min(keyLeft, area.right() + line / 2), area.top() - line), theme,
                     verdicts_.kind());
  }

  if (!chosen()) return;
  const QPointF point = pointOf(chosen()->slope, chosen()->intercept);
  if (!area.contains(point)) return;
  painter.setPen(QPen(theme.background, 1.5));
  painter.setBrush(theme.highlight);
  painter.drawEllipse(point, 5, 5);
}

}  // namespace sadic
