#pragma once

#include <memory>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

// Since λ_i(γ) = i · ρ_i(γ), both L_i and R_i can lead from the table h to the table h ∘ ρ_i. A state of B is
// then a table and, for each letter a, the *point* where A stands if the first letter is a. Many states share
// one table, which is computed and simplified once.
namespace sadic {

/// A state of a table, or for a nondeterministic A a set of them.
using TablePoint = std::uint32_t;
/// The points from which no word of the class, and every word of the class, is accepted.
inline constexpr TablePoint rejectingPoint = 0;
inline constexpr TablePoint acceptingPoint = 1;
/// As the bits of an `Outcome`, for a point that is known to be open unless it is a sink.
inline unsigned outcomeOfPoint(TablePoint point) { return point <= acceptingPoint ? point + 1 : 3; }

/// The work on tables, with the scratch memory of one thread. Tables are opaque, and equal if their words
/// are.
class TableStepper {
 public:
  virtual ~TableStepper() = default;

  /// Makes the table of A current, and returns A's initial point.
  virtual TablePoint loadAutomaton() = 0;
  /// `table` must stay alive until the next `load`.
  virtual void load(std::span<const std::uint32_t> table) = 0;
  virtual TablePoint move(TablePoint point, Letter letter) = 0;

  /// Appends to `out` the current table, composed with ρ_i if `i` is given, cut down to what `points` need
  /// and simplified in ways that keep the verdict on every Arnoux-Rauzy word. Renames `points` to match.
  virtual void emitTable(std::optional<Letter> i, std::span<TablePoint> points,
                         std::vector<std::uint32_t>& out) = 0;
};

/// Null if the automaton is not deterministic, or if a state and a priority do not fit in 32 bits.
std::unique_ptr<TableStepper> deterministicStepper(const Automaton& automaton, Budget& budget);
/// Tries at most that many sets of states to show that a point accepts every word. It may thus miss some,
/// which `settleFairComponents` makes up for.
std::unique_ptr<TableStepper> buchiStepper(const Automaton& buchi, std::size_t mostSubsets, Budget& budget);

}  // namespace sadic
