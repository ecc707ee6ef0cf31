#include "widgets/editor/drags.hpp"

#include <QObject>
#include <cmath>

#include "widgets/editor/placement.hpp"

namespace sadic {
namespace {

/// Lines up with a state that stays, where one is nearly in line, and otherwise with the grid.
QPointF snappedPlace(QPointF point, const Drawing& drawing, const std::set<std::size_t>& moving,
                     std::vector<QLineF>& guides) {
  QPointF place = onGrid(point);
  std::vector<QPointF> partners;
  for (const QPointF axis : {QPointF(1, 0), QPointF(0, 1)}) {
    double nearest = gridStep / 2;
    std::optional<QPointF> partner;
    for (std::size_t state = 0; state < drawing.diagram.states.size(); ++state) {
      const QPointF other = positionOf(drawing.diagram, state);
      const double distance = std::abs(QPointF::dotProduct(other - point, axis));
      if (moving.contains(state) || distance >= nearest) continue;
      nearest = distance;
      partner = other;
    }
    if (!partner) continue;
    place += axis * QPointF::dotProduct(*partner - place, axis);
    partners.push_back(*partner);
  }
  for (const QPointF partner : partners) guides.emplace_back(partner, place);
  return place;
}

}  // namespace

Draft edgeDraft(Diagram diagram, State source, State target) {
  const std::size_t edge = diagram.edges.size();
  return {withEdge(std::move(diagram), source, target), Picks{{}, {edge}}, QObject::tr("add an edge"), true};
}

Drag moveDrag(const Drawing& drawing, State grabbed, QPointF start) {
  return [&drawing, grabbed, start](QPointF point, bool snap) {
    const std::set<std::size_t>& moving = drawing.picks.states;
    const auto target = drawing.shapes.stateAt(point, 3);
    if (moving.size() == 1 && target && *target != grabbed)
      return edgeDraft(drawing.diagram, grabbed, *target);
    Draft draft{.diagram = Diagram(),
                .picks = drawing.picks,
                .undoText = moving.size() == 1 ? QObject::tr("move a state") : QObject::tr("move states")};
    const QPointF from = positionOf(drawing.diagram, grabbed);
    const QPointF to = from + point - start;
    draft.diagram = withStatesMoved(drawing.diagram, moving,
                                    (snap ? snappedPlace(to, drawing, moving, draft.guides) : to) - from);
    return draft;
  };
}

Drag edgeDrag(const Drawing& drawing, State source) {
  return [&drawing, source](QPointF point, bool snap) {
    if (const auto target = drawing.shapes.stateAt(point, 10))
      return edgeDraft(drawing.diagram, source, *target);
    if (drawing.shapes.stateAt(point, 2.2 * stateRadius)) {
      const StateShape& shape = drawing.shapes.states[source];
      return Draft{.diagram = drawing.diagram,
                   .picks = Picks{{source}, {}},
                   .arrow = QLineF(shape.rimAt(angleOf(point - shape.centre())), point)};
    }
    std::vector<QLineF> guides;
    const QPointF place = snap ? snappedPlace(point, drawing, {}, guides) : point;
    Draft draft =
        edgeDraft(withState(drawing.diagram, pointOf(place)), source, drawing.diagram.states.size());
    draft.undoText = QObject::tr("add a state and an edge");
    draft.guides = std::move(guides);
    return draft;
  };
}

Drag bendDrag(const Drawing& drawing, std::size_t edge, QPointF start) {
  return [&drawing, edge, start](QPointF point, bool snap) {
    Draft draft{drawing.diagram, Picks{{}, {edge}}, QObject::tr("bend an edge")};
    DiagramEdge& bent = draft.diagram.edges[edge];
    const QPointF from = positionOf(draft.diagram, bent.source);
    const QPointF to = positionOf(draft.diagram, bent.target);
    if (bent.source == bent.target) {
      const double step = snap ? 15 : 1;
      bent.bend = std::round(angleOf(point - from) / step) * step;
      draft.undoText = QObject::tr("turn a loop");
    } else {
      const double bend =
          drawing.shapes.edges[edge].bend + offsetFromLine(point, from, to) - offsetFromLine(start, from, to);
      bent.bend = snap && std::abs(bend) < 6 ? 0 : std::round(bend);
    }
    return draft;
  };
}

LabelPlace labelPlaceAt(const EdgeShape& edge, QPointF centre) {
  const double along = std::round(1000 * edge.curve.nearestTo(centre)) / 1000;
  const double aside =
      QPointF::dotProduct(centre - edge.curve.at(along), leftOf(edge.curve.directionAt(along)));
  return {along, std::round(10 * aside) / 10};
}

Drag labelDrag(const Drawing& drawing, std::size_t edge, QPointF start) {
  return [&drawing, edge, start](QPointF point, bool /*snap*/) {
    Draft draft{drawing.diagram, Picks{{}, {edge}}, QObject::tr("move a label")};
    const EdgeShape& shape = drawing.shapes.edges[edge];
    draft.diagram.edges[edge].label = labelPlaceAt(shape, shape.label.center() + point - start);
    return draft;
  };
}

Drag bandDrag(const Drawing& drawing, QPointF start) {
  return [&drawing, start](QPointF point, bool /*snap*/) {
    Draft draft{
        .diagram = drawing.diagram, .picks = drawing.picks, .band = QRectF(start, point).normalized()};
    for (std::size_t state = 0; state < drawing.shapes.states.size(); ++state) {
      if (draft.band->contains(drawing.shapes.states[state].centre())) draft.picks.states.insert(state);
    }
    for (std::size_t edge = 0; edge < drawing.shapes.edges.size(); ++edge) {
      if (draft.band->contains(drawing.shapes.edges[edge].curve.at(0.5))) draft.picks.edges.insert(edge);
    }
    return draft;
  };
}

}  // namespace sadic
