#pragma once

#include "widgets/derived/unfolded_tree.hpp"
#include "widgets/graph/diagram_view.hpp"

namespace sadic {

/// A diagram as a tree round the lit path. A click on a dashed state unfolds it, and nothing else moves.
class TreeView : public DiagramView {
  Q_OBJECT

 public:
  explicit TreeView(QWidget* parent = nullptr);

  /// A new path starts a new tree, unless it only goes on from the last, or the user has unfolded this one.
  void setHighlight(GraphHighlight highlight) override;
  void setUsesPowers(bool uses);

 protected:
  const JobBase& job() const override { return job_; }
  void followDiagram() override;
  void activate(Spot spot) override;
  void keyPressEvent(QKeyEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;

 private:
  void plant();
  void showTree();
  void lightTree();
  void fold(std::size_t node);

  Job<TreeSource> job_;
  std::optional<UnfoldedTree> tree_;
  GraphHighlight highlight_;
  bool usesPowers_ = true;
  bool tended_ = false;  ///< Whether the user has unfolded or folded something.
};

}  // namespace sadic
