#pragma once

#include "core/analysis/slopes/shading.hpp"
#include "core/analysis/slopes/stern_brocot.hpp"

namespace sadic {

/// The words whose Ostrowski sequence starts in a given way, and whose rest starts with a given letter a.
/// They fill a triangle of the square, modulo 1, with a vertical side over end a of its slopes.
struct MapCell {
  FareyInterval slopes;
  Fraction outer;  ///< The line χ = p − q·η below a cell of the letter 0, and above one of the letter 1.
  State node = 0;  ///< Of a `sturmianGraph`.

  Letter letter() const { return node % 2; }
  Fraction inner() const { return outer + slopes.ends[1 - letter()]; }
  Fraction lower() const { return letter() == 0 ? outer : inner(); }
  Fraction upper() const { return letter() == 0 ? inner() : outer; }
  /// The one or two cells that make up its part over that half of its slopes.
  std::vector<MapCell> below(Letter index, const ShadingGraph& square) const;
};

/// The largest cell around the point whose words all have one verdict. Nothing if the point lies on an edge.
std::optional<MapCell> settledCellAt(const ShadingGraph& square, const WordPoint& point, Budget& budget);

/// The area of the accepted part of the square: exact if it has few cells, and otherwise enclosed to
/// `precision`, unless a round meets more than `mostIntervals` intervals of slopes.
Range encloseArea(const ShadingGraph& square, const Rational& precision, Budget& budget,
                  std::size_t mostIntervals = SIZE_MAX);

}  // namespace sadic
