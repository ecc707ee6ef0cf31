#pragma once

#include "core/analysis/slopes/shading.hpp"
#include "core/analysis/slopes/stern_brocot.hpp"

// The irrational slopes whose characteristic word is accepted. `graph` is a `characteristicGraph`.
namespace sadic {

struct SlopeSet {
  /// Accepted intervals, in order, none touching another.
  std::vector<Range> intervals;
  bool isComplete = false;  ///< Whether those are all.
  bool isInfinite = false;  ///< Whether there are infinitely many in all.
};

/// Splits the widest open interval first, a few thousand times at most.
SlopeSet acceptedSlopes(const ShadingGraph& graph, Budget& budget);

/// "the slopes between 1/3 and 1", "no slope", "every slope".
std::string inWords(const SlopeSet& set);

/// The measure of a complete set.
Rational measureOf(const SlopeSet& set);

/// Encloses the measure ever more tightly, until the enclosure is at most `precision` wide, or a round
/// has met more than `mostIntervals` intervals.
Range encloseMeasure(const ShadingGraph& graph, const Rational& precision, Budget& budget,
                     std::size_t mostIntervals = SIZE_MAX);

/// The enclosure, widened at each end by at most a tenth of `precision`, as two decimals.
std::array<std::string, 2> decimalEnclosure(const Range& enclosure, const Rational& precision);
/// "2/3", or "between 0.3068 and 0.3069".
std::string measureInWords(const Range& enclosure, const Rational& precision);

/// The shade of each of `pixels` equal parts of `range`.
std::vector<Shade> shadeLine(const ShadingGraph& graph, const Range& range, int pixels, Budget& budget);

}  // namespace sadic
