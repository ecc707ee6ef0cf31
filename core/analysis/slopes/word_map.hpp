#pragma once

#include "core/analysis/slopes/shading.hpp"
#include "core/analysis/slopes/stern_brocot.hpp"

namespace sadic {

/// A part of the unit square of slopes and intercepts, cut into pixels.
struct MapView {
  Range slopes;
  Range intercepts;
  int columns = 1;
  int rows = 1;
  bool operator==(const MapView&) const = default;
};

struct WordMap {
  MapView view;
  std::vector<Shade> shades;  ///< Column by column; row 0 has the least intercepts.
  Shade at(int column, int row) const { return shades[static_cast<std::size_t>(column) * view.rows + row]; }
};

/// A pixel is `Accepted` or `Rejected` only if every Sturmian word inside it is, floor and ceiling words
/// alike. `graph` is a `sturmianGraph`. The cost grows with the number of pixels, and hardly with the zoom.
WordMap shadeSquare(const ShadingGraph& graph, const MapView& view, Budget& budget);

}  // namespace sadic
