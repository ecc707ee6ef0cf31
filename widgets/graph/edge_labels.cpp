#include "widgets/graph/edge_labels.hpp"

#include <algorithm>
#include <cmath>

#include "widgets/graph/cheapest.hpp"
#include "widgets/graph/graph_geometry.hpp"
#include "widgets/graph/obstacles.hpp"

namespace sadic {
namespace {

// What is wrong with a place, from the least to the worst.
constexpr double costOnOwnEdge = 100;
constexpr double costOnForeignEdge = 250;
constexpr double costOfMistaking = 1000;
constexpr double costOfCovering = 2000;

/// A place to try. Side 1 is the outside of a bend or above a straight edge, and 0 is on the edge.
struct LabelTrial {
  double along;
  int side;
  double gap;
  double cost;
};

/// The cheapest first.
std::vector<LabelTrial> labelTrials(bool careful) {
  std::vector<LabelTrial> trials;
  const int stride = careful ? 5 : 20;
  for (int percent = 10; percent <= 90; percent += stride) {
    const double along = percent / 100.0;
    const double cost = 0.6 * std::abs(percent - 50) + (percent > 50 ? 0.1 : 0);
    trials.push_back({along, 0, 0, cost + costOnOwnEdge});
    for (const double gap : {2, 9, 16, 24, 34}) {
      for (const int side : {1, -1})
        trials.push_back({along, side, gap, cost + 5 * (gap - 2) + 4 * (1 - side)});
      if (!careful) break;
    }
  }
  std::ranges::sort(trials, {}, [](const LabelTrial& trial) { return std::pair(trial.cost, trial.along); });
  return trials;
}

class LabelPlacer {
 public:
  LabelPlacer(GraphShapes& shapes, const Diagram& diagram, const TextRuler& ruler, Budget& budget)
      : shapes_(shapes),
        diagram_(diagram),
        budget_(budget),
        careful_(deservesCare(diagram)),
        trials_(labelTrials(careful_)) {
    for (EdgeShape& edge : shapes_.edges) {
      edge.label.setSize(labelSize(edge.text, ruler));
      boxes_.push_back(obstacles_.addBox({}));
      badgeBoxes_.push_back(obstacles_.addBox({}));
    }
  }

  void place() {
    addStatesAndLines();
    std::vector<std::size_t> free;
    for (std::size_t i = 0; i < shapes_.edges.size(); ++i) {
      placeBadge(i);
      if (const auto given = diagram_.edges[i].label) {
        put(i, *given);
      } else {
        free.push_back(i);
      }
    }
    // A short edge has the fewest places to choose from.
    const auto length = [&](std::size_t i) {
      const Curve& curve = shapes_.edges[i].curve;
      return std::pair(lengthOf(curve.points.back() - curve.points.front()), i);
    };
    std::ranges::sort(free, {}, length);
    // A label that found no good place lies on another, which may find one in the next round.
    constexpr int mostRounds = 4;
    for (int round = 0; round < (careful_ ? mostRounds : 1); ++round) {
      double worst = 0;
      for (const std::size_t i : free) worst = std::max(worst, chooseWithBadge(i));
      if (worst < costOfMistaking) break;
    }
    for (std::size_t i = 0; i < shapes_.edges.size(); ++i) {
      const QRectF ink = shapes_.edges[i].label.adjusted(1, 1, -1, -1);
      obstacles_.moveBox(boxes_[i], {});
      shapes_.edges[i].labelCovers = obstacles_.overlap(ink) > 0 || obstacles_.gapsFrom(ink, 1).foreign == 0;
      obstacles_.moveBox(boxes_[i], shapes_.edges[i].label);
    }
  }

 private:
  void addStatesAndLines() {
    for (const StateShape& state : shapes_.states) {
      // Two boxes make a cross, which leaves the corners free.
      obstacles_.addBox(state.box.adjusted(0, 5, 0, -5));
      obstacles_.addBox(state.box.adjusted(5, 0, -5, 0));
      if (state.badge) obstacles_.addBox(state.badge->box);
      if (state.startArrow)
        obstacles_.addLine(lineBetween(state.startArrow->p1(), state.startArrow->p2()), shapes_.edges.size(),
                           16);
    }
    for (std::size_t i = 0; i < shapes_.edges.size(); ++i) {
      budget_.poll();
      const Curve& curve = shapes_.edges[i].curve;
      obstacles_.addLine(curve, i, careful_ ? 10 : 60);
      obstacles_.addBox(boxAround(curve.at(1) - curve.directionAt(1) * arrowLength / 2, {7, 7}));
    }
  }

