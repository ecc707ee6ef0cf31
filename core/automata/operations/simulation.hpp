#pragma once

#include <optional>

#include "core/automata/automaton.hpp"
#include "core/base/bits.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// Direct simulation: q simulates p if it can answer each transition of p with one on the same letter, whose
/// priority is at least as good and whose target simulates the other's. It then accepts all that p does.
class Simulation {
 public:
  /// Nothing if the automaton is too large for this to take a fraction of a second.
  static std::optional<Simulation> of(const Automaton& automaton, Budget& budget);

  bool simulates(State q, State p) const { return hasBit(&related_[p * width_], q); }

 private:
  using Arrivals = std::vector<std::vector<Transition>>;

  explicit Simulation(std::size_t states) : width_(widthFor(states)), related_(states * width_, UINT64_MAX) {}
  /// The states that have an answer to `move`.
  Bits answering(const Transition& move, const Arrivals& arrivals, std::size_t& steps) const;
  /// Only `candidates` can simulate p. Tells whether that is news.
  bool keepOnly(const Bits& candidates, State p);

  std::size_t width_;
  Bits related_;  ///< For each state, a row of the states that may simulate it.
};

/// Merges the states that simulate each other, and drops each transition that a sibling outdoes.
Automaton prunedBy(const Simulation& simulation, const Automaton& automaton, Budget& budget);

}  // namespace sadic
