#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

// Since λ_i(γ) = i · ρ_i(γ), both L_i and R_i can lead from the table h to the table h ∘ ρ_i. A state of B is
// then one *point* for each letter a: a table, and where A stands in it if the word's first letter is a.
namespace sadic {

using PointNumber = std::uint32_t;
/// The points from which no word of the class, and every word of the class, is accepted.
inline constexpr PointNumber rejectingPoint = 0;
inline constexpr PointNumber acceptingPoint = 1;
/// As the bits of an `Outcome`, for a point that is known to be open unless it is a sink.
inline unsigned outcomeOfPoint(PointNumber point) { return point <= acceptingPoint ? point + 1 : 3; }

/// What follows from one point, which is far less to explore than the states of B. The point for the letter
/// a speaks of the sequences whose first L is L_a. Its first d edges are the points, for each letter, after
/// that L_a; with R, its next d edges are the point itself after each R_i.
struct PointMachine {
  std::size_t degree = 0;
  std::vector<PointNumber> initial;  ///< For each letter.
  std::vector<PointNumber> targets;

  /// Has the sinks alone.
  explicit PointMachine(std::size_t edges) : degree(edges), targets(edges, rejectingPoint) {
    targets.resize(2 * edges, acceptingPoint);
  }
  std::size_t size() const { return targets.size() / degree; }
  PointNumber next(PointNumber point, std::size_t edge) const { return targets[point * degree + edge]; }
};

/// Afterwards, two points for the same letter give all valid sequences the same verdicts only if they are
/// equal.
PointMachine minimised(const PointMachine& machine, Budget& budget);

}  // namespace sadic
