#include "widgets/graph/obstacles.hpp"

#include <algorithm>
#include <cmath>

namespace sadic {
namespace {

constexpr double cellSide = 48;
/// A crowded cell is a bad place already, and a bound keeps every search short.
constexpr std::size_t mostObstaclesInCell = 96;

template <class Visit>
void forEachCell(const QRectF& box, Visit visit) {
  const auto cell = [](double at) {
    return static_cast<std::int32_t>(std::floor(std::clamp(at / cellSide, -1e9, 1e9)));
  };
  for (std::int32_t x = cell(box.left()), right = cell(box.right()); x <= right; ++x) {
    for (std::int32_t y = cell(box.top()), bottom = cell(box.bottom()); y <= bottom; ++y)
      visit(std::uint64_t{static_cast<std::uint32_t>(x)} << 32 | static_cast<std::uint32_t>(y));
  }
}

double gapBetween(const QRectF& one, const QRectF& other) {
  return lengthOf({std::max({0.0, one.left() - other.right(), other.left() - one.right()}),
                   std::max({0.0, one.top() - other.bottom(), other.top() - one.bottom()})});
}

/// The distance, or `reach` if that is less.
double gapToLine(const QRectF& box, const QLineF& line, double reach) {
  const QPointF from = line.p1();
  const QPointF side = line.p2() - from;
  const double roughly = gapBetween(box, QRectF(from, line.p2()).normalized());
  if (roughly >= reach) return reach;
  double least = std::min({reach, gapBetween(box, {from, from}), gapBetween(box, {line.p2(), line.p2()})});
  int cornersOnLeft = 0;
  for (const QPointF corner : {box.topLeft(), box.topRight(), box.bottomLeft(), box.bottomRight()}) {
    least = std::min(least, lengthOf(from + side * footOnSegment(corner, from, line.p2()) - corner));
    cornersOnLeft += QPointF::dotProduct(corner - from, leftOf(side)) > 0 ? 1 : 0;
  }
  return roughly == 0 && cornersOnLeft % 4 != 0 ? 0 : least;
}

}  // namespace

std::size_t Obstacles::addBox(const QRectF& box) {
  boxes_.emplace_back();
  moveBox(boxes_.size() - 1, box);
  return boxes_.size() - 1;
}

void Obstacles::moveBox(std::size_t number, const QRectF& box) {
  boxes_[number] = box;
  if (box.isEmpty()) return;
  forEachCell(box, [&](std::uint64_t key) {
    std::vector<std::size_t>& known = cells_[key].boxes;
    if (known.size() < mostObstaclesInCell && std::ranges::find(known, number) == known.end())
      known.push_back(number);
  });
}

void Obstacles::addLine(const Curve& curve, std::size_t owner, double spacing) {
  const std::vector<QPointF> corners = curve.samples(spacing);
  for (std::size_t i = 1; i < corners.size(); ++i) {
    const QLineF line(corners[i - 1], corners[i]);
    if (lengthOf(corners[i] - corners[i - 1]) > 8 * cellSide) continue;  // It would fill too many cells.
    forEachCell(QRectF(line.p1(), line.p2()).normalized(), [&](std::uint64_t key) {
      std::vector<Piece>& known = cells_[key].pieces;
      if (known.size() < mostObstaclesInCell) known.push_back({line, owner});
    });
  }
}

double Obstacles::overlap(const QRectF& box) const {
  double largest = 0;
  forEachCell(box, [&](std::uint64_t key) {
    const auto found = cells_.find(key);
    if (found == cells_.end()) return;
    for (const std::size_t number : found->second.boxes) {
      const QRectF common = boxes_[number] & box;
      largest = std::max(largest, common.width() * common.height());
    }
  });
  return largest;
}

Obstacles::Gaps Obstacles::gapsFrom(const QRectF& box, double reach, std::size_t owner) const {
  Gaps gaps{reach, reach};
  forEachCell(box.adjusted(-reach, -reach, reach, reach), [&](std::uint64_t key) {
    const auto found = cells_.find(key);
    if (found == cells_.end()) return;
    for (const Piece& piece : found->second.pieces) {
      double& gap = piece.owner == owner ? gaps.own : gaps.foreign;
      if (gap > 0) gap = gapToLine(box, piece.line, gap);
    }
  });
  return gaps;
}

}  // namespace sadic
