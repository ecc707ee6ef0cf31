#pragma once

#include <QRectF>
#include <vector>

#include "core/formats/diagram.hpp"

// Plane geometry, with y growing downwards.
namespace sadic {

inline QPointF qt(Point point) { return {point.x, point.y}; }
inline Point pointOf(QPointF point) { return {point.x(), point.y()}; }

double lengthOf(QPointF vector);
/// Of length 1; the zero vector gives (1, 0).
QPointF unitOf(QPointF vector);
inline QPointF leftOf(QPointF vector) { return {vector.y(), -vector.x()}; }
/// Angles are in degrees, anticlockwise on screen from the right.
QPointF heading(double degrees);
double angleOf(QPointF vector);
/// How far `point` lies to the left of the line from `from` to `to`.
double offsetFromLine(QPointF point, QPointF from, QPointF to);

/// The point of the segment from `from` to `to` that is nearest to `point`, as a share of its length.
double footOnSegment(QPointF point, QPointF from, QPointF to);

/// Cubic Bézier pieces joined end to end, with a parameter that runs from 0 to 1.
struct Curve {
  std::vector<QPointF> points;  ///< 3k + 1 for k pieces.

  QPointF at(double t) const;
  QPointF directionAt(double t) const;
  Curve between(double from, double to) const;
  /// Points along it, both ends included, about `spacing` apart if that takes at most 200.
  std::vector<QPointF> samples(double spacing) const;
  /// The parameter of the point that is nearest to `point`.
  double nearestTo(QPointF point) const;
  double distanceTo(QPointF point) const;
  /// A box that holds the curve.
  QRectF hull() const;
};

Curve lineBetween(QPointF from, QPointF to);

}  // namespace sadic
