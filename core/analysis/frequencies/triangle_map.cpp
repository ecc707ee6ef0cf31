#include "core/analysis/frequencies/triangle_map.hpp"

#include <algorithm>
#include <cmath>

// A cone is three exact inequalities in the pixel coordinates (x, y, 1). Each is rounded to doubles and then
// moved outwards by far more than the rounding, so floating point can only add a pixel to a cone.
namespace sadic {
namespace {

constexpr std::size_t deepestCone = 10'000;

/// The inequalities of the whole domain.
Matrix3 sidesOfDomain(const ConeSystem& cones, const MapView& view) {
  const PixelAxis x(view.slopes, view.columns);
  const PixelAxis y(view.intercepts, view.rows);
  const Matrix3 toSquare{Vector3{x.step() * y.scale(), 0, x.origin() * y.scale()},
                         Vector3{0, y.step() * x.scale(), y.origin() * x.scale()},
                         Vector3{0, 0, x.scale() * y.scale()}};
  Matrix3 toCorners{Vector3{-2, -1, 2}, Vector3{2, -1, 0}, Vector3{0, 2, 0}};
  for (std::size_t i = 0; i < 3; ++i) {
    for (Integer& entry : toCorners[i]) entry *= cones.weight((i + 1) % 3) * cones.weight((i + 2) % 3);
  }
  return toCorners * toSquare;
}

/// The part of a cone that is in view: a convex polygon, in pixels.
class VisibleCone {
 public:
  VisibleCone(const Matrix3& sides, const MapView& view) {
    const double width = view.columns;
    const double height = view.rows;
    corners_ = {Corner{0, 0}, Corner{width, 0}, Corner{width, height}, Corner{0, height}};
    for (const Vector3& side : sides) clip(side);
  }

  bool isEmpty() const { return corners_.empty(); }

  double area() const {
    double twice = 0;
    forEachEdge([&](Corner p, Corner q) {
      twice += (p.x - corners_[0].x) * (q.y - corners_[0].y) - (q.x - corners_[0].x) * (p.y - corners_[0].y);
    });
    return twice / 2;
  }

  /// Whether it is smaller than `size`, or much thinner.
  bool isFinerThan(double size) const {
    const auto [left, right] = std::ranges::minmax(corners_, {}, &Corner::x);
    const auto [bottom, top] = std::ranges::minmax(corners_, {}, &Corner::y);
    const double length = std::max(right.x - left.x, top.y - bottom.y);
    return length < size || area() < length * size / 16;
  }

  void paint(Shade shade, WordMap& map) const {
    const auto pixel = [](double at, int pixels) { return std::clamp(static_cast<int>(at), 0, pixels - 1); };
    const auto [left, right] = std::ranges::minmax(corners_, {}, &Corner::x);
    for (int column = pixel(left.x, map.view.columns); column <= pixel(right.x, map.view.columns); ++column) {
      double low = map.view.rows;
      double high = -1;
      forEachEdge([&](Corner p, Corner q) {
        if (p.x > q.x) std::swap(p, q);
        if (q.x < column || p.x > column + 1) return;
        const auto heightAt = [&](double x) { return p.y + (q.y - p.y) * (x - p.x) / (q.x - p.x); };
        for (const double y :
             {p.x < column ? heightAt(column) : p.y, q.x > column + 1 ? heightAt(column + 1) : q.y}) {
          low = std::min(low, y);
          high = std::max(high, y);
        }
      });
      Shade* shades = &map.shades[static_cast<std::size_t>(column) * map.view.rows];
      for (int row = pixel(low, map.view.rows); low <= high && row <= pixel(high, map.view.rows); ++row)
        shades[row] = static_cast<Shade>(shades[row] | shade);
    }
  }

 private:
  struct Corner {
    double x;
    double y;
  };

  template <class Visit>
  void forEachEdge(Visit visit) const {
    for (std::size_t i = 0; i < corners_.size(); ++i) visit(corners_[i], corners_[(i + 1) % corners_.size()]);
  }

  void clip(const Vector3& side) {
    constexpr double margin = 1e-7;
    std::array<long, 3> exponents{};
    std::array<double, 3> line{};
    for (std::size_t i = 0; i < 3; ++i) line[i] = mpz_get_d_2exp(&exponents[i], side[i].get_mpz_t());
    const long scale = std::max(exponents[0], exponents[1]);
    for (std::size_t i = 0; i < 3; ++i)
      line[i] = std::ldexp(line[i], static_cast<int>(std::clamp(exponents[i] - scale, -200L, 200L)));
    const auto depth = [&](Corner p) { return line[0] * p.x + line[1] * p.y + line[2] + margin; };
    if (std::ranges::all_of(corners_, [&](Corner p) { return depth(p) >= 0; })) return;
    std::vector<Corner> kept;
    kept.reserve(corners_.size() + 1);
    forEachEdge([&](Corner p, Corner q) {
      if (depth(p) >= 0) kept.push_back(p);
      if ((depth(p) >= 0) == (depth(q) >= 0)) return;
      const double share = depth(p) / (depth(p) - depth(q));
      kept.push_back({p.x + share * (q.x - p.x), p.y + share * (q.y - p.y)});
    });
    corners_ = std::move(kept);
  }

