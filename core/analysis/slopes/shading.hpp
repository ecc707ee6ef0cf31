#pragma once

#include <array>

#include "core/deciding/classes/verdict_automaton.hpp"

// A path of indices 0 and 1 leads down the Stern–Brocot tree from (0/1, 1/1), 0 going left. The graphs
// here follow such paths through B, and know what lies below each of their nodes.
namespace sadic {

/// What holds of all the words in a region. Shades are joined by `|`.
enum Shade : std::uint8_t { NoShade = 0, Accepted = 1, Rejected = 2, Unresolved = Accepted | Rejected };

struct ShadingGraph {
  std::vector<std::array<State, 2>> next;
  /// `Unresolved` exactly if both verdicts occur below the node.
  std::vector<Shade> shades;
  /// The length of the cycle that repeating an index brings the node back by, or 0 if it never does.
  std::vector<std::array<std::uint32_t, 2>> periods;

  bool isOpen(State node) const { return shades[node] == Unresolved; }
  State after(State node, Letter index, Integer steps) const;
};

/// The graph of a machine over the two indices. Its sinks have their shades, and the other nodes `NoShade`.
/// Every path with both indices infinitely often must end in a sink.
ShadingGraph shadingGraphOf(std::vector<std::array<State, 2>> next, std::vector<Shade> shades);

/// For characteristic words. The nodes are the states of B. With `through`, a word counts as accepted
/// when its path passes through that state.
ShadingGraph characteristicGraph(const VerdictAutomaton& machine, std::optional<State> through = {});

/// For all Sturmian words, which `machine` must be over. Node 2q + a is state q with the knowledge that
/// the rest of the word starts with a. An Ostrowski sequence takes λ_i if a = i, and ρ_i otherwise.
ShadingGraph sturmianGraph(const VerdictAutomaton& machine, std::optional<State> through = {});

}  // namespace sadic
