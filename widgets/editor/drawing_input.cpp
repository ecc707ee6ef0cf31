// How DrawingCanvas answers the mouse and the keys that move about.
#include <QApplication>
#include <QKeyEvent>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "widgets/common/text.hpp"
#include "widgets/editor/drawing_canvas.hpp"
#include "widgets/editor/label_field.hpp"
#include "widgets/editor/placement.hpp"

namespace sadic {
namespace {

bool isEnter(const QKeyEvent& event) { return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter; }

void togglePicks(std::set<std::size_t>& picked, const std::set<std::size_t>& numbers) {
  for (const std::size_t number : numbers) {
    if (picked.erase(number) == 0) picked.insert(number);
  }
}

}  // namespace

DrawingCanvas::Hit DrawingCanvas::hitAt(QPointF pixel) const {
  const QPointF point = toPlane(pixel);
  if (const auto state = shapes().stateAt(point, -2)) return {Part::State, *state};
  const auto rim = shapes().stateAt(point, 8);
  const auto edge = shapes().edgeAt(point, 6 / zoom());
  if (edge && shapes().edges[*edge].label.contains(point)) return {Part::Label, *edge};
  if (edge && !rim) return {Part::Edge, *edge};
  return rim ? Hit{Part::Rim, *rim} : Hit{};
}

Picks DrawingCanvas::picksOf(Hit hit) {
  if (hit.part == Part::Nothing) return {};
  return hit.isOfEdge() ? Picks{{}, {hit.number}} : Picks{{hit.number}, {}};
}

void DrawingCanvas::mousePressEvent(QMouseEvent* event) {
  if (isAiming() && event->button() == Qt::LeftButton) {
    showDraft(edgeDrag(drawing_, *aimSource_)(toPlane(event->position()), snapping_));
    finishDraft();
    return;
  }
  endGesture();
  pressed_ = hitAt(event->position());
  const bool grabsPaper = pressed_.part == Part::Nothing && event->modifiers().testFlag(Qt::ControlModifier);
  if (event->button() == Qt::LeftButton && !grabsPaper) {
    pressedAt_ = event->position();
  } else {
    GraphCanvas::mousePressEvent(event);
  }
}

void DrawingCanvas::beginDrag(Qt::KeyboardModifiers modifiers) {
  const QPointF start = toPlane(*pressedAt_);
  const bool shift = modifiers.testFlag(Qt::ShiftModifier);
  if (pressed_.part == Part::Nothing) {
    if (!shift) pick({});
    drag_ = bandDrag(drawing_, start);
  } else if (pressed_.part == Part::Edge) {
    drag_ = bendDrag(drawing_, pressed_.number, start);
  } else if (pressed_.part == Part::Label) {
    drag_ = labelDrag(drawing_, pressed_.number, start);
  } else if (pressed_.part == Part::Rim || shift) {
    drag_ = edgeDrag(drawing_, pressed_.number);
  } else {
    if (!picks().states.contains(pressed_.number)) pick(picksOf(pressed_));
    drag_ = moveDrag(drawing_, pressed_.number, start);
  }
}

void DrawingCanvas::mouseMoveEvent(QMouseEvent* event) {
  const QPointF point = toPlane(event->position());
  const bool snap = snapping_ && !event->modifiers().testFlag(Qt::ControlModifier);
  if (isAiming()) {
    showDraft(edgeDrag(drawing_, *aimSource_)(point, snap));
  } else if (pressedAt_) {
    if (!drag_ && lengthOf(event->position() - *pressedAt_) >= QApplication::startDragDistance() / 2.0)
      beginDrag(event->modifiers());
    if (drag_) showDraft(drag_(point, snap));
  } else if (event->buttons() != Qt::NoButton) {
    GraphCanvas::mouseMoveEvent(event);
  } else if (const Hit hit = draft_ ? Hit{} : hitAt(event->position()); hit != hover_) {
    hover_ = hit;
    setCursor(hit.part == Part::Rim       ? Qt::CrossCursor
              : hit.part == Part::Nothing ? Qt::ArrowCursor
                                          : Qt::OpenHandCursor);
    update();
  }
}

void DrawingCanvas::mouseReleaseEvent(QMouseEvent* event) {
  GraphCanvas::mouseReleaseEvent(event);
  if (!pressedAt_ || event->button() != Qt::LeftButton) return;
  if (drag_) {
    finishDraft();
    return;
  }
  pressedAt_.reset();
  Picks next = event->modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier) ? picks() : Picks{};
  togglePicks(next.states, picksOf(pressed_).states);
  togglePicks(next.edges, picksOf(pressed_).edges);
  pick(std::move(next));
}

void DrawingCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton || field_->isOpen()) return;
  const Hit hit = hitAt(event->position());
  if (hit.part != Part::Nothing) {
    pick(picksOf(hit));
    editLabel();
    return;
  }
  const QPointF point = toPlane(event->position());
  commit(withState(diagram(), pointOf(snapping_ ? onGrid(point) : point)), {{diagram().states.size()}, {}},
         tr("add a state"));
}

