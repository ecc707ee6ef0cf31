#pragma once

#include "core/analysis/slopes/shading.hpp"
#include "core/analysis/slopes/stern_brocot.hpp"

// From a place in a picture to a word, and to the part of the Stern–Brocot tree that is in view.
namespace sadic {

/// A short continued fraction, such as `[0;2,3,(1)]`, for an irrational slope inside the range.
std::string slopeInside(const Range& range);
/// The shortest decimal in [low, high).
std::string decimalInside(const Range& range);

/// The state of B that the path of λ down to this fraction of the tree leads to.
State stateAt(const VerdictAutomaton& machine, const Rational& fraction);

struct TreeNode {
  Range slopes;
  Rational fraction;  ///< Its mediant.
  Shade shade;
  int level;
  std::size_t parent;  ///< Its own place, for the root.
  bool skipsNodes;     ///< Whether nodes that are out of view lie between it and its parent.
};

/// The first `levels` levels of the nodes whose fractions are in view. Parents come first.
std::vector<TreeNode> treeIn(const ShadingGraph& graph, const Range& view, int levels, Budget& budget);

}  // namespace sadic
