#pragma once

#include <set>

#include "core/formats/edge_index.hpp"
#include "widgets/graph/diagram_picture.hpp"
#include "widgets/graph/graph_painter.hpp"

namespace sadic {

/// What a tree needs to know of a whole diagram. It takes linear time, and so is made in the background.
struct TreeSource {
  TreeSource(std::shared_ptr<const Diagram> whole, const TextRuler& textRuler, Budget& budget);

  /// Whether it is drawn as a leaf: one of the sinks that are named accept and reject.
  bool isSink(State state) const;
  double nameWidth(State state) const;
  QString labelOf(std::size_t edge) const;

  std::shared_ptr<const Diagram> diagram;
  TextRuler ruler;
  EdgeIndex index;
  std::vector<State> initial;
  double widestName = 0;
  double widestLabel = 0;
};

/// A diagram unfolded from left to right: each node is a copy of a state, with one child for each of its
/// edges. A node keeps its place for as long as it is there.
class UnfoldedTree {
 public:
  /// Unfolded along the edges of `path`, with a shortcut such as λ₀⁵ beside each long power if `powers`.
  UnfoldedTree(std::shared_ptr<const TreeSource> source, const GraphHighlight& path, bool powers);

  /// Unfolds whatever `path` needs besides.
  void follow(const GraphHighlight& path) { unfoldAlong(path, false); }
  bool canUnfold(std::size_t node) const;
  void unfold(std::size_t node) { unfold(node, std::nullopt, {}); }
  /// Removes all that hangs from a node. Later nodes get new numbers.
  void fold(std::size_t node);

  /// Its states are the nodes.
  DiagramPicture picture() const;
  /// The nodes and edges of the picture that lie on `path`.
  GraphHighlight placesOf(const GraphHighlight& path) const;

 private:
  struct Node {
    State state;
    std::size_t column = 0;
    int row = 0;
    std::optional<std::size_t> parent;
    std::vector<std::size_t> steps;  ///< The edges that lead here from the parent; several for a power.
    bool unfolded = false;
  };
  /// Wide enough for all that can come to stand in it.
  struct Column {
    double left = 0;
    double width = 0;
    std::optional<std::set<State>> possible;  ///< Missing if they are too many to follow.
    std::set<int> rows;
  };
  struct PathWalk;

  void unfoldAlong(const GraphHighlight& path, bool powers);
  std::vector<std::size_t> powerFrom(std::size_t edge, const std::set<std::size_t>& lit) const;
  /// The child by `ahead`, or by `power` if there is one, goes in the node's own row where that is free.
  void unfold(std::size_t node, std::optional<std::size_t> ahead, const std::vector<std::size_t>& power);
  void addColumn(const std::vector<std::size_t>& power);
  QString labelOf(const std::vector<std::size_t>& steps) const;
  void addState(DiagramPicture& picture, std::size_t node) const;
  void addEdge(DiagramPicture& picture, std::size_t node, std::vector<std::string>& labels) const;

  std::shared_ptr<const TreeSource> source_;
  std::vector<Node> nodes_;  ///< The roots first, and each node after its parent.
  std::vector<Column> columns_;
};

}  // namespace sadic
