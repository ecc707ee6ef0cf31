#pragma once

#include "core/analysis/slopes/quotient_rules.hpp"
#include "core/analysis/slopes/stern_brocot.hpp"

// A set of irrational slopes. `graph` is a `characteristicGraph`, or one like it.
namespace sadic {

enum class IntervalCount : std::uint8_t { Finite, Infinite, Unknown };

struct SlopeSet {
  /// Accepted intervals, in order, none touching another.
  std::vector<Range> intervals;
  IntervalCount count = IntervalCount::Finite;  ///< Of the intervals of the whole set.
  bool isComplete = false;                      ///< Whether `intervals` has them all.
};

/// Splits the widest open interval first: 500 times if there are infinitely many, and else up to 100,000.
SlopeSet acceptedSlopes(const ShadingGraph& graph, Budget& budget);

/// Sorts disjoint intervals, and joins those that touch.
std::vector<Range> joinedIntervals(std::vector<Range> intervals);

/// The measure of a complete set.
Rational measureOf(const SlopeSet& set);

/// Encloses the measure ever more tightly, until the enclosure is at most `precision` wide, or a round
/// has met more than `mostIntervals` intervals.
Range encloseMeasure(const ShadingGraph& graph, const Rational& precision, Budget& budget,
                     std::size_t mostIntervals = SIZE_MAX);

/// All that is told of a set of slopes.
struct MeasuredSlopes {
  SlopeSet set;
  Range measure;
  std::optional<QuotientRules> rules;  ///< Where the intervals cannot all be listed.
};

MeasuredSlopes measuredSlopes(const ShadingGraph& graph, const Rational& precision, Budget& budget,
                              std::size_t mostIntervals = SIZE_MAX);

/// The shade of each of `pixels` equal parts of `range`.
std::vector<Shade> shadeLine(const ShadingGraph& graph, const Range& range, int pixels, Budget& budget);

}  // namespace sadic
