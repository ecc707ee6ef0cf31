#include "widgets/graph/graph_painter.hpp"

#include <QPainter>
#include <algorithm>

namespace sadic {
namespace {

constexpr double lineWidth = 1.25;
constexpr double litWidth = 2.4;

std::vector<bool> flagsOf(const std::vector<std::size_t>& members, std::size_t size) {
  std::vector<bool> flags(size);
  for (const std::size_t member : members) {
    if (member < size) flags[member] = true;
  }
  return flags;
}

QPainterPath pillOf(const QRectF& box) {
  QPainterPath path;
  path.addRoundedRect(box, box.height() / 2, box.height() / 2);
  return path;
}

void paintGraphText(QPainter& painter, const QRectF& box, const QString& text, const QColor& colour) {
  painter.setPen(colour);
  const QStringList lines = text.split('\n');
  QRectF line = boxAround(box.center(), {box.width(), graphLineHeight * lines.size()});
  line.setHeight(graphLineHeight);
  for (const QString& part : lines) {
    painter.drawText(line, Qt::AlignCenter | Qt::TextDontClip | Qt::TextSingleLine, part);
    line.translate(0, graphLineHeight);
  }
}

/// Even priorities are filled and odd ones hollow.
void paintBadge(QPainter& painter, const Badge& badge, const Theme& theme) {
  painter.setPen(QPen(badge.accepting ? theme.accept : theme.reject, 1));
  painter.setBrush(badge.accepting ? theme.accept : theme.background);
  painter.drawPath(pillOf(badge.box));
  const QFont usual = painter.font();
  QFont small = usual;
  small.setPixelSize(11);
  painter.setFont(small);
  paintGraphText(painter, badge.box, badge.text, badge.accepting ? theme.background : theme.reject);
  painter.setFont(usual);
}

struct StateLook {
  bool lit, current, legible;
};

void paintState(QPainter& painter, const StateShape& state, const Theme& theme, StateLook look) {
  QColor line = look.lit ? theme.highlight : theme.ink;
  QColor fill = look.lit ? theme.highlightFill : theme.surface;
  if (state.tone != Tone::Plain) {
    line = state.tone == Tone::Accept ? theme.accept : theme.reject;
    fill = state.tone == Tone::Accept ? theme.acceptFill : theme.rejectFill;
  }
  const bool solid = look.current && state.tone == Tone::Plain;
  const QPainterPath outline = outlineOf(state);
  if (look.current || (look.lit && state.tone != Tone::Plain)) {
    QColor halo = theme.highlight;
    halo.setAlpha(look.current ? 110 : 60);
    painter.strokePath(outline, QPen(halo, 9, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  }
  if (state.startArrow)
    paintArrow(painter, lineBetween(state.startArrow->p1(), state.startArrow->p2()), line, lineWidth);
  QPen pen(line, std::max(look.lit ? 2 : 1.4, 0.7 / painter.transform().m11()));
  if (state.dashed) pen.setDashPattern({2.5, 3.5});
  painter.setPen(pen);
  painter.setBrush(solid ? theme.highlight : fill);
  painter.drawPath(outline);
  if (state.ringed) {
    painter.strokePath(pillOf(state.box.adjusted(ringInset, ringInset, -ringInset, -ringInset)),
                       QPen(solid ? theme.background : line, 1.2));
  }
  if (!look.legible) return;
  paintGraphText(painter, state.box, state.text, solid ? theme.background : theme.ink);
  if (state.badge) paintBadge(painter, *state.badge, theme);
}

QRectF extentOf(const EdgeShape& edge) { return edge.curve.hull().adjusted(-8, -8, 8, 8) | edge.label; }

/// From afar, the sinks and the letters of the lit edges are written large enough to read, where they fit.
void paintCallouts(QPainter& painter, const GraphShapes& shapes, const Theme& theme, const QRectF& visible,
                   const std::vector<bool>& litEdges) {
  constexpr std::size_t mostCallouts = 40;
  constexpr double calloutScale = 0.8;
  const double growth = calloutScale / painter.transform().m11();
  painter.scale(growth, growth);
  std::vector<QRectF> written;
  const auto write = [&](QPointF centre, QSizeF size, const QString& text, const QColor& ink) {
    const QRectF box = boxAround(centre / growth, size);
    if (!visible.contains(centre) || written.size() == mostCallouts ||
        std::ranges::any_of(written, [&](const QRectF& other) { return other.intersects(box); }))
      return false;
    written.push_back(box);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.background);
    painter.drawRoundedRect(box, 3, 3);
    paintGraphText(painter, box, text, ink);
    return true;
  };
  for (const StateShape& state : shapes.states) {
    if (state.tone == Tone::Plain || state.leaf) continue;
    const bool accepts = state.tone == Tone::Accept;
    const QSizeF size(state.box.width() - 16, graphLineHeight);
    const QPointF beside(state.box.width() / 2 + (size.width() / 2 + 3) * growth, 0);
    const QColor ink = accepts ? theme.accept : theme.reject;
    if (!write(state.centre() + beside, size, state.text, ink))
      write(state.centre() - beside, size, state.text, ink);
  }
  for (std::size_t i = 0; i < shapes.edges.size(); ++i) {
    const EdgeShape& edge = shapes.edges[i];
    if (!litEdges[i]) continue;
    const QPointF side = unitOf(edge.label.center() - edge.curve.at(0.5)) * 13 * growth;
    write(edge.curve.at(0.5) + side, edge.label.size(), edge.text, theme.highlight);
  }
}

}  // namespace

QPainterPath pathOf(const Curve& curve) {
  QPainterPath path(curve.points[0]);
  for (std::size_t i = 3; i < curve.points.size(); i += 3)
    path.cubicTo(curve.points[i - 2], curve.points[i - 1], curve.points[i]);
  return path;
}

QPainterPath outlineOf(const StateShape& state) {
  if (state.tone != Tone::Reject) return pillOf(state.box);
  QPainterPath path;
  path.addPolygon(state.hexagon());
  path.closeSubpath();
  return path;
}

void paintArrow(QPainter& painter, const Curve& curve, const QColor& colour, double width) {
  const double head = arrowLength + 1.5 * (width - lineWidth);
  const QPointF tip = curve.at(1);
  double neck = 0.5;
  for (double step = 0.25; step > 1e-4; step /= 2)
    neck += lengthOf(curve.at(neck) - tip) > 0.7 * head ? step : -step;
  const QPointF back = unitOf(curve.at(neck) - tip) * head;
  painter.strokePath(pathOf(curve.between(0, neck)), QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
  painter.setPen(Qt::NoPen);
  painter.setBrush(colour);
  painter.drawPolygon(QList<QPointF>{tip, tip + back + leftOf(back) * 0.4, tip + back * 0.75,
                                     tip + back - leftOf(back) * 0.4});
}

void paintGraph(QPainter& painter, const GraphShapes& shapes, const Theme& theme, const QRectF& visible,
                const GraphHighlight& highlight, const GraphMask& omitted) {
  painter.save();
  painter.setFont(graphFont(painter.font()));
  const double scale = painter.transform().m11();
  const bool legible = scale * graphTextSize >= 5.5;
  const std::vector<bool> litEdges = flagsOf(highlight.edges, shapes.edges.size());
  std::vector<std::size_t> edges;
  for (std::size_t i = 0; i < shapes.edges.size(); ++i) {
    if (!omitted.hasEdge(i) && extentOf(shapes.edges[i]).intersects(visible)) edges.push_back(i);
  }
  std::ranges::sort(edges, {}, [&](std::size_t i) { return std::pair<bool, std::size_t>(litEdges[i], i); });
  for (const std::size_t i : edges) {
    const Curve& curve = shapes.edges[i].curve;
    if (litEdges[i]) {
      paintArrow(painter, curve, theme.highlight, std::max(litWidth, 1.5 / scale));
    } else if (scale < 0.25) {  // Heads would be specks.
      painter.strokePath(pathOf(curve),
                         QPen(theme.faintInk, (shapes.edges.size() > 400 ? 0.25 : 0.45) / scale));
    } else {
      paintArrow(painter, curve, theme.faintInk, lineWidth);
    }
  }
  if (!legible) edges.clear();
  for (const std::size_t i : edges) {
    const EdgeShape& edge = shapes.edges[i];
    if (edge.labelCovers) painter.fillRect(edge.label.adjusted(1, 2, -1, -1), theme.background);
    paintGraphText(painter, edge.label, edge.text, litEdges[i] ? theme.highlight : theme.ink);
    if (edge.badge) paintBadge(painter, *edge.badge, theme);
  }
  const std::vector<bool> litStates = flagsOf(highlight.states, shapes.states.size());
  for (std::size_t i = 0; i < shapes.states.size(); ++i) {
    if (omitted.hasState(i) || !shapes.states[i].box.adjusted(-30, -30, 30, 30).intersects(visible)) continue;
    const bool current = highlight.current == i;
    paintState(painter, shapes.states[i], theme, {litStates[i] || current, current, legible});
  }
  if (highlight.deadEnd && *highlight.deadEnd < shapes.states.size()) {
    const QRectF cross =
        boxAround(shapes.states[*highlight.deadEnd].box.topRight() + QPointF(-3, 3), {17, 17});
    paintBadge(painter, {cross, "✗"}, theme);
  }
  if (!legible) paintCallouts(painter, shapes, theme, visible, litEdges);
  painter.restore();
}

}  // namespace sadic
