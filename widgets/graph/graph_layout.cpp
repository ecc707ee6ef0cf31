#include "widgets/graph/graph_layout.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

#include "widgets/common/text.hpp"
#include "widgets/graph/edge_routes.hpp"
#include "widgets/graph/graph_geometry.hpp"
#include "widgets/graph/graphviz.hpp"
#include "widgets/graph/leaves.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostStatesInLayers = 48;
constexpr std::size_t mostEdgesInLayers = 130;
constexpr std::size_t mostStatesForNeato = 200;

void placeStates(Diagram& diagram, const std::vector<QPointF>& centres) {
  for (State state = 0; state < diagram.states.size(); ++state)
    diagram.states[state].position = Point{std::round(centres[state].x()), std::round(centres[state].y())};
}

/// Turns a layout so that it is wider than tall, with the first initial state on the left.
std::vector<QPointF> turnedToLandscape(std::vector<QPointF> points, const Diagram& diagram) {
  QPointF mean;
  for (const QPointF point : points) mean += point / points.size();
  QPointF moments;
  for (QPointF& p : points) {
    p -= mean;
    moments += QPointF(p.x() * p.x() - p.y() * p.y(), 2 * p.x() * p.y());
  }
  QPointF axis = heading(angleOf(moments) / 2);
  const auto initial = std::ranges::find(diagram.states, true, &DiagramState::initial);
  if (initial != diagram.states.end() &&
      QPointF::dotProduct(points[initial - diagram.states.begin()], axis) > 0)
    axis = -axis;
  for (QPointF& p : points) p = {QPointF::dotProduct(p, axis), -QPointF::dotProduct(p, leftOf(axis))};
  return points;
}

/// Moves all states apart evenly, until hardly any two touch. Wide states may touch after a turn.
void spreadStates(std::vector<QPointF>& centres, const Diagram& diagram, const TextRuler& ruler,
                  Budget& budget) {
  std::vector<double> widths(centres.size());
  for (State state = 0; state < centres.size(); ++state)
    widths[state] = stateShape(diagram, state, ruler).box.width();
  double factor = 1;
  for (std::size_t i = 0; i < centres.size(); ++i) {
    budget.poll();
    for (std::size_t j = 0; j < i; ++j) {
      const QPointF step = centres[i] - centres[j];
      const double apart = std::max(std::abs(step.x()) / ((widths[i] + widths[j]) / 2 + 8),
                                    std::abs(step.y()) / (2 * stateRadius + 8));
      factor = std::max(factor, 1 / std::max(apart, 0.4));
    }
  }
  for (QPointF& centre : centres) centre *= factor;
}

/// Bends an edge as its spline does, unless that is nearly straight or the edge would meet a state.
void followSplines(Diagram& diagram, const std::vector<Curve>& splines, LayoutStyle style,
                   const TextRuler& ruler) {
  std::vector<StateShape> states;
  states.reserve(diagram.states.size());
  for (State state = 0; state < diagram.states.size(); ++state)
    states.push_back(stateShape(diagram, state, ruler));
  for (std::size_t i = 0; i < diagram.edges.size(); ++i) {
    DiagramEdge& edge = diagram.edges[i];
    if (edge.source == edge.target || splines[i].points.empty()) continue;
    const QPointF from = states[edge.source].centre();
    const QPointF to = states[edge.target].centre();
    const std::vector<QPointF> points = splines[i].samples(12);
    double stray = 0;
    for (const QPointF point : points) stray = std::max(stray, std::abs(offsetFromLine(point, from, to)));
    const double allowed = style == LayoutStyle::Editable || lengthOf(to - from) < 160 ? 48 : 26;
    const auto grazes = [&](double bend) {
      const StateShape& source = states[edge.source];
      const StateShape& target = states[edge.target];
      return grazesState(curveOf(routeWithBend(source, target, bend), source, target), edge, states);
    };
    if (stray < allowed) continue;
    const QPointF middle = std::ranges::min(
        points, {}, [&](QPointF p) { return std::abs(lengthOf(p - from) - lengthOf(p - to)); });
    const double bend = std::round(offsetFromLine(middle, from, to));
    if (!grazes(bend)) edge.bend = bend;
  }
}

