#include "widgets/graph/diagram_view.hpp"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QToolTip>
#include <algorithm>
#include <utility>

#include "core/formats/dot.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/leaves.hpp"

namespace sadic {

void DiagramView::setDiagram(std::shared_ptr<const Diagram> diagram) {
  if (diagram == diagram_) return;
  diagram_ = std::move(diagram);
  setPicture(diagram_ ? picture_ : nullptr);
  followDiagram();
}

void DiagramView::setPicture(std::shared_ptr<const DiagramPicture> picture) {
  picture_ = std::move(picture);
  hover_.reset();
  if (!picture_) cursor_.reset();
  update();
}

void DiagramView::setLit(GraphHighlight lit) {
  lit_ = std::move(lit);
  update();
}

std::optional<std::size_t> DiagramView::placeOf(std::size_t state,
                                                const std::vector<std::size_t>& litEdges) const {
  const DiagramPart& part = picture_->part;
  for (std::size_t i = litEdges.size(); i-- > 0;) {
    const State target = part.diagram.edges[litEdges[i]].target;
    if (part.states[target] == state) return target;
  }
  if (cursor_ && part.states[cursor_->state] == state) return cursor_->state;
  const auto found = std::ranges::find(part.states, state);
  return found == part.states.end() ? std::nullopt : std::optional<std::size_t>(found - part.states.begin());
}

std::shared_ptr<const Diagram> DiagramView::shownDiagram() const {
  return isUpToDate() ? std::shared_ptr<const Diagram>(picture_, &picture_->part.diagram) : nullptr;
}

QString DiagramView::message() const {
  if (!job().progress().isEmpty()) return tr("Laying out…");
  if (diagram_ && job().failure()) return job().failure()->message;
  return picture_ ? picture_->message : QString();
}

QPoint DiagramView::statePoint(std::size_t state) const {
  const auto place = isUpToDate() ? placeOf(state, lit_.edges) : std::nullopt;
  return place ? toScreen(picture_->shapes.states[*place].centre()).toPoint() : QPoint(-1, -1);
}

QPoint DiagramView::edgePoint(std::size_t edge) const {
  if (!isUpToDate()) return {-1, -1};
  const std::vector<std::size_t>& edges = picture_->part.edges;
  // Of the copies of an edge, the last is the furthest from the start.
  const auto found = std::find(edges.rbegin(), edges.rend(), edge);
  if (found == edges.rend()) return {-1, -1};
  return toScreen(picture_->shapes.edges[edges.rend() - found - 1].label.center()).toPoint();
}

QRectF DiagramView::contentBounds() const { return picture_ ? picture_->shapes.bounds : QRectF(); }

int DiagramView::footerHeight() const {
  return picture_ && !picture_->message.isEmpty() ? footerArea().height() : 0;
}

void DiagramView::paintFigure(QPainter& painter, const Theme& theme) const {
  if (picture_) {
    painter.save();
    painter.setClipRect(rect());
    enterPlane(painter);
    if (!isUpToDate() && job().isStale()) painter.setOpacity(0.4);
    paintGraph(painter, picture_->shapes, theme, visibleArea(), lit_);
    painter.restore();
  }
  paintFooter(painter, message(), theme.faintInk, theme);
}

void DiagramView::paintOverlay(QPainter& painter, const Theme& theme) const {
  if (!picture_) return;
  enterPlane(painter);
  const auto mark = [&](Spot spot, int alpha) {
    QColor colour = theme.accept;
    colour.setAlpha(alpha);
    const GraphShapes& shapes = picture_->shapes;
    painter.strokePath(
        spot.edge ? pathOf(shapes.edges[*spot.edge].curve) : outlineOf(shapes.states[spot.state]),
        QPen(colour, std::max(6.0, 4 / zoom()), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  };
  if (hover_) mark(*hover_, 60);
  if (cursor_ && cursorShown_ && hasFocus()) mark(*cursor_, 130);
}

std::optional<DiagramView::Spot> DiagramView::spotAt(QPointF pixel) const {
  if (!isUpToDate()) return std::nullopt;
  if (const auto state = picture_->shapes.stateAt(toPlane(pixel), 2 / zoom())) return Spot{*state};
  const auto edge = picture_->shapes.edgeAt(toPlane(pixel), 5 / zoom());
  return edge ? std::optional(Spot{picture_->part.diagram.edges[*edge].source, edge}) : std::nullopt;
}

QString DiagramView::describe(Spot spot) const {
  const Diagram& diagram = picture_->part.diagram;
  const auto name = [&](State state) {
    const bool leaf = isLeaf(diagram.states[state]);
    return qt(leaf ? stateLabel(*picture_->source, picture_->part.states[state]) : stateLabel(diagram, state))
        .left(400);
  };
  if (!spot.edge) return name(spot.state);
  return tr("From %1 to %2 on %3")
      .arg(name(spot.state), name(diagram.edges[*spot.edge].target), picture_->shapes.edges[*spot.edge].text);
}

void DiagramView::moveCursorTo(Spot spot) {
  cursor_ = spot;
  cursorShown_ = true;
  reveal(spot.edge ? picture_->shapes.edges[*spot.edge].label : picture_->shapes.states[spot.state].box);
  setAccessibleDescription(describe(spot));
  update();
}

void DiagramView::activate(Spot spot) {
  if (spot.edge) {
    emit edgeClicked(picture_->part.edges[*spot.edge]);
  } else {
    emit stateClicked(picture_->part.states[spot.state]);
  }
}

bool DiagramView::event(QEvent* event) {
  if (event->type() == QEvent::Leave) {
    hover_.reset();
    update();
  } else if (event->type() == QEvent::ToolTip) {
    const auto& help = static_cast<const QHelpEvent&>(*event);
    const auto spot = spotAt(help.pos());
    const QString text = spot ? describe(*spot) : footerArea().contains(help.pos()) ? message() : QString();
    if (!text.isEmpty()) {
      QToolTip::showText(help.globalPos(), plainToolTip(text), this);
      return true;
    }
  }
  return GraphCanvas::event(event);
}

void DiagramView::keyPressEvent(QKeyEvent* event) {
  if (!isUpToDate() || picture_->part.states.empty() || (event->modifiers() & ~Qt::KeypadModifier) != 0) {
    GraphCanvas::keyPressEvent(event);
    return;
  }
  const Diagram& diagram = picture_->part.diagram;
  const auto initial = std::ranges::find(diagram.states, true, &DiagramState::initial);
  const std::size_t first = (initial - diagram.states.begin()) % diagram.states.size();
  const Spot at = cursor_.value_or(Spot{lit_.current.value_or(first)});
  if (const auto direction = arrowDirection(*event)) {
    const auto next = picture_->shapes.stateTowards(picture_->shapes.states[at.state].centre(), *direction);
    moveCursorTo({cursor_ && next ? *next : at.state});
  } else if (event->key() == Qt::Key_Home) {
    moveCursorTo({first});
  } else if (event->key() == Qt::Key_E) {
    std::size_t edge = at.edge ? *at.edge + 1 : 0;
    while (edge < diagram.edges.size() && diagram.edges[edge].source != at.state) ++edge;
    moveCursorTo({at.state, edge < diagram.edges.size() ? std::optional(edge) : std::nullopt});
  } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter ||
             event->key() == Qt::Key_Space) {
    moveCursorTo({at.edge ? diagram.edges[*at.edge].target : at.state});
    activate(at);
  } else {
    GraphCanvas::keyPressEvent(event);
  }
}

void DiagramView::mousePressEvent(QMouseEvent* event) {
  pressedAt_ = event->button() == Qt::LeftButton ? std::optional(event->position()) : std::nullopt;
  GraphCanvas::mousePressEvent(event);
}

void DiagramView::mouseMoveEvent(QMouseEvent* event) {
  if (pressedAt_ && lengthOf(event->position() - *pressedAt_) < QApplication::startDragDistance() / 2.0)
    return;
  pressedAt_.reset();
  if (event->buttons() != Qt::NoButton) {
    GraphCanvas::mouseMoveEvent(event);
  } else if (const auto spot = spotAt(event->position()); spot != hover_) {
    hover_ = spot;
    setCursor(spot ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
  }
}

void DiagramView::mouseReleaseEvent(QMouseEvent* event) {
  GraphCanvas::mouseReleaseEvent(event);
  const auto spot = std::exchange(pressedAt_, std::nullopt) ? spotAt(event->position()) : std::nullopt;
  if (!spot) return;
  cursor_ = spot;
  cursorShown_ = false;
  activate(*spot);
}

void DiagramView::mouseDoubleClickEvent(QMouseEvent* event) {
  if (spotAt(event->position())) return;
  if (isFitted()) {
    showCloseUp(toPlane(event->position()));
  } else {
    fit();
  }
}

}  // namespace sadic