  /// Returns how much it covers there.
  double putBadge(std::size_t i, double along) {
    EdgeShape& edge = shapes_.edges[i];
    edge.badge->along = along;
    edge.badge->box.moveCenter(edge.curve.at(along));
    obstacles_.moveBox(badgeBoxes_[i], {});
    const double covered =
        obstacles_.overlap(edge.badge->box) + 2 - obstacles_.gapsFrom(edge.badge->box, 2, i).foreign;
    obstacles_.moveBox(badgeBoxes_[i], edge.badge->box);
    return covered;
  }

  void placeBadge(std::size_t i) {
    shapes_.edges[i].badge = edgeBadge(diagram_, diagram_.edges[i], {});
    if (!shapes_.edges[i].badge) return;
    Cheapest<double> best;
    for (const double along : {0.5, 0.4, 0.6, 0.3, 0.7}) {
      if (best.cost > 0) best.offer(along, putBadge(i, along));
    }
    putBadge(i, best.choice);
  }

  /// A badge moves towards an end of its edge if the label has no other place.
  double chooseWithBadge(std::size_t i) {
    const double cost = choose(i);
    if (cost < costOfMistaking || !shapes_.edges[i].badge || !careful_) return cost;
    Cheapest<double> best{shapes_.edges[i].badge->along, cost};
    for (const double along : {0.3, 0.7, 0.2, 0.8, 0.1, 0.05}) {
      obstacles_.moveBox(boxes_[i], {});
      const double covered = putBadge(i, along);
      best.offer(along, covered + choose(i));
    }
    putBadge(i, best.choice);
    return choose(i);
  }

  void put(std::size_t i, LabelPlace place) {
    EdgeShape& edge = shapes_.edges[i];
    edge.place = place;
    edge.label.moveCenter(edge.pointAt(place));
    obstacles_.moveBox(boxes_[i], edge.label);
  }

  /// Returns the cost of the place that it chose.
  double choose(std::size_t i) {
    budget_.poll();
    const EdgeShape& edge = shapes_.edges[i];
    obstacles_.moveBox(boxes_[i], {});
    const double outside = edge.source == edge.target ? 1
                           : std::abs(edge.bend) > 2  ? edge.bend
                                                      : edge.curve.directionAt(0.5).x() + 1e-6;
    Cheapest<LabelPlace> best;
    const auto offer = [&](const LabelTrial& trial) {
      const QPointF normal = leftOf(edge.curve.directionAt(trial.along));
      const double aside =
          trial.side * std::copysign(reachOf(edge.label.size(), normal) + trial.gap, outside);
      const QRectF box = boxAround(edge.curve.at(trial.along) + normal * aside, edge.label.size());
      best.offer({trial.along, aside},
                 trial.cost + faultsOf(i, box, trial, std::abs(aside), best.cost - trial.cost));
    };
    if (edge.badge) offer({edge.badge->along, 1, edge.badge->box.height() / 2 + 1, 0});
    for (const LabelTrial& trial : trials_) {
      if (trial.cost >= best.cost) break;
      offer(trial);
    }
    put(i, best.choice);
    return best.cost;
  }

  /// May stop counting once the faults cost `enough`.
  double faultsOf(std::size_t i, const QRectF& box, const LabelTrial& trial, double aside,
                  double enough) const {
    constexpr double clearance = 8;
    const double covered = obstacles_.overlap(box);
    double cost = covered > 0 ? costOfCovering + covered : 0;
    if (cost >= enough) return cost;
    const auto [own, foreign] = obstacles_.gapsFrom(box, trial.gap + 2 * clearance, i);
    if (own == 0 && trial.side != 0) cost += 2 * costOnOwnEdge;
    if (foreign < own + 0.5) cost += trial.side == 0 ? costOnForeignEdge : costOfMistaking;
    cost += 9 * std::max(0.0, own + clearance - foreign);
    if (cost >= enough || !careful_) return cost;
    // The eye also judges a label by its middle.
    const Obstacles::Gaps middle = obstacles_.gapsFrom({box.center(), QSizeF(0, 0)}, aside + 2, i);
    return cost + (middle.foreign < middle.own + 1 ? costOfMistaking : 0);
  }

  GraphShapes& shapes_;
  const Diagram& diagram_;
  Budget& budget_;
  bool careful_;
  std::vector<LabelTrial> trials_;
  Obstacles obstacles_;
  std::vector<std::size_t> boxes_;  ///< The number of each label among the obstacles.
  std::vector<std::size_t> badgeBoxes_;
};

}  // namespace

void placeLabels(GraphShapes& shapes, const Diagram& diagram, const TextRuler& ruler, Budget& budget) {
  LabelPlacer(shapes, diagram, ruler, budget).place();
}

}  // namespace sadic