/// How far a layout must shrink to fit a view of the usual shape.
double bulkOf(const Diagram& diagram) {
  QRectF bounds;
  for (const DiagramState& state : diagram.states) bounds |= boxAround(qt(*state.position), {100, 100});
  return std::max(bounds.width() / 2.2, bounds.height());
}

/// A long, flat layout whose edges are all short, wound to and fro in rows.
std::optional<Diagram> foldedChain(Diagram diagram) {
  std::vector<double> columns;
  for (const DiagramState& state : diagram.states) {
    if (std::abs(state.position->y - diagram.states[0].position->y) > stateRadius) return std::nullopt;
    columns.push_back(state.position->x);
  }
  std::ranges::sort(columns);
  const auto placeOf = [&](const DiagramState& state) {
    return std::ranges::lower_bound(columns, state.position->x) - columns.begin();
  };
  double step = 0;
  for (std::size_t i = 1; i < columns.size(); ++i) step = std::max(step, columns[i] - columns[i - 1]);
  for (DiagramEdge& edge : diagram.edges) {
    if (std::abs(placeOf(diagram.states[edge.source]) - placeOf(diagram.states[edge.target])) > 1)
      return std::nullopt;
    edge.bend.reset();
  }
  constexpr double rowHeight = 100;
  const auto inRow = std::lround(std::ceil(std::sqrt(2.6 * columns.size() * rowHeight / step)));
  for (DiagramState& state : diagram.states) {
    const auto [row, column] = std::div(placeOf(state), inRow);
    state.position = Point{step * (row % 2 == 0 ? column : inRow - 1 - column), rowHeight * row};
  }
  return diagram;
}

Diagram inLayers(Diagram diagram, LayoutStyle style, const TextRuler& ruler, Budget& budget) {
  GraphvizLayout layout = runGraphviz(diagram, ruler, GraphvizEngine::Dot, 4, budget);
  if (style == LayoutStyle::Editable && diagram.states.size() <= 6) {
    // A small drawing has room to spare for the edges that are still to come.
    constexpr double stretch = 1.4;
    for (QPointF& centre : layout.centres) centre.rx() *= stretch;
    for (Curve& spline : layout.splines) {
      for (QPointF& point : spline.points) point.rx() *= stretch;
    }
  }
  placeStates(diagram, layout.centres);
  followSplines(diagram, layout.splines, style, ruler);
  return diagram;
}

Diagram onSprings(Diagram diagram, const TextRuler& ruler, Budget& budget) {
  const std::size_t size = diagram.states.size();
  const GraphvizEngine engine = size <= mostStatesForNeato ? GraphvizEngine::Neato : GraphvizEngine::Sfdp;
  std::vector<QPointF> centres =
      turnedToLandscape(runGraphviz(diagram, ruler, engine, 6 + size / 100.0, budget).centres, diagram);
  spreadStates(centres, diagram, ruler, budget);
  placeStates(diagram, centres);
  return diagram;
}

Diagram byGraphviz(const Diagram& diagram, LayoutStyle style, const TextRuler& ruler, Budget& budget) {
  // Leaves cost Graphviz next to nothing, and a diagram that has many is nearly a tree.
  const std::size_t leaves = std::ranges::count_if(diagram.states, isLeaf);
  if (style == LayoutStyle::Springs || diagram.states.size() > mostStatesInLayers + 2 * leaves ||
      diagram.edges.size() > mostEdgesInLayers + 2 * leaves)
    return onSprings(diagram, ruler, budget);
  try {
    Diagram layered = inLayers(diagram, style, ruler, budget);
    if (bulkOf(layered) < 400) return layered;
    if (auto folded = foldedChain(layered)) return std::move(*folded);
    // Layers stretch a long cycle into a line too thin to read.
    Diagram sprung = onSprings(diagram, ruler, budget);
    return 1.35 * bulkOf(sprung) < bulkOf(layered) ? sprung : layered;
  } catch (const GraphvizFailure&) {
    return onSprings(diagram, ruler, budget);  // The faster engine may succeed, or else tells why not.
  }
}

