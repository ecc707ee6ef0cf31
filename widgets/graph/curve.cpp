#include "widgets/graph/curve.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace sadic {
namespace {

constexpr double radiansInDegree = std::numbers::pi / 180;

std::size_t piecesOf(const Curve& curve) { return curve.points.size() / 3; }

/// The polar form of a piece: equal arguments give a point of it, and mixed ones the controls of a part.
QPointF blossom(const QPointF* p, double a, double b, double c) {
  const auto mix = [](QPointF x, QPointF y, double t) { return x + (y - x) * t; };
  const QPointF middle = mix(p[1], p[2], a);
  return mix(mix(mix(p[0], p[1], a), middle, b), mix(middle, mix(p[2], p[3], a), b), c);
}

}  // namespace

double lengthOf(QPointF vector) { return std::sqrt(QPointF::dotProduct(vector, vector)); }

QPointF unitOf(QPointF vector) {
  const double length = lengthOf(vector);
  return length < 1e-9 ? QPointF(1, 0) : vector / length;
}

QPointF heading(double degrees) {
  return {std::cos(degrees * radiansInDegree), -std::sin(degrees * radiansInDegree)};
}

double angleOf(QPointF vector) { return std::atan2(-vector.y(), vector.x()) / radiansInDegree; }

double offsetFromLine(QPointF point, QPointF from, QPointF to) {
  return QPointF::dotProduct(point - from, leftOf(unitOf(to - from)));
}

double footOnSegment(QPointF point, QPointF from, QPointF to) {
  const QPointF side = to - from;
  const double square = QPointF::dotProduct(side, side);
  return square < 1e-12 ? 0 : std::clamp(QPointF::dotProduct(point - from, side) / square, 0.0, 1.0);
}

QPointF Curve::at(double t) const {
  const double scaled = std::clamp(t, 0.0, 1.0) * piecesOf(*this);
  const std::size_t piece = std::min(static_cast<std::size_t>(scaled), piecesOf(*this) - 1);
  const double rest = scaled - piece;
  return blossom(&points[3 * piece], rest, rest, rest);
}

QPointF Curve::directionAt(double t) const { return unitOf(at(t + 0.01) - at(t - 0.01)); }

Curve Curve::between(double from, double to) const {
  Curve part{{at(from)}};
  const std::size_t pieces = piecesOf(*this);
  for (std::size_t piece = 0; piece < pieces; ++piece) {
    const double a = std::max(from * pieces - piece, 0.0);
    const double b = std::min(to * pieces - piece, 1.0);
    if (a >= b) continue;
    const QPointF* p = &points[3 * piece];
    part.points.insert(part.points.end(), {blossom(p, a, a, b), blossom(p, a, b, b), blossom(p, b, b, b)});
  }
  if (part.points.size() == 1) part.points.resize(4, at(from));
  return part;
}

std::vector<QPointF> Curve::samples(double spacing) const {
  double length = 0;
  for (std::size_t i = 1; i < points.size(); ++i) length += lengthOf(points[i] - points[i - 1]);
  const int steps = static_cast<int>(std::clamp(length / spacing, 2.0, 200.0));
  std::vector<QPointF> found;
  found.reserve(steps + 1);
  for (int step = 0; step <= steps; ++step) found.push_back(at(static_cast<double>(step) / steps));
  return found;
}

double Curve::nearestTo(QPointF point) const {
  const std::vector<QPointF> corners = samples(12);
  double least = HUGE_VAL;
  double nearest = 0;
  for (std::size_t i = 0; i + 1 < corners.size(); ++i) {
    const double foot = footOnSegment(point, corners[i], corners[i + 1]);
    const double distance = lengthOf(corners[i] + (corners[i + 1] - corners[i]) * foot - point);
    if (distance >= least) continue;
    least = distance;
    nearest = (i + foot) / (corners.size() - 1);
  }
  return nearest;
}

double Curve::distanceTo(QPointF point) const { return lengthOf(at(nearestTo(point)) - point); }

QRectF Curve::hull() const {
  const auto [left, right] = std::ranges::minmax(points, {}, &QPointF::x);
  const auto [top, bottom] = std::ranges::minmax(points, {}, &QPointF::y);
  return {QPointF(left.x(), top.y()), QPointF(right.x(), bottom.y())};
}

Curve lineBetween(QPointF from, QPointF to) {
  const QPointF third = (to - from) / 3;
  return {{from, from + third, to - third, to}};
}

}  // namespace sadic
