#include "widgets/graph/edge_routes.hpp"

#include <algorithm>
#include <cmath>

namespace sadic {
namespace {

constexpr double rimClearance = 0.7;
constexpr double widestTurn = 75;

QPointF portAt(const StateShape& state, double degrees) {
  return state.centre() + heading(degrees) * (state.radiusAt(degrees) + rimClearance);
}

/// The parameter at which a curve, followed from `inner` to `outer`, leaves a state.
double leavingTime(const Curve& curve, const StateShape& state, double inner, double outer) {
  for (int step = 0; step < 14; ++step) {
    const double middle = (inner + outer) / 2;
    (state.distanceTo(curve.at(middle)) < rimClearance ? inner : outer) = middle;
  }
  return outer;
}

/// The middle of a cubic lies three quarters of the way out to its controls.
double bendForEachHandle(double turn) { return -0.75 * heading(turn).y(); }

}  // namespace

Route routeWithTurn(const StateShape& source, const StateShape& target, double degrees) {
  const double ahead = angleOf(target.centre() - source.centre());
  Route route{ahead + degrees, ahead + 180 - degrees};
  const QPointF from = portAt(source, route.out);
  const QPointF to = portAt(target, route.in);
  route.handle = handleShare * lengthOf(to - from);
  route.bend = offsetFromLine((from + to) / 2, source.centre(), target.centre()) +
               bendForEachHandle(degrees) * route.handle;
  return route;
}

Route routeWithBend(const StateShape& source, const StateShape& target, double bend) {
  double turn = 0;
  if (std::abs(bend) < 0.5) return routeWithTurn(source, target, turn);
  for (double step = widestTurn / 2; step > 0.1; step /= 2)
    turn += routeWithTurn(source, target, turn).bend < bend ? step : -step;
  // Past the widest turn, the curve gets looser.
  Route route = routeWithTurn(source, target, turn);
  route.handle = std::max(0.0, route.handle + (bend - route.bend) / bendForEachHandle(turn));
  route.bend = bend;
  return route;
}

Curve curveOf(const Route& route, const StateShape& source, const StateShape& target) {
  const QPointF from = portAt(source, route.out);
  const QPointF to = portAt(target, route.in);
  return {{from, from + heading(route.out) * route.handle, to + heading(route.in) * route.handle, to}};
}

Curve loopOf(const StateShape& state, double degrees) {
  const QPointF rim = state.rimAt(degrees);
  const QPointF out = heading(degrees);
  const auto at = [&](double ahead, double left) { return rim + out * ahead + leftOf(out) * left; };
  const Curve drop{{at(-9, 2), at(4, 13), at(28, 22), at(28, 0), at(28, -22), at(4, -13), at(-9, -2)}};
  return drop.between(leavingTime(drop, state, 0, 0.5), leavingTime(drop, state, 1, 0.5));
}

bool grazesState(const Curve& curve, const DiagramEdge& edge, const std::vector<StateShape>& states) {
  constexpr double clearance = 9;
  const std::vector<QPointF> points = curve.samples(12);
  const QRectF reach = curve.hull().adjusted(-clearance, -clearance, clearance, clearance);
  for (State state = 0; state < states.size(); ++state) {
    if (state == edge.source || state == edge.target || !reach.intersects(states[state].box)) continue;
    if (std::ranges::any_of(points, [&](QPointF p) { return states[state].distanceTo(p) < clearance; }))
      return true;
  }
  return false;
}

}  // namespace sadic
