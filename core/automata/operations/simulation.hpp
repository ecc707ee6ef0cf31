#pragma once

#include <optional>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// Direct simulation: q simulates p if it can answer each transition of p with one on the same letter, whose
/// priority is at least as good and whose target simulates the other's. It then accepts all that p does.
class Simulation {
 public:
  /// Nothing if the automaton is too large for this to take a fraction of a second.
  static std::optional<Simulation> of(const Automaton& automaton, Budget& budget);

  bool simulates(State q, State p) const {
    return (related_[p * width_ + q / bitsInAWord] >> q % bitsInAWord & 1) != 0;
  }

 private:
  using Bits = std::uint64_t;
  using Arrivals = std::vector<std::vector<Transition>>;
  static constexpr std::size_t bitsInAWord = 64;

  explicit Simulation(std::size_t states)
      : width_(states / bitsInAWord + 1), related_(states * width_, ~Bits{0}) {}
  /// The states that have an answer to `move`.
  std::vector<Bits> answering(const Transition& move, const Arrivals& arrivals, std::size_t& steps) const;
  /// Only `candidates` can simulate p. Tells whether that is news.
  bool keepOnly(const std::vector<Bits>& candidates, State p);

  std::size_t width_;
  std::vector<Bits> related_;  ///< For each state, a row of the states that may simulate it.
};

/// Merges the states that simulate each other, and drops each transition that a sibling outdoes.
Automaton prunedBy(const Simulation& simulation, const Automaton& automaton, Budget& budget);

}  // namespace sadic
