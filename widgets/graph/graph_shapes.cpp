#include "widgets/graph/graph_shapes.hpp"

#include <algorithm>
#include <cmath>

#include "core/formats/dot.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/leaves.hpp"

namespace sadic {
namespace {

QString oneShortLine(std::string_view name) {
  constexpr qsizetype longest = 48;
  QList<uint> codes = qt(name).toUcs4();
  if (codes.size() > longest)
    codes = codes.first(longest / 2) + QList<uint>{U'…'} + codes.last(longest / 2 - 1);
  std::u32string line;
  for (const uint code : codes) line += code < U' ' || QChar::isNonCharacter(code) ? U' ' : code;
  return QString::fromStdU32String(line);
}

Badge priorityBadge(Priority priority, QPointF centre) {
  const QString text = QString::number(priority);
  return {boxAround(centre, QSizeF(9 + 7 * text.size(), 16)), text, isAccepting(priority)};
}

}  // namespace

QRectF boxAround(QPointF centre, QSizeF size) {
  return {centre - QPointF(size.width(), size.height()) / 2, size};
}

double reachOf(QSizeF size, QPointF normal) {
  return (std::abs(normal.x()) * size.width() + std::abs(normal.y()) * size.height()) / 2;
}

QSizeF labelSize(const QString& text, const TextRuler& ruler) { return ruler.size(text) + QSizeF(4, 0); }

double StateShape::distanceTo(QPointF point) const {
  const double radius = box.height() / 2;
  const double x = std::abs(point.x() - centre().x()) - (box.width() / 2 - radius);
  const double y = std::abs(point.y() - centre().y());
  if (tone == Tone::Reject) return std::max(y - radius, (x - radius + y / 2) / std::hypot(1, 0.5));
  return lengthOf({std::max(x, 0.0), y}) - radius;
}

double StateShape::radiusAt(double degrees) const {
  const QPointF direction = heading(degrees);
  const double across = std::abs(direction.x());
  const double up = std::abs(direction.y());
  const double radius = box.height() / 2;
  if (tone == Tone::Reject) return 1 / std::max(up / radius, (2 * across + up) / box.width());
  const double straight = box.width() / 2 - radius;
  if (radius * across < straight * up) return radius / up;
  return straight * across + std::sqrt(std::max(0.0, radius * radius - straight * straight * up * up));
}

QPolygonF StateShape::hexagon() const {
  const QPointF cut(box.height() / 4, 0);
  return QList<QPointF>{{box.left(), centre().y()},  box.topLeft() + cut,     box.topRight() - cut,
                        {box.right(), centre().y()}, box.bottomRight() - cut, box.bottomLeft() + cut};
}

void GraphShapes::measure() {
  bounds = {};
  for (const StateShape& state : states) {
    bounds |= state.box;
    if (state.badge) bounds |= state.badge->box;
    if (state.startArrow) bounds |= boxAround(state.startArrow->p1(), {2, 2});
  }
  for (const EdgeShape& edge : edges) {
    for (int step = 0; step <= 16; ++step) bounds |= boxAround(edge.curve.at(step / 16.0), {4, 4});
    bounds |= edge.label;
    if (edge.badge) bounds |= edge.badge->box;
  }
}

std::optional<std::size_t> GraphShapes::stateAt(QPointF point, double tolerance) const {
  for (std::size_t state = states.size(); state-- > 0;) {
    if (states[state].distanceTo(point) <= tolerance) return state;
  }
  return std::nullopt;
}

std::optional<std::size_t> GraphShapes::edgeAt(QPointF point, double tolerance) const {
  std::optional<std::size_t> nearest;
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    if (edges[edge].label.contains(point)) return edge;
    if (!edges[edge].curve.hull().adjusted(-tolerance, -tolerance, tolerance, tolerance).contains(point))
      continue;
    if (const double distance = edges[edge].curve.distanceTo(point); distance <= tolerance) {
      tolerance = distance;
      nearest = edge;
    }
  }
  return nearest;
}

std::optional<std::size_t> GraphShapes::stateTowards(QPointF from, QPointF direction) const {
  std::optional<std::size_t> best;
  double leastCost = 0;
  for (std::size_t state = 0; state < states.size(); ++state) {
    const QPointF step = states[state].centre() - from;
    const double ahead = QPointF::dotProduct(step, direction);
    const double cost = ahead + 2 * std::abs(QPointF::dotProduct(step, leftOf(direction)));
    if (ahead > 1 && (!best || cost < leastCost)) {
      best = state;
      leastCost = cost;
    }
  }
  return best;
}

QString edgeText(const Diagram& diagram, const DiagramEdge& edge) {
  constexpr qsizetype lineLength = 22;
  constexpr qsizetype mostLines = 4;
  QStringList lines;
  for (const Letter letter : edge.letters) {
    const QString name = oneShortLine(diagram.alphabet.name(letter));
    if (!lines.isEmpty()) lines.last() += ",";
    if (!lines.isEmpty() && lines.last().size() + name.size() < lineLength) {
      lines.last() += " " + name;
    } else if (lines.size() < mostLines) {
      lines += name;
    } else {
      lines += QString("… (%1 letters)").arg(edge.letters.size());
      break;
    }
  }
  return lines.join('\n');
}

StateShape stateShape(const Diagram& diagram, State state, const TextRuler& ruler) {
  const DiagramState& drawn = diagram.states[state];
  const bool marked = diagram.marksOn == MarksOn::States;
  const bool buchi = diagram.acceptance == Acceptance::Buchi;
  StateShape shape{.text = oneShortLine(stateLabel(diagram, state)), .tone = drawn.tone};
  if (isLeaf(drawn)) {
    shape.text = qt(drawn.name);
    shape.leaf = true;
    shape.box =
        boxAround(qt(drawn.position.value_or(Point{})), {drawn.tone == Tone::Accept ? 22.0 : 26.0, 22});
    return shape;
  }
  shape.ringed =
      drawn.tone == Tone::Accept || (drawn.tone == Tone::Plain && marked && buchi && drawn.mark != 0);
  const double text = ruler.size(shape.text).width();
  const double width = text <= 2 * stateRadius - 10 ? 2 * stateRadius : std::ceil(text) + 24;
  shape.box = boxAround(qt(drawn.position.value_or(Point{})), {width, 2 * stateRadius});
  if (marked && !buchi) shape.badge = priorityBadge(drawn.mark, shape.box.bottomRight() - QPointF(4, 4));
  return shape;
}

std::optional<Badge> edgeBadge(const Diagram& diagram, const DiagramEdge& edge, QPointF centre) {
  if (diagram.marksOn != MarksOn::Edges) return std::nullopt;
  if (diagram.acceptance == Acceptance::Parity) return priorityBadge(edge.mark, centre);
  if (edge.mark == 0) return std::nullopt;
  return Badge{boxAround(centre, {9, 9}), {}, true};
}

}  // namespace sadic
