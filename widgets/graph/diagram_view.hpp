#pragma once

#include "widgets/common/job.hpp"
#include "widgets/graph/diagram_picture.hpp"
#include "widgets/graph/graph_canvas.hpp"
#include "widgets/graph/graph_painter.hpp"

namespace sadic {

/// A diagram to look at and click on, of which a subclass makes the picture. All numbers of states and edges
/// in the public part are those of the given diagram.
class DiagramView : public GraphCanvas {
  Q_OBJECT

 public:
  using GraphCanvas::GraphCanvas;

  /// Null shows nothing. The old picture stays until the new one is ready.
  void setDiagram(std::shared_ptr<const Diagram> diagram);
  virtual void setHighlight(GraphHighlight highlight) = 0;

  /// Null until the picture of the given diagram is ready.
  std::shared_ptr<const DiagramPicture> picture() const { return isUpToDate() ? picture_ : nullptr; }
  /// What is drawn, with its layout; null likewise.
  std::shared_ptr<const Diagram> shownDiagram() const;
  /// In the numbers of the picture.
  const GraphHighlight& lit() const { return lit_; }
  bool isLayingOut() const { return job().isRunning(); }
  /// Says that only a part is shown, or why the layout is a simple one. It is written under the picture.
  QString message() const;

  /// Where to click; (−1, −1) for what is not shown.
  QPoint statePoint(std::size_t state) const;
  QPoint edgePoint(std::size_t edge) const;

  void paintFigure(QPainter& painter, const Theme& theme) const override;

 signals:
  void stateClicked(std::size_t state);
  void edgeClicked(std::size_t edge);
  void laidOut();

 protected:
  /// A state, or one of the edges that leave it, by its number in the picture.
  struct Spot {
    std::size_t state;
    std::optional<std::size_t> edge;
    bool operator==(const Spot&) const = default;
  };

  virtual const JobBase& job() const = 0;
  /// Starts on the picture of `diagram()`, or stops if that is null.
  virtual void followDiagram() = 0;
  virtual void activate(Spot spot);

  const std::shared_ptr<const Diagram>& diagram() const { return diagram_; }
  bool isUpToDate() const { return picture_ && picture_->source == diagram_; }
  /// The last picture, even if it is of another diagram.
  const std::shared_ptr<const DiagramPicture>& lastPicture() const { return picture_; }
  void setPicture(std::shared_ptr<const DiagramPicture> picture);
  void setLit(GraphHighlight lit);
  const std::optional<Spot>& cursorSpot() const { return cursor_; }
  void placeCursor(std::optional<Spot> spot) { cursor_ = spot; }
  /// Of the copies of a state, the one that the last of `litEdges` leads to, or else the one that was
  /// clicked.
  std::optional<std::size_t> placeOf(std::size_t state, const std::vector<std::size_t>& litEdges) const;
  std::optional<Spot> spotAt(QPointF pixel) const;

  QRectF contentBounds() const override;
  int footerHeight() const override;
  void paintOverlay(QPainter& painter, const Theme& theme) const override;
  bool event(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;

 private:
  QString describe(Spot spot) const;
  void moveCursorTo(Spot spot);

  std::shared_ptr<const Diagram> diagram_;
  std::shared_ptr<const DiagramPicture> picture_;
  GraphHighlight lit_;
  std::optional<Spot> cursor_;
  std::optional<Spot> hover_;
  std::optional<QPointF> pressedAt_;
  bool cursorShown_ = false;
};

}  // namespace sadic
