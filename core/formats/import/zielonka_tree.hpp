#pragma once

#include <span>

#include "core/base/budget.hpp"
#include "core/formats/import/condition.hpp"

namespace sadic {

/// The Zielonka tree of a condition, read as a deterministic parity automaton whose states are its
/// leaves (Casares, Colcombet and Fijalkow, "Optimal transformations of games and automata using Muller
/// conditions"). A node is a set of colours; its children are the largest subsets with the other
/// verdict. The tree can have k! leaves, so nodes grow their children only when a run comes by.
class ZielonkaTree {
 public:
  using Node = std::uint32_t;
  using Colours = std::vector<bool>;
  struct Step {
    Node leaf;
    /// A run is accepted when the least depth seen infinitely often is even, if the root accepts, and
    /// when it is odd otherwise.
    std::uint32_t depth;
  };

  /// `markings` are the sorted lists of acceptance sets that occur on edges.
  ZielonkaTree(const Condition& condition, const std::vector<std::span<const std::uint32_t>>& markings,
               Budget& budget);

  bool rootAccepts() const { return rootAccepts_; }
  Node firstLeaf() { return firstLeafBelow(0); }
  Step step(Node leaf, std::size_t marking);

 private:
  struct Vertex {
    Colours colours;
    Node parent = 0;
    std::uint32_t depth = 0;
    bool grown = false;
    Node firstChild = 0;
    std::uint32_t children = 0;
  };

  Node firstLeafBelow(Node node);
  std::vector<Colours> largestSubsets(const Colours& colours, bool verdict);
  Truths evaluate(const std::vector<Truths>& atoms);
  std::uint32_t undecidedColour() const;

  Circuit circuit_;  ///< The condition, with its colours numbered 0, 1, 2, …
  Circuit::Gate root_ = 0;
  Budget& budget_;
  std::vector<Colours> markings_;
  std::vector<Vertex> tree_;
  std::vector<Truths> gates_;
  bool rootAccepts_ = false;
};

}  // namespace sadic
