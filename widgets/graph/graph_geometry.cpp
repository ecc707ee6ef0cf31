#include "widgets/graph/graph_geometry.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "widgets/graph/cheapest.hpp"
#include "widgets/graph/edge_labels.hpp"
#include "widgets/graph/edge_routes.hpp"
#include "widgets/graph/obstacles.hpp"
#include "widgets/graph/ports.hpp"

namespace sadic {
namespace {

constexpr double parallelGap = 28;
constexpr double startArrowLength = 26;
// The room that each takes on either side, in degrees of a round state.
constexpr double headRoom = 13;
constexpr double tailRoom = 6;
constexpr double loopRoom = 36;

/// Chooses where edges, loops and start arrows run.
class Draughtsman {
 public:
  Draughtsman(const Diagram& diagram, const TextRuler& ruler, Budget& budget)
      : diagram_(diagram),
        ruler_(ruler),
        budget_(budget),
        careful_(deservesCare(diagram)),
        routes_(diagram.edges.size()),
        startArrows_(diagram.states.size()),
        ports_(diagram.states.size()) {}

  GraphShapes draw() {
    for (State state = 0; state < diagram_.states.size(); ++state) {
      shapes_.states.push_back(stateShape(diagram_, state, ruler_));
      if (careful_) obstacles_.addBox(shapes_.states.back().box);
    }
    std::vector<std::size_t> loops;
    for (std::size_t i = 0; i < diagram_.edges.size(); ++i) {
      budget_.poll();
      const DiagramEdge& edge = diagram_.edges[i];
      shapes_.edges.push_back({.source = edge.source, .target = edge.target});
      shapes_.edges.back().text = edgeText(diagram_, edge);
      if (edge.source == edge.target) loops.push_back(i);
    }
    for (const std::vector<std::size_t>& bundle : bundles()) addBundle(bundle);
    for (const std::size_t i : loops) {
      if (diagram_.edges[i].bend) addLoop(i);
    }
    for (State state = 0; state < diagram_.states.size(); ++state) addStartArrow(state);
    for (const std::size_t i : loops) {
      if (!diagram_.edges[i].bend) addLoop(i);
    }
    for (State state = 0; state < diagram_.states.size(); ++state) finishState(state);
    for (std::size_t i = 0; i < diagram_.edges.size(); ++i) finishEdge(i);
    return std::move(shapes_);
  }

 private:
  /// Lanes are bends as seen from the state with the lower number.
  int senseOf(std::size_t i) const { return diagram_.edges[i].source < diagram_.edges[i].target ? 1 : -1; }
  const StateShape& sourceOf(std::size_t i) const { return shapes_.states[diagram_.edges[i].source]; }
  const StateShape& targetOf(std::size_t i) const { return shapes_.states[diagram_.edges[i].target]; }

  /// The edges between each two states. Short ones come first, so that long ones go round them.
  std::vector<std::vector<std::size_t>> bundles() const {
    std::map<std::tuple<double, State, State>, std::vector<std::size_t>> byLength;
    for (const int sense : {-1, 1}) {
      for (std::size_t i = 0; i < diagram_.edges.size(); ++i) {
        const auto [low, high] = std::minmax(diagram_.edges[i].source, diagram_.edges[i].target);
        if (low != high && senseOf(i) == sense)
          byLength[{lengthOf(targetOf(i).centre() - sourceOf(i).centre()), low, high}].push_back(i);
      }
    }
    std::vector<std::vector<std::size_t>> sorted;
    sorted.reserve(byLength.size());
    for (auto& [key, bundle] : byLength) sorted.push_back(std::move(bundle));
    return sorted;
  }

  /// A wide state has more rim to a degree.
  double roomAt(State state, double degrees, double room) const {
    return room * stateRadius / std::max(stateRadius, shapes_.states[state].radiusAt(degrees));
  }
  double crowding(State state, double degrees, double room) const {
    return crowdingOf(ports_[state], degrees, roomAt(state, degrees, room));
  }
  void addPort(State state, double& degrees, double room, Port::Hold hold = Port::Hold::Loose) {
    ports_[state].push_back({&degrees, roomAt(state, degrees, room), hold});
  }

  void addBundle(const std::vector<std::size_t>& bundle) {
    std::vector<double> lanes;
    for (const std::size_t i : bundle) {
      if (const auto bend = diagram_.edges[i].bend) lanes.push_back(*bend * senseOf(i));
    }
    const double gap = bundle.size() > 2 ? 1.4 * parallelGap : parallelGap;
    for (std::size_t place = 0; place < bundle.size(); ++place) {
      budget_.poll();
      const std::size_t i = bundle[place];
      const DiagramEdge& edge = diagram_.edges[i];
      const double wanted = lanes.size() > place ? 0 : (place - (bundle.size() - 1) / 2.0) * gap;
      routes_[i] =
          edge.bend ? routeWithBend(sourceOf(i), targetOf(i), *edge.bend) : freeRoute(i, wanted, lanes);
      if (!edge.bend) lanes.push_back(routes_[i].bend * senseOf(i));
      addPort(edge.source, routes_[i].out, tailRoom);
      addPort(edge.target, routes_[i].in, headRoom);
      if (careful_) obstacles_.addLine(curveOf(routes_[i], sourceOf(i), targetOf(i)), i, 16);
    }
  }

