#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>
#include <QString>
#include <optional>
#include <vector>

#include "widgets/graph/curve.hpp"
#include "widgets/graph/text_ruler.hpp"

// The geometry of a drawn diagram, which the screen and every export share.
namespace sadic {

inline constexpr double stateRadius = 19;
inline constexpr double ringInset = 3.5;
inline constexpr double arrowLength = 9;

/// A priority, or with no text the dot on an accepting edge.
struct Badge {
  QRectF box;
  QString text;
  bool accepting = false;
  double along = 0.5;  ///< Its place on an edge.
};

/// A circle, stretched if its name is long. The rejecting sink has pointed ends instead.
struct StateShape {
  QRectF box;
  QString text;
  Tone tone = Tone::Plain;
  bool ringed = false;
  bool leaf = false;
  bool dashed = false;  ///< Some of its edges are not shown.
  std::optional<Badge> badge;
  std::optional<QLineF> startArrow;

  QPointF centre() const { return box.center(); }
  /// Negative inside.
  double distanceTo(QPointF point) const;
  double radiusAt(double degrees) const;
  QPointF rimAt(double degrees) const { return centre() + heading(degrees) * radiusAt(degrees); }
  QPolygonF hexagon() const;
};

struct EdgeShape {
  State source = 0;
  State target = 0;
  Curve curve;      ///< From rim to rim.
  double bend = 0;  ///< As in `DiagramEdge`, whether given or chosen.
  QString text;
  QRectF label;
  LabelPlace place;          ///< Of the label, whether given or chosen.
  bool labelCovers = false;  ///< The label lies on a line or a shape, and needs a background.
  std::optional<Badge> badge;

  QPointF pointAt(LabelPlace at) const {
    return curve.at(at.along) + leftOf(curve.directionAt(at.along)) * at.aside;
  }
};

struct GraphShapes {
  std::vector<StateShape> states;
  std::vector<EdgeShape> edges;
  QRectF bounds;

  /// Sets `bounds`.
  void measure();
  std::optional<std::size_t> stateAt(QPointF point, double tolerance = 0) const;
  /// The edge whose label is at `point`, or else the nearest within `tolerance`.
  std::optional<std::size_t> edgeAt(QPointF point, double tolerance) const;
  /// The state that an arrow key leads to.
  std::optional<std::size_t> stateTowards(QPointF from, QPointF direction) const;
};

QRectF boxAround(QPointF centre, QSizeF size);
/// How far the middle of a box lies from a line that it touches, if `normal` is square to the line.
double reachOf(QSizeF size, QPointF normal);
QSizeF labelSize(const QString& text, const TextRuler& ruler);
/// The letters of an edge, wrapped, and cut short if they are very many.
QString edgeText(const Diagram& diagram, const DiagramEdge& edge);
/// Without its start arrow, whose place depends on the edges.
StateShape stateShape(const Diagram& diagram, State state, const TextRuler& ruler);
std::optional<Badge> edgeBadge(const Diagram& diagram, const DiagramEdge& edge, QPointF centre);

}  // namespace sadic
