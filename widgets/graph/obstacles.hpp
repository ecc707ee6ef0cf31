#pragma once

#include <QLineF>
#include <QRectF>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "widgets/graph/curve.hpp"

namespace sadic {

/// What has been drawn so far, as boxes and lines on a grid, for finding free places.
class Obstacles {
 public:
  static constexpr std::size_t nobody = SIZE_MAX;

  /// Returns the number of the box.
  std::size_t addBox(const QRectF& box);
  void moveBox(std::size_t number, const QRectF& box);
  /// The curve is cut into straight pieces about `spacing` long.
  void addLine(const Curve& curve, std::size_t owner, double spacing);

  /// The largest area that `box` has in common with one of the boxes.
  double overlap(const QRectF& box) const;

  struct Gaps {
    double own;
    double foreign;
  };
  /// From `box` to the lines of `owner`, and to all others. Neither is more than `reach`.
  Gaps gapsFrom(const QRectF& box, double reach, std::size_t owner = nobody) const;

 private:
  struct Piece {
    QLineF line;
    std::size_t owner;
  };
  struct Cell {
    std::vector<std::size_t> boxes;  ///< Also those that have since moved away.
    std::vector<Piece> pieces;
  };
  std::vector<QRectF> boxes_;
  std::unordered_map<std::uint64_t, Cell> cells_;
};

}  // namespace sadic