void DrawingCanvas::contextMenuEvent(QContextMenuEvent* event) {
  endGesture();
  if (event->reason() == QContextMenuEvent::Mouse) {
    const Hit hit = hitAt(event->pos());
    if (hit.part == Part::Nothing) {
      menuPlace_ = toPlane(event->pos());
    } else if (!(hit.isOfEdge() ? picks().edges : picks().states).contains(hit.number)) {
      pick(picksOf(hit));
    }
  }
  emit menuRequested(event->globalPos());
  menuPlace_.reset();
}

bool DrawingCanvas::event(QEvent* event) {
  if (event->type() == QEvent::Leave) {
    hover_ = {};
    update();
  } else if (event->type() == QEvent::ToolTip) {
    const auto& help = static_cast<const QHelpEvent&>(*event);
    if (footerArea().contains(help.pos())) QToolTip::showText(help.globalPos(), plainToolTip(status()), this);
    return true;
  }
  return GraphCanvas::event(event);
}

void DrawingCanvas::keyWhileAiming(QKeyEvent* event) {
  const State target = draft_->needsLetters ? draft_->diagram.edges.back().target : *aimSource_;
  const std::size_t count = diagram().states.size();
  if (const auto direction = arrowDirection(*event)) {
    if (const auto next = shapes().stateTowards(positionOf(draft_->diagram, target), *direction))
      aimAt(*next);
  } else if (event->key() == Qt::Key_Space) {
    aimAt((target + 1) % count);
  } else if (isEnter(*event)) {
    finishDraft();
  }
}

void DrawingCanvas::pickTowards(QPointF direction, bool extend) {
  if (diagram().states.empty()) return;
  std::size_t state = onlyState().value_or(std::min(lastPickedState_, diagram().states.size() - 1));
  if (!picks().states.empty())
    state = shapes().stateTowards(positionOf(diagram(), state), direction).value_or(state);
  Picks next = extend ? picks() : Picks{};
  next.states.insert(state);
  pick(std::move(next));
  lastPickedState_ = state;
  reveal(shapes().states[state].box);
}

void DrawingCanvas::pickNext(int step) {
  // Each state, and then the edges that leave it.
  std::vector<Picks> order;
  for (State state = 0; state < diagram().states.size(); ++state) {
    order.push_back({{state}, {}});
    for (std::size_t edge = 0; edge < diagram().edges.size(); ++edge) {
      if (diagram().edges[edge].source == state) order.push_back({{}, {edge}});
    }
  }
  if (order.empty()) return;
  const std::size_t at = std::ranges::find(order, picks()) - order.begin();
  pick(at == order.size() ? order[0] : order[(at + order.size() + step) % order.size()]);
  reveal(onlyState() ? shapes().states[*onlyState()].box : shapes().edges[*onlyEdge()].label);
}

void DrawingCanvas::nudge(QPointF direction, bool finely) {
  const double step = finely ? 1 : gridStep / 2;
  if (!picks().states.empty()) {
    commit(withStatesMoved(diagram(), picks().states, direction * step), picks(), tr("nudge"), "nudge");
    if (!picks().states.empty()) reveal(shapes().states[*picks().states.begin()].box);
    return;
  }
  Diagram next = diagram();
  for (const std::size_t i : picks().edges) {
    DiagramEdge& edge = next.edges[i];
    const double bend = shapes().edges[i].bend;
    const bool loop = edge.source == edge.target;
    const QPointF along =
        loop ? heading(bend) : unitOf(positionOf(next, edge.target) - positionOf(next, edge.source));
    const double side = QPointF::dotProduct(leftOf(along), direction);
    if (std::abs(side) > 0.01)
      edge.bend = std::round(bend + std::copysign(loop && !finely ? 15 : step, side));
  }
  commit(std::move(next), picks(), tr("bend an edge"), "bend");
}

void DrawingCanvas::nudgeLabels(QPointF step) {
  Diagram next = diagram();
  for (const std::size_t i : picks().edges)
    next.edges[i].label = labelPlaceAt(shapes().edges[i], shapes().edges[i].label.center() + step);
  commit(std::move(next), picks(), tr("move a label"), "label");
}

void DrawingCanvas::keyPressEvent(QKeyEvent* event) {
  const auto direction = arrowDirection(*event);
  const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
  if (event->key() == Qt::Key_Escape) {
    if (!draft_) pick({});
    dropGesture();
  } else if (isAiming()) {
    keyWhileAiming(event);
  } else if (draft_) {
    event->accept();  // A drag is under way.
  } else if (direction && event->modifiers().testFlag(Qt::ControlModifier)) {
    pickTowards(*direction, shift);
  } else if (direction && event->modifiers().testFlag(Qt::AltModifier) && !picks().edges.empty()) {
    nudgeLabels(*direction * 5);
  } else if (direction && !picks().empty()) {
    nudge(*direction, shift);
  } else if (event->key() == Qt::Key_Space) {
    pickNext(shift ? -1 : 1);
  } else if (isEnter(*event)) {
    editLabel();
  } else {
    GraphCanvas::keyPressEvent(event);
  }
}

}  // namespace sadic