  Route freeRoute(std::size_t i, double wanted, const std::vector<double>& lanes) const {
    const DiagramEdge& edge = diagram_.edges[i];
    Cheapest<Route> best;
    const auto offer = [&](const Route& route) {
      const double lane = route.bend * senseOf(i);
      double cost = std::abs(lane - wanted) + (route.bend < 0 ? 0.5 : 0);
      for (const double other : lanes) cost += 40 * std::max(0.0, parallelGap - 4 - std::abs(other - lane));
      if (careful_ && cost < best.cost) {
        cost += 4 * (crowding(edge.source, route.out, tailRoom) + crowding(edge.target, route.in, headRoom));
        if (cost < best.cost && grazesState(curveOf(route, sourceOf(i), targetOf(i)), edge, shapes_.states))
          cost += 600;
      }
      best.offer(route, cost);
    };
    for (const double turn : {0, 10, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70}) {
      offer(routeWithTurn(sourceOf(i), targetOf(i), turn));
      if (best.cost < 1 && turn == 0) return best.choice;
      offer(routeWithTurn(sourceOf(i), targetOf(i), -turn));
    }
    if (lanes.size() < 2 && best.cost < 600) return best.choice;
    for (const double shift : {0, 1, -1, 2, -2, 3, -3, 4, -4})
      offer(routeWithBend(sourceOf(i), targetOf(i), (wanted + shift * parallelGap) * senseOf(i)));
    return best.choice;
  }

  void addStartArrow(State state) {
    if (!diagram_.states[state].initial) return;
    Cheapest<double> best;
    // Edges can move over a little, for the sake of an arrow from the left.
    for (const double degrees : {180, 90, 270, 135, 225, 45, 315, 0})
      best.offer(degrees, crowding(state, degrees, headRoom) + (degrees == 180 ? 0 : 6));
    startArrows_[state] = best.choice;
    addPort(state, startArrows_[state], headRoom, Port::Hold::Stiff);
  }

  void addLoop(std::size_t i) {
    const DiagramEdge& edge = diagram_.edges[i];
    const QSizeF size = labelSize(shapes_.edges[i].text, ruler_);
    const auto boxesAt = [&](double degrees) {
      const QPointF out = heading(degrees);
      const QPointF rim = sourceOf(i).rimAt(degrees);
      return std::pair(boxAround(rim + out * 22, {24, 24}),
                       boxAround(rim + out * (31 + reachOf(size, out)), size));
    };
    const auto costOf = [&](const QRectF& box) {
      return obstacles_.overlap(box) + 12 * (8 - obstacles_.gapsFrom(box, 8).foreign);
    };
    Cheapest<double> best;
    if (edge.bend) best.offer(*edge.bend, -1);
    for (const double degrees : {90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248, 22, 158, 338, 202}) {
      if (best.cost <= 0) break;
      const auto [loop, label] = boxesAt(degrees);
      best.offer(degrees, 6 * crowding(edge.source, degrees, loopRoom) + 2 * costOf(loop) + costOf(label) +
                              (std::fmod(degrees, 90) == 0 ? 0 : 12));
    }
    routes_[i].out = best.choice;
    addPort(edge.source, routes_[i].out, loopRoom, edge.bend ? Port::Hold::Fixed : Port::Hold::Stiff);
    if (!careful_) return;
    const auto [loop, label] = boxesAt(best.choice);
    obstacles_.addBox(loop);
    obstacles_.addBox(label);
  }

  void finishState(State state) {
    budget_.poll();
    spreadPorts(ports_[state]);
    StateShape& shape = shapes_.states[state];
    if (diagram_.states[state].initial) {
      const QPointF out = heading(startArrows_[state]);
      const QPointF tip = shape.rimAt(startArrows_[state]) + out;
      shape.startArrow = QLineF(tip + out * startArrowLength, tip);
    }
    if (!shape.badge) return;
    Cheapest<double> best;
    for (const double degrees : {315, 45, 225, 135, 270, 90, 0, 180})
      best.offer(degrees, crowding(state, degrees, 24));
    const QPointF out = heading(best.choice);
    const QPointF toEnd(
        std::abs(out.x()) < 0.1 ? 0 : std::copysign(shape.box.width() / 2 - stateRadius, out.x()), 0);
    shape.badge->box.moveCenter(shape.centre() + toEnd + out * (stateRadius + 2));
  }

  void finishEdge(std::size_t i) {
    const DiagramEdge& edge = diagram_.edges[i];
    const bool loop = edge.source == edge.target;
    EdgeShape& shape = shapes_.edges[i];
    shape.curve = loop ? loopOf(sourceOf(i), routes_[i].out) : curveOf(routes_[i], sourceOf(i), targetOf(i));
    shape.bend = edge.bend.value_or(loop ? routes_[i].out : routes_[i].bend);
  }

  const Diagram& diagram_;
  const TextRuler& ruler_;
  Budget& budget_;
  bool careful_;
  GraphShapes shapes_;
  Obstacles obstacles_;
  std::vector<Route> routes_;  ///< Of a loop, only `out`: its direction.
  std::vector<double> startArrows_;
  std::vector<std::vector<Port>> ports_;  ///< They point into the two above.
};

}  // namespace

GraphShapes shapesOf(const Diagram& diagram, const TextRuler& ruler, Budget& budget) {
  GraphShapes shapes = Draughtsman(diagram, ruler, budget).draw();
  placeLabels(shapes, diagram, ruler, budget);
  shapes.measure();
  return shapes;
}

}  // namespace sadic
