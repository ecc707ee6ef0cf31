#include "widgets/graph/graph_canvas.hpp"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QToolButton>
#include <algorithm>
#include <cmath>

#include "widgets/graph/text_ruler.hpp"

namespace sadic {
namespace {
constexpr double zoomStep = 1.25;
constexpr double canvasMargin = 10;
}  // namespace

GraphCanvas::GraphCanvas(QWidget* parent) : FigureView(parent), buttons_(new QWidget(this)) {
  setMouseTracking(true);
  buttons_->setCursor(Qt::ArrowCursor);
  auto* row = new QHBoxLayout(buttons_);
  row->setContentsMargins(0, 0, 0, 0);
  row->setSpacing(0);
  const auto add = [&](const QString& text, const QString& name, const QString& key, auto action) {
    auto* button = new QToolButton(buttons_);
    button->setText(text);
    button->setAccessibleName(name);
    button->setToolTip(QString("%1 (%2)").arg(name, key));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QToolButton::clicked, this, action);
    row->addWidget(button);
  };
  add("−", tr("Zoom out"), "-", [this] { zoomBy(1 / zoomStep); });
  add("+", tr("Zoom in"), "+", [this] { zoomBy(zoomStep); });
  add(tr("Fit"), tr("Fit the whole picture"), "F", [this] { fit(); });
  buttons_->adjustSize();
}

QSize GraphCanvas::sizeHint() const { return QSize(36, 16) * fontMetrics().height(); }
QSize GraphCanvas::minimumSizeHint() const { return QSize(10, 5) * fontMetrics().height(); }

double GraphCanvas::naturalZoom() const {
  return static_cast<double>(fontInfo().pixelSize()) / graphTextSize;
}

void GraphCanvas::setView(double zoom, QPointF origin) {
  zoom_ = zoom;
  origin_ = origin;
  update();
  emit viewMoved();
}

void GraphCanvas::fitAtLeast(double share) {
  leastShare_ = share;
  fitted_ = true;
  const QRectF content = contentBounds();
  const QRectF room =
      QRectF(rect()).adjusted(canvasMargin, canvasMargin, -canvasMargin, -canvasMargin - footerHeight());
  // A small picture grows a little with a large view, but never fills it.
  const double most = naturalZoom() * std::clamp(room.height() / 240, 1.2, 1.8);
  const double zoom =
      content.isEmpty()
          ? naturalZoom() * 1.2
          : std::clamp(std::min(room.width() / content.width(), room.height() / content.height()),
                       std::max(1e-4, share * naturalZoom()), most);
  const QPointF centred = room.center() - content.center() * zoom;
  setView(zoom, {std::max(centred.x(), room.left() - content.left() * zoom), centred.y()});
}

void GraphCanvas::zoomBy(double factor) { zoomAbout(QRectF(rect()).center(), factor); }

void GraphCanvas::zoomAbout(QPointF pixel, double factor) {
  holdView();
  const double zoom = std::clamp(zoom_ * factor, std::min(zoom_, 0.03), 8.0);
  setView(zoom, pixel - toPlane(pixel) * zoom);
}

void GraphCanvas::panBy(QPointF pixels) {
  holdView();
  setView(zoom_, origin_ + pixels);
}

void GraphCanvas::reveal(const QRectF& box) {
  const QRectF shown(toScreen(box.topLeft()), toScreen(box.bottomRight()));
  if (QRectF(rect()).contains(shown)) return;
  const auto shift = [](double low, double high, double size) {
    return std::max(0.0, 3 * canvasMargin - low) + std::min(0.0, size - 3 * canvasMargin - high);
  };
  panBy({shift(shown.left(), shown.right(), width()),
         shift(shown.top(), shown.bottom(), height() - footerHeight())});
}

void GraphCanvas::showCloseUp(QPointF centre) {
  holdView();
  const double zoom = std::max(zoom_, 0.9 * naturalZoom());
  setView(zoom, QRectF(rect()).center() - centre * zoom);
}

void GraphCanvas::enterPlane(QPainter& painter) const {
  painter.translate(origin_);
  painter.scale(zoom_, zoom_);
}

QRect GraphCanvas::footerArea() const { return {8, buttons_->y(), buttons_->x() - 12, buttons_->height()}; }

void GraphCanvas::paintFooter(QPainter& painter, const QString& text, const QColor& colour,
                              const Theme& theme) const {
  if (text.isEmpty()) return;
  // A long text grows upwards, to three lines at most.
  constexpr int flags = Qt::AlignBottom | Qt::TextWordWrap;
  const int margin = (footerArea().height() - fontMetrics().height()) / 2;
  const QRect room = footerArea().adjusted(0, margin - 2 * fontMetrics().lineSpacing(), 0, -margin);
  const QString shown = fontMetrics().elidedText(text, Qt::ElideRight, room.width() * 5 / 2);
  painter.fillRect(fontMetrics().boundingRect(room, flags, shown), theme.background);
  painter.setPen(colour);
  painter.drawText(room, flags, shown);
}

std::optional<QPointF> GraphCanvas::arrowDirection(const QKeyEvent& event) {
  switch (event.key()) {
    case Qt::Key_Left:
      return QPointF(-1, 0);
    case Qt::Key_Right:
      return QPointF(1, 0);
    case Qt::Key_Up:
      return QPointF(0, -1);
    case Qt::Key_Down:
      return QPointF(0, 1);
    default:
      return std::nullopt;
  }
}

void GraphCanvas::resizeEvent(QResizeEvent* event) {
  buttons_->adjustSize();
  buttons_->move(width() - buttons_->width() - 3, height() - buttons_->height() - 3);
  if (fitted_) {
    fitAtLeast(leastShare_);
  } else if (event->oldSize().isValid()) {
    const QSizeF growth = event->size() - event->oldSize();
    panBy({growth.width() / 2, growth.height() / 2});
  }
}

void GraphCanvas::wheelEvent(QWheelEvent* event) {
  const QPointF turn = event->angleDelta();
  if (event->modifiers().testFlag(Qt::ShiftModifier) || std::abs(turn.x()) > std::abs(turn.y())) {
    panBy(turn / 3);
  } else {
    zoomAbout(event->position(), std::pow(zoomStep, turn.y() / 160));
  }
  event->accept();
}

void GraphCanvas::keyPressEvent(QKeyEvent* event) {
  if (const auto direction = arrowDirection(*event)) {
    panBy(*direction * -48);
  } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal) {
    zoomBy(zoomStep);
  } else if (event->key() == Qt::Key_Minus) {
    zoomBy(1 / zoomStep);
  } else if (event->key() == Qt::Key_F) {
    fit();
  } else {
    FigureView::keyPressEvent(event);
  }
}

void GraphCanvas::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::RightButton) grip_ = event->position();
}

void GraphCanvas::mouseMoveEvent(QMouseEvent* event) {
  if (!grip_ || event->buttons() == Qt::NoButton) return;
  setCursor(Qt::ClosedHandCursor);
  panBy(event->position() - *grip_);
  grip_ = event->position();
}

void GraphCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
  grip_.reset();
  unsetCursor();
}

}  // namespace sadic
