#pragma once

#include "widgets/graph/graph_shapes.hpp"

// The way of one edge. It has the form that TikZ gives to `to[out=…, in=…]`, so that exports agree with it.
namespace sadic {

/// With a looseness of 1, TikZ puts the controls of a curve this share of its chord from its ends.
inline constexpr double handleShare = 0.3915;

struct Route {
  double out = 0;     ///< The direction from the source's centre to where the edge starts.
  double in = 0;      ///< Likewise at the target.
  double handle = 0;  ///< From each end to its control.
  double bend = 0;    ///< How far the middle lies to the left of the line between the centres.
};

/// The route that starts `degrees` to the left of the straight line.
Route routeWithTurn(const StateShape& source, const StateShape& target, double degrees);
Route routeWithBend(const StateShape& source, const StateShape& target, double bend);

Curve curveOf(const Route& route, const StateShape& source, const StateShape& target);
Curve loopOf(const StateShape& state, double degrees);

/// Whether a curve passes close to a state other than the ends of `edge`.
bool grazesState(const Curve& curve, const DiagramEdge& edge, const std::vector<StateShape>& states);

}  // namespace sadic
