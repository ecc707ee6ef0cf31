#pragma once

#include "core/deciding/classes/table_stepper.hpp"

namespace sadic {

/// What follows from one point, which is far less to minimise than the states of B. The point for the letter
/// a speaks of the sequences whose first L is L_a. Its first d edges are the points, for each letter, after
/// that L_a; with R, its next d edges are the point itself after each R_i. Nodes 0 and 1 are the two sink
/// points.
struct PointMachine {
  std::size_t degree = 0;
  std::vector<std::uint32_t> initial;  ///< For each letter.
  std::vector<std::uint32_t> targets;

  /// Has the sinks alone.
  explicit PointMachine(std::size_t edges) : degree(edges), targets(edges, rejectingPoint) {
    targets.resize(2 * edges, acceptingPoint);
  }
  std::size_t size() const { return targets.size() / degree; }
  std::uint32_t next(std::uint32_t node, std::size_t edge) const { return targets[node * degree + edge]; }
};

/// Afterwards, two points for the same letter give all valid sequences the same verdicts only if they are
/// equal.
PointMachine minimised(const PointMachine& machine, Budget& budget);

}  // namespace sadic
