#pragma once

#include "core/addition/sturmian/tails.hpp"

namespace sadic::addition::sturmian {

/// The types of `Tails`, split by the states from which the run of one more machine succeeds.
struct Refinement {
  std::vector<Type> parents;
  std::vector<Type> before;  ///< That of type t and symbol s is at t · symbols + s.
  /// For each type, its parent and then a bit for each state.
  Interner<std::uint64_t> rows;
  /// The components of the machine in which a run can put off its success for ever.
  std::vector<std::vector<State>> delays;

  bool succeeds(Type type, State state) const { return hasBit(rows[type].subspan(1).data(), state); }
};

/// Finds exactly the parts that hold a tail.
///
/// A tail that takes every path of a circuit lets each run succeed that can. Start from one such tail in each
/// circuit of types, and put symbols in front. By compactness every tail then has a path through the parts
/// found, but the path may claim successes that never come. The run that waits for one stays in a circuit of
/// the product with the machine. A tail of that circuit gives a part that claims less, and so on until there
/// is none.
Refinement refine(const Tails& tails, const TailMachine& machine, Budget& budget);

/// Reverses a table like `Refinement::before`, among the nodes from `first` on. Those are numbered from 0.
TypeGraph graphOfTypes(const std::vector<Type>& types, const std::vector<Type>& before, std::size_t first);

}  // namespace sadic::addition::sturmian
