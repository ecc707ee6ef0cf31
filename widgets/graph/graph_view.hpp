#pragma once

#include "widgets/graph/diagram_view.hpp"

namespace sadic {

/// A diagram as a graph, laid out in the background unless it has positions. Of a huge one it shows the
/// neighbourhood of the highlight.
class GraphView : public DiagramView {
  Q_OBJECT

 public:
  static constexpr std::size_t mostStatesShown = 400;
  static constexpr std::size_t mostEdgesShown = 1600;

  explicit GraphView(QWidget* parent = nullptr);

  void setHighlight(GraphHighlight highlight) override;
  void setOptions(PictureOptions options);
  void setLayoutStyle(LayoutStyle style) { setOptions({style, options_.leaves, options_.powers}); }
  /// Whether the sinks of a large diagram are drawn as leaves; see `withLeaves`.
  void setUsesLeaves(bool uses) { setOptions({options_.style, uses, options_.powers}); }
  /// Whether the chains of a large diagram are drawn as one edge; see `withPowerEdges`.
  void setUsesPowers(bool uses) { setOptions({options_.style, options_.leaves, uses}); }

 protected:
  const JobBase& job() const override { return job_; }
  void followDiagram() override;
  void activate(Spot spot) override;

 private:
  void startLayout(std::optional<std::size_t> centre);
  void adoptLayout();
  void lightPicture();

  PictureOptions options_;
  GraphHighlight highlight_;
  Job<DiagramPicture> job_;
  std::optional<std::size_t> centre_;  ///< The state whose neighbourhood was last asked for.
};

}  // namespace sadic