  std::vector<Corner> corners_;
};

bool isNonNegative(const Vector3& vector) { return std::ranges::min(vector) >= 0; }

}  // namespace

WordPoint trianglePoint(const ConeSystem& cones, const Vector3& vector) {
  Vector3 shares;
  for (std::size_t i = 0; i < 3; ++i) shares[i] = vector[i] * cones.weight(i);
  const Integer whole = shares[0] + shares[1] + shares[2];
  return {ratio(2 * shares[1] + shares[2], 2 * whole), ratio(shares[2], whole)};
}

WordMap shadeTriangle(const ConeGraph& graph, const MapView& view, Budget& budget) {
  struct Cone {
    Matrix3 sides;
    State node;
    std::size_t depth;
  };
  WordMap map{view, std::vector<Shade>(static_cast<std::size_t>(view.columns) * view.rows, NoShade)};
  // Past this many cones, those that are left are painted as they are, which is coarser but still true.
  std::size_t splits = 50'000 + 2 * map.shades.size();
  for (std::vector<Cone> pending{Cone{sidesOfDomain(graph.cones, view), 0, 0}}; !pending.empty();) {
    budget.poll();
    const Cone cone = std::move(pending.back());
    pending.pop_back();
    const VisibleCone visible(cone.sides, view);
    if (visible.isEmpty()) continue;
    // A settled cone is split only to show its holes.
    const bool isOpen = graph.isOpen(cone.node);
    const bool isCut = cone.depth == deepestCone || splits == 0;
    if ((!isOpen && graph.cones.coversDomain) || isCut || visible.isFinerThan(isOpen ? 1 : 2)) {
      visible.paint(graph.shades[cone.node], map);
      continue;
    }
    --splits;
    for (Letter s = 0; s < graph.cones.size(); ++s)
      pending.push_back(Cone{graph.cones.inverses[s] * cone.sides, graph.next(cone.node, s), cone.depth + 1});
  }
  return map;
}

std::optional<PackedWord> primitiveLoopOf(const ConeSystem& cones) {
  Word loop(cones.size());
  for (Letter s = 0; s < loop.size(); ++s) loop[s] = s;
  for (std::size_t more = 0; more < 12; ++more) {
    if (frequenciesOf(cones, {{}, packed(loop)})) return packed(loop);
    loop.push_back(more / 2 % cones.size());
  }
  return std::nullopt;
}

std::optional<DirectiveSequence> sequenceInside(const ConeSystem& cones, const MapView& view,
                                                Budget& budget) {
  constexpr std::size_t mostCones = 30'000;
  const std::optional<PackedWord> loop = primitiveLoopOf(cones);
  if (!loop) return std::nullopt;
  const Vector3 tail = frequenciesOf(cones, {{}, *loop}).value();
  const MapView pixel{view.slopes, view.intercepts, 1, 1};
  const Vector3 aim{513'709, 487'183, 1'000'003};  // Near the middle, and on no simple line.

  struct Cone {
    Matrix3 sides;
    std::size_t depth;
    Letter last;
    double promise;
  };
  Word stem;
  std::vector<Cone> pending{Cone{sidesOfDomain(cones, pixel), 0, 0, 1}};
  for (std::size_t met = 0; !pending.empty() && met < mostCones; ++met) {
    budget.poll();
    const Cone cone = std::move(pending.back());
    pending.pop_back();
    stem.resize(cone.depth);
    if (!stem.empty()) stem.back() = cone.last;
    const Vector3 at = scaledInverse(cone.sides).value() * tail;
    if (isNonNegative(at) && at[0] < at[2] && at[1] < at[2]) return DirectiveSequence{packed(stem), *loop};

    const auto known = std::ssize(pending);
    for (Letter s = 0; s < cones.size() && cone.depth < deepestCone; ++s) {
      Matrix3 sides = cones.inverses[s] * cone.sides;
      const VisibleCone visible(sides, pixel);
      if (visible.isEmpty()) continue;
      const double promise = isNonNegative(sides * aim) ? 2 : visible.area();
      pending.push_back(Cone{std::move(sides), cone.depth + 1, s, promise});
    }
    std::ranges::sort(pending.begin() + known, pending.end(), {}, &Cone::promise);
  }
  return std::nullopt;
}

}  // namespace sadic
