#pragma once

#include <memory>

#include "core/deciding/classes/point_machine.hpp"

namespace sadic {

/// The work on tables, with the scratch memory of one thread. Tables are opaque, and equal if their words
/// are.
class TableStepper {
 public:
  virtual ~TableStepper() = default;

  /// Makes the table of A current, and returns A's initial point.
  virtual PointNumber loadAutomaton() = 0;
  /// `table` must stay alive until the next `load`.
  virtual void load(std::span<const std::uint32_t> table) = 0;
  virtual PointNumber move(PointNumber point, Letter letter) = 0;

  /// Appends to `out` the current table, composed with ρ_i if `i` is given, cut down to what `points` need
  /// and simplified in ways that keep the verdict on every Arnoux-Rauzy word. Renames `points` to match.
  virtual void emitTable(std::optional<Letter> i, std::span<PointNumber> points,
                         std::vector<std::uint32_t>& out) = 0;
};

/// Tries at most that many sets of states to show that a point accepts every word. It may thus miss some,
/// which `settleFairComponents` makes up for.
std::unique_ptr<TableStepper> buchiStepper(const Automaton& buchi, std::size_t mostSubsets, Budget& budget);

}  // namespace sadic
