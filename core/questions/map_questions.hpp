#pragma once

#include <variant>

#include "core/analysis/frequencies/cone_graph.hpp"
#include "core/analysis/slopes/intercepts.hpp"
#include "core/questions/question.hpp"

// What the line of slopes, the square and the triangle of frequencies ask about A.
namespace sadic {

/// The intercept r + s·η of each slope η.
struct InterceptLine {
  LinearForm intercept;
  Rounding rounding = Rounding::Floor;
  bool isCharacteristic() const { return intercept.s == 0 && intercept.r.get_den() == 1; }
};

/// Which words of a slope must be accepted for the slope to count.
using SlopeQuery = std::variant<InterceptLine, Intercepts>;

/// The `characteristicGraph` of A, or its `sturmianGraph`.
std::shared_ptr<const ShadingGraph> shadingOf(const AutomatonQuestion& question, WordClass wordClass,
                                              Budget& budget);

/// The measure is enclosed to `precision`, unless that takes more than about `mostIntervals` intervals.
MeasuredSlopes slopesFor(const AutomatonQuestion& question, const SlopeQuery& query,
                         const Rational& precision, Budget& budget, std::size_t mostIntervals = SIZE_MAX);

/// For the directed words of all sequences over `set`, or of a class's valid ones.
std::shared_ptr<const ConeGraph> triangleOf(const AutomatonQuestion& question, const SubstitutionSet& set,
                                            Budget& budget);

}  // namespace sadic
