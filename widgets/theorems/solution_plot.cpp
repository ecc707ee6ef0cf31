#include "widgets/theorems/solution_plot.hpp"

#include <QKeyEvent>
#include <algorithm>
#include <cmath>

#include "widgets/word/lettering.hpp"

namespace sadic {
namespace {

/// The least of 1, 2, 5, 10, 20, … that makes at most that many ticks.
int roundStep(int range, double ticks) {
  for (int power = 1;; power *= 10) {
    for (const int digit : {1, 2, 5}) {
      if (digit * power * std::max(ticks, 1.0) >= range) return digit * power;
    }
  }
}

}  // namespace

SolutionPlot::SolutionPlot(QWidget* parent) : FigureView(parent) {
  setAccessibleName(tr("Plot of the solutions"));
}

void SolutionPlot::setSolutions(SmallSolutions solutions) {
  solutions_ = std::move(solutions);
  update();
}

void SolutionPlot::setMarked(const std::optional<SmallSolutions::Values>& values) {
  marked_ = values;
  update();
}

QRectF SolutionPlot::frame() const {
  const double unit = fontMetrics().height();
  QRectF room(2.4 * unit, 1.4 * unit, std::max(1.0, width() - 4.4 * unit),
              std::max(1.0, height() - 2.8 * unit));
  if (isGrid()) room.setWidth(std::min(room.width(), 2 * room.height()));
  return room;
}

QRectF SolutionPlot::cellOf(SmallSolutions::Values values) const {
  const QRectF area = frame();
  const QSizeF cell(area.width() / solutions_.bound, area.height() / (isGrid() ? solutions_.bound : 1));
  return {QPointF(area.left() + values[0] * cell.width(), area.bottom() - (values[1] + 1) * cell.height()),
          cell};
}

void SolutionPlot::paintAxes(QPainter& painter, const Theme& theme) const {
  const QRectF area = frame();
  const double unit = fontMetrics().height();
  const QFont small = smallerFont(font());
  for (int x = 0; x < solutions_.bound; x += roundStep(solutions_.bound, area.width() / (2.5 * unit))) {
    const double middle = cellOf({x, 0}).center().x();
    painter.setPen(theme.grid);
    painter.drawLine(QLineF(middle, area.top(), middle, area.bottom()));
    writeLine(painter, {middle - 2 * unit, area.bottom() + 4, 4 * unit, unit}, QString::number(x), small,
              theme.faintInk);
  }
  const int top = isGrid() ? solutions_.bound : static_cast<int>(solutions_.points.size()) + 1;
  for (int y = 0; y < top; y += roundStep(top, area.height() / (1.8 * unit))) {
    const double middle = isGrid() ? cellOf({0, y}).center().y() : area.bottom() - area.height() * y / top;
    painter.setPen(theme.grid);
    painter.drawLine(QLineF(area.left(), middle, area.right(), middle));
    writeLine(painter, {0, middle - unit / 2, area.left() - 5, unit}, QString::number(y), small,
              theme.faintInk, Qt::AlignRight);
  }
  writeLine(painter, {area.right() + 6, area.bottom() - unit / 2, width() - area.right() - 6, unit},
            solutions_.variables.front(), font(), theme.ink, Qt::AlignLeft);
  writeLine(
      painter, {area.left() - unit, 2, area.width(), unit},
      isGrid() ? solutions_.variables.back() : tr("solutions up to %1").arg(solutions_.variables.front()),
      isGrid() ? font() : small, theme.ink, Qt::AlignLeft);
}

void SolutionPlot::paintStaircase(QPainter& painter, const Theme& theme) const {
  const QRectF area = frame();
  const double rise = area.height() / static_cast<double>(solutions_.points.size() + 1);
  QPolygonF stairs{area.bottomLeft()};
  QPolygonF corners;
  for (const SmallSolutions::Values& point : solutions_.points) {
    const QPointF foot(cellOf(point).center().x(), stairs.back().y());
    corners << foot - QPointF(0, rise);
    stairs << foot << corners.back();
  }
  stairs << QPointF(area.right(), stairs.back().y());
  painter.setPen(QPen(theme.accept, 1.2));
  painter.drawPolyline(stairs);
  painter.setPen(Qt::NoPen);
  painter.setBrush(theme.accept);
  const double radius = std::clamp(area.width() / solutions_.bound / 1.5, 1.0, 3.5);
  for (const QPointF& corner : std::as_const(corners)) painter.drawEllipse(corner, radius, radius);
}

void SolutionPlot::paintFigure(QPainter& painter, const Theme& theme) const {
  if (solutions_.variables.isEmpty()) return;
  paintAxes(painter, theme);
  if (isGrid()) {
    const double gap = cellOf({0, 0}).height() > 4 ? 0.5 : 0;
    for (const SmallSolutions::Values& point : solutions_.points)
      painter.fillRect(cellOf(point).adjusted(gap, gap, -gap, -gap), theme.accept);
  } else {
    paintStaircase(painter, theme);
  }
  if (!marked_ || std::ranges::max(*marked_) >= solutions_.bound) return;
  painter.setPen(QPen(theme.highlight, isGrid() ? 2 : 1));
  painter.setBrush(Qt::NoBrush);
  painter.drawRect(cellOf(*marked_));
}

void SolutionPlot::choose(int first, int second) {
  const int last = solutions_.bound - 1;
  if (!solutions_.variables.isEmpty())
    emit valuesChosen(std::clamp(first, 0, last), isGrid() ? std::clamp(second, 0, last) : 0);
}

void SolutionPlot::keyPressEvent(QKeyEvent* event) {
  const int right = int{event->key() == Qt::Key_Right} - int{event->key() == Qt::Key_Left};
  const int up = int{event->key() == Qt::Key_Up} - int{event->key() == Qt::Key_Down};
  if (right == 0 && up == 0) return FigureView::keyPressEvent(event);
  const auto [first, second] = marked_.value_or(SmallSolutions::Values{});
  choose(first + right, second + up);
}

void SolutionPlot::mousePressEvent(QMouseEvent* event) {
  const QRectF origin = cellOf({0, 0});
  choose(static_cast<int>(std::floor((event->position().x() - origin.left()) / origin.width())),
         static_cast<int>(std::floor((origin.bottom() - event->position().y()) / origin.height())));
}

}  // namespace sadic