/// Graphviz leaves room for labels along its own splines. This stretches a layout until they fit along ours.
Diagram withRoomForLabels(Diagram diagram, const TextRuler& ruler, Budget& budget) {
  if (diagram.edges.size() > mostEdgesInLayers) return diagram;
  const auto crowdedLabels = [&](const Diagram& tried) {
    return std::ranges::count_if(shapesOf(tried, ruler, budget).edges, &EdgeShape::labelCovers);
  };
  Diagram best = diagram;
  auto fewest = crowdedLabels(diagram);
  for (const double stretch : {1.15, 1.3, 1.5, 1.8}) {
    if (fewest == 0) break;
    Diagram tried = diagram;
    for (DiagramState& state : tried.states)
      state.position = pointOf((qt(*state.position) * stretch).toPoint());
    for (DiagramEdge& edge : tried.edges) {
      if (edge.bend) edge.bend = std::round(*edge.bend * stretch);
    }
    // A larger picture is shown smaller, so it must gain much.
    if (const auto crowded = crowdedLabels(tried); 2 * crowded < fewest) {
      fewest = crowded;
      best = std::move(tried);
    }
  }
  return best;
}

std::vector<std::vector<State>> columnsByDistance(const Diagram& diagram) {
  std::vector<std::vector<State>> targets(diagram.states.size());
  for (const DiagramEdge& edge : diagram.edges) targets[edge.source].push_back(edge.target);
  std::vector<std::vector<State>> columns;
  std::vector<bool> seen(diagram.states.size());
  for (const bool initial : {true, false}) {
    for (State root = 0; root < seen.size(); ++root) {
      if (seen[root] || diagram.states[root].initial != initial) continue;
      seen[root] = true;
      std::vector<State> level{root};
      for (std::size_t depth = 0; !level.empty(); ++depth) {
        if (columns.size() == depth) columns.emplace_back();
        for (const State state : std::exchange(level, {})) {
          columns[depth].push_back(state);
          for (const State target : targets[state]) {
            if (!seen[target]) level.push_back(target);
            seen[target] = true;
          }
        }
      }
    }
  }
  return columns;
}

}  // namespace

bool isLaidOut(const Diagram& diagram) {
  return std::ranges::all_of(diagram.states,
                             [](const DiagramState& state) { return state.position.has_value(); });
}

Diagram withSimpleLayout(Diagram diagram, const TextRuler& ruler) {
  double x = 0;
  for (const std::vector<State>& column : columnsByDistance(diagram)) {
    double width = 0;
    for (const State state : column) width = std::max(width, stateShape(diagram, state, ruler).box.width());
    for (std::size_t row = 0; row < column.size(); ++row)
      diagram.states[column[row]].position = Point{x + width / 2, (row - (column.size() - 1) / 2.0) * 100};
    x += width + 82;
  }
  return diagram;
}

GraphLayout layOut(Diagram diagram, LayoutStyle style, const TextRuler& ruler, Budget& budget) {
  for (DiagramEdge& edge : diagram.edges) {
    edge.bend.reset();
    edge.label.reset();
  }
  if (diagram.states.size() < 2) return {withSimpleLayout(std::move(diagram), ruler), {}};
  try {
    return {withRoomForLabels(byGraphviz(diagram, style, ruler, budget), ruler, budget), {}};
  } catch (const GraphvizFailure& failure) {
    return {withSimpleLayout(std::move(diagram), ruler),
            qt(failure.what()) + ", so this is a simple layout."};
  }
}

}  // namespace sadic
