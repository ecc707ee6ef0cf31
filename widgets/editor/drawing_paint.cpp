// What DrawingCanvas shows.
#include <QPainter>

#include "widgets/editor/drawing_canvas.hpp"
#include "widgets/editor/label_field.hpp"
#include "widgets/editor/placement.hpp"
#include "widgets/graph/graph_painter.hpp"

namespace sadic {
namespace {

QColor translucent(QColor colour, int alpha) {
  colour.setAlpha(alpha);
  return colour;
}

QPen glowPen(const Theme& theme, int alpha, double width) {
  return {translucent(theme.accept, alpha), width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void paintPicks(QPainter& painter, const GraphShapes& shapes, const Picks& picks, const Theme& theme) {
  for (const std::size_t state : picks.states)
    painter.strokePath(outlineOf(shapes.states[state]), glowPen(theme, 120, 9));
  for (const std::size_t edge : picks.edges) {
    painter.strokePath(pathOf(shapes.edges[edge].curve), glowPen(theme, 100, 7));
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.acceptFill);
    painter.drawRoundedRect(shapes.edges[edge].label, 3, 3);
  }
}

void paintDraftAids(QPainter& painter, const Draft& draft, const Theme& theme) {
  QPen thin(theme.accept, 1, Qt::DashLine);
  thin.setCosmetic(true);
  painter.setPen(thin);
  painter.setBrush(translucent(theme.accept, 28));
  for (const QLineF& guide : draft.guides) painter.drawLine(guide);
  if (draft.band) painter.drawRect(*draft.band);
  if (draft.arrow) paintArrow(painter, lineBetween(draft.arrow->p1(), draft.arrow->p2()), theme.accept, 1.6);
}

}  // namespace

QString DrawingCanvas::advice() const {
  if (field_->isOpen()) {
    return draft_ ? tr("Type letters, with commas between them, or * for all. Enter keeps them; Esc cancels.")
                  : tr("Type a name. Enter keeps it; Esc cancels.");
  }
  if (isAiming())
    return tr("Click the target, or choose it with the arrow keys and Enter. N makes a new one.");
  if (draft_ && draft_->needsLetters) return tr("Release to add this edge.");
  if (draft_ && !draft_->band && !draft_->arrow)
    return tr("Hold Ctrl to move without snapping; Esc cancels.");
  if (hover_.part == Part::Rim) return tr("Drag from the rim to draw an edge; come back for a loop.");
  if (hover_.part == Part::State)
    return tr("Drag to move, or onto a state for an edge. For a loop, click and press L.");
  if (hover_.part == Part::Edge) return tr("Drag to bend. Double-click to change the letters.");
  if (hover_.part == Part::Label) return tr("Drag to move the label. Double-click to change the letters.");
  return {};
}

QString DrawingCanvas::status() const {
  if (!note_.isEmpty()) return note_;
  if (QString text = advice(); !text.isEmpty()) return text;
  if (diagram().states.size() > 1 && diagram().edges.empty())
    return tr("Drag from a state to another for an edge.");
  if (!hints_.sentences.isEmpty()) return hints_.sentences.join(' ');
  if (zoom() < 0.4) return tr("Turn the wheel, or press +, to come close enough to read.");
  return tr("Double-click for a state; drag to another for an edge.");
}

void DrawingCanvas::paintGrid(QPainter& painter, const Theme& theme) const {
  if (gridStep * zoom() < 12) return;
  const QRectF area = visibleArea();
  const QPointF first = toScreen(onGrid(area.topLeft()));
  const double step = gridStep * zoom();
  for (int column = 0; column * step <= width() + step; ++column) {
    for (int row = 0; row * step <= height() + step; ++row)
      painter.fillRect(QRect((first + QPointF(column, row) * step).toPoint(), QSize(1, 1)),
                       theme.grid.darker(theme.dark ? 80 : 115));
  }
}

void DrawingCanvas::paintStill(QPainter& painter, const Theme& theme, const GraphHighlight& lit,
                               const GraphMask& still) const {
  StillKey key{visibleArea(), size() * devicePixelRatioF(), theme.ink, lit, still};
  key.omitted.states.flip();
  key.omitted.edges.flip();
  if (key != stillKey_) {
    stillKey_ = std::move(key);
    stillLayer_ = QPixmap(stillKey_.pixels);
    stillLayer_.setDevicePixelRatio(devicePixelRatioF());
    stillLayer_.fill(Qt::transparent);
    QPainter layer(&stillLayer_);
    layer.setRenderHints(painter.renderHints());
    layer.setFont(painter.font());
    enterPlane(layer);
    paintGraph(layer, shapes(), theme, stillKey_.area, lit, stillKey_.omitted);
  }
  painter.save();
  painter.resetTransform();
  painter.drawPixmap(0, 0, stillLayer_);
  painter.restore();
}

void DrawingCanvas::paintFigure(QPainter& painter, const Theme& theme) const {
  const GraphShapes& shown = draft_ ? draftShapes_->shapes() : shapes();
  // The editor's aids lie under the drawing, so they cannot go into the overlay.
  const bool onScreen = painter.device() == this;
  if (onScreen && snapping_) paintGrid(painter, theme);
  enterPlane(painter);
  if (onScreen) {
    if (hover_.isOfEdge()) {
      painter.strokePath(pathOf(shown.edges[hover_.number].curve), glowPen(theme, 50, 7));
    } else if (hover_.part != Part::Nothing) {
      painter.strokePath(outlineOf(shown.states[hover_.number]),
                         glowPen(theme, hover_.part == Part::Rim ? 80 : 34, 16));
    }
    paintPicks(painter, shown, draft_ ? draft_->picks : picks(), theme);
    if (draft_) paintDraftAids(painter, *draft_, theme);
  }
  GraphHighlight lit{litStates_};
  if (litStates_.size() == 1) lit.current = litStates_[0];
  if (!onScreen || isQuickToDraw(diagram())) return paintGraph(painter, shown, theme, visibleArea(), lit);
  const GraphMask still = draft_ ? draftShapes_->still() : GraphMask::allOf(shapes());
  paintStill(painter, theme, lit, still);
  paintGraph(painter, shown, theme, visibleArea(), lit, still);
}

void DrawingCanvas::paintOverlay(QPainter& painter, const Theme& theme) const {
  const bool hinting = !note_.isEmpty() || (advice().isEmpty() && !hints_.sentences.isEmpty());
  paintFooter(painter, status(), hinting ? theme.reject : theme.faintInk, theme);
  if (!diagram().states.empty() || draft_) return;
  painter.setPen(theme.faintInk);
  painter.drawText(rect(), Qt::AlignCenter, tr("Double-click here, or press N, to draw the first state."));
}

}  // namespace sadic
