#include "widgets/editor/placement.hpp"

#include <QPolygonF>
#include <algorithm>
#include <cmath>
#include <map>

#include "widgets/graph/curve.hpp"

namespace sadic {
namespace {

constexpr double roomForState = 80;

/// For each state of `next`, its number in `before`, or `noState`.
std::vector<State> matchStates(const Diagram& next, const Diagram& before) {
  std::map<std::string, State> byName;
  for (State state = 0; state < before.states.size(); ++state) {
    const auto [entry, isNew] = byName.try_emplace(before.states[state].name, state);
    if (!isNew || entry->first.empty()) entry->second = noState;
  }
  std::vector<State> matches(next.states.size(), noState);
  std::vector<bool> taken(before.states.size());
  const auto match = [&](State state, State old) {
    if (matches[state] != noState || old >= taken.size() || taken[old]) return;
    matches[state] = old;
    taken[old] = true;
  };
  for (State state = 0; state < matches.size(); ++state) {
    if (const auto found = byName.find(next.states[state].name); found != byName.end())
      match(state, found->second);
  }
  for (State state = 0; state < matches.size(); ++state) match(state, state);
  return matches;
}

}  // namespace

QPointF positionOf(const Diagram& diagram, std::size_t state) {
  return qt(diagram.states[state].position.value_or(Point{}));
}

QPointF onGrid(QPointF point) {
  return QPointF(std::round(point.x() / gridStep), std::round(point.y() / gridStep)) * gridStep;
}

Diagram withStatesMoved(Diagram diagram, const std::set<std::size_t>& states, QPointF step) {
  for (const std::size_t state : states)
    diagram.states[state].position = pointOf(positionOf(diagram, state) + step);
  return diagram;
}

Diagram withStatesAligned(Diagram diagram, const std::set<std::size_t>& states, Alignment alignment) {
  if (states.size() < 2) return diagram;
  std::vector<std::size_t> order(states.begin(), states.end());
  const auto spread = [&](double Point::* axis) {
    const auto [low, high] =
        std::ranges::minmax(order, {}, [&](std::size_t s) { return *diagram.states[s].position.*axis; });
    return *diagram.states[high].position.*axis - *diagram.states[low].position.*axis;
  };
  const bool row =
      alignment == Alignment::Even ? spread(&Point::x) >= spread(&Point::y) : alignment == Alignment::Row;
  const QPointF along = row ? QPointF(1, 0) : QPointF(0, 1);
  const auto reach = [&](std::size_t state) {
    return QPointF::dotProduct(positionOf(diagram, state), along);
  };
  std::ranges::sort(order, {}, [&](std::size_t state) { return std::pair(reach(state), state); });
  QPointF mean;
  for (const std::size_t state : order) mean += positionOf(diagram, state) / order.size();
  const QPointF line = row ? QPointF(0, std::round(mean.y())) : QPointF(std::round(mean.x()), 0);
  const double first = reach(order.front());
  const double step = (reach(order.back()) - first) / (order.size() - 1);
  for (std::size_t i = 0; i < order.size(); ++i) {
    double at = alignment == Alignment::Even ? first + step * i : reach(order[i]);
    if (i > 0) at = std::max(at, reach(order[i - 1]) + roomForState);
    const QPointF across =
        alignment == Alignment::Even ? positionOf(diagram, order[i]) - along * reach(order[i]) : line;
    diagram.states[order[i]].position = pointOf(across + along * at);
  }
  return diagram;
}

QPointF freePlaceNear(const Diagram& diagram, QPointF wanted) {
  for (int ring = 0;; ++ring) {
    for (int step = 0; step < std::max(1, 8 * ring); ++step) {
      const QPointF place = wanted + onGrid(heading(-45.0 * step / std::max(1, ring)) * 120 * ring);
      if (std::ranges::none_of(diagram.states, [&](const DiagramState& state) {
            return state.position && lengthOf(qt(*state.position) - place) < roomForState;
          }))
        return place;
    }
  }
}

Diagram placedBeside(Diagram diagram, const QRectF& taken) {
  QPolygonF centres;
  for (State state = 0; state < diagram.states.size(); ++state) centres += positionOf(diagram, state);
  const QRectF box = centres.boundingRect();
  const QPointF step =
      onGrid({taken.right() + roomForState - box.left(), taken.center().y() - box.center().y()});
  for (State state = 0; state < diagram.states.size(); ++state)
    diagram.states[state].position = pointOf(centres[state] + step);
  return diagram;
}

Diagram withMissingPositions(Diagram diagram) {
  for (State state = 0; state < diagram.states.size(); ++state) {
    if (diagram.states[state].position) continue;
    QPointF wanted = state > 0 ? positionOf(diagram, state - 1) : QPointF();
    for (const DiagramEdge& edge : diagram.edges) {
      const State other = edge.source == state ? edge.target : edge.target == state ? edge.source : state;
      if (diagram.states[other].position) wanted = positionOf(diagram, other);
    }
    diagram.states[state].position = pointOf(freePlaceNear(diagram, wanted));
  }
  return diagram;
}

Diagram withLayoutOf(Diagram next, const Diagram& before) {
  const std::vector<State> matches = matchStates(next, before);
  std::multimap<std::pair<State, State>, const DiagramEdge*> drawn;
  for (const DiagramEdge& edge : before.edges) drawn.insert({{edge.source, edge.target}, &edge});
  Diagram carried = next;
  std::size_t kept = 0;
  for (DiagramEdge& edge : carried.edges) {
    const auto [found, end] = drawn.equal_range({matches[edge.source], matches[edge.target]});
    if (found == end) continue;
    edge.bend = found->second->bend;
    edge.label = found->second->label;
    drawn.erase(found);
    ++kept;
  }
  if (2 * kept + 2 < next.edges.size()) return next;
  for (State state = 0; state < matches.size(); ++state) {
    if (matches[state] != noState) carried.states[state].position = before.states[matches[state]].position;
  }
  return carried;
}

}  // namespace sadic
