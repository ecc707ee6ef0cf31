#pragma once

#include <QPixmap>

#include "widgets/editor/draft_shapes.hpp"
#include "widgets/editor/hints.hpp"
#include "widgets/graph/graph_canvas.hpp"

namespace sadic {

class LabelField;

/// Where an automaton is drawn. A gesture shows a draft while it lasts, and ends in one `edited` signal.
class DrawingCanvas : public GraphCanvas {
  Q_OBJECT

 public:
  explicit DrawingCanvas(QWidget* parent = nullptr);
  ~DrawingCanvas() override;

  /// Its states must have positions. Another diagram than the present one ends any gesture.
  void setDiagram(const Diagram& diagram);
  const Diagram& diagram() const { return drawing_.diagram; }
  const GraphShapes& shapes() const { return drawing_.shapes; }
  const Picks& picks() const { return drawing_.picks; }
  void pick(Picks picks);
  void setLitStates(std::vector<std::size_t> states);
  void setSnapping(bool snapping);

  /// Makes an edit. Edits in a row with the same non-empty `mergeKey` are one undo step.
  void commit(Diagram diagram, Picks picks, const QString& undoText, const QString& mergeKey = {});
  /// Beside the picked state, or where the context menu was opened.
  void addState();
  /// Starts an edge at the picked state; the arrow keys or the mouse then choose its target.
  void beginEdge();
  void addLoop();
  /// Opens the name of the picked state, or the letters of the picked edge.
  void editLabel();
  /// Keeps what has been typed, and drops any other unfinished gesture.
  void endGesture();
  void cancelGesture();
  bool isAiming() const { return aimSource_.has_value(); }

  /// Shown under the drawing until the next edit or pick.
  void setNote(const QString& note);
  /// The line under the drawing: a note, hints, or what can be done now.
  QString status() const;

  QPoint statePoint(std::size_t state) const { return toScreen(shapes().states[state].centre()).toPoint(); }
  QPoint edgePoint(std::size_t edge) const { return toScreen(shapes().edges[edge].curve.at(0.5)).toPoint(); }

  void paintFigure(QPainter& painter, const Theme& theme) const override;

 signals:
  void edited(const Diagram& diagram, const QString& undoText, const QString& mergeKey);
  /// The picks or the diagram changed.
  void changed();
  void menuRequested(QPoint globalPosition);

 protected:
  QRectF contentBounds() const override { return drawing_.shapes.bounds; }
  int footerHeight() const override { return footerArea().height() * 3 / 4; }
  void paintOverlay(QPainter& painter, const Theme& theme) const override;
  bool event(QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;

 private:
  enum class Part { Nothing, State, Rim, Edge, Label };
  struct Hit {
    Part part = Part::Nothing;
    std::size_t number = 0;
    bool isOfEdge() const { return part == Part::Edge || part == Part::Label; }
    bool operator==(const Hit&) const = default;
  };
  /// What stays still in a large drawing is painted once, and kept while all of this stays the same.
  struct StillKey {
    QRectF area;
    QSize pixels;
    QColor ink;
    GraphHighlight lit;
    GraphMask omitted;
    bool operator==(const StillKey&) const = default;
  };

  // drawing_canvas.cpp
  void adopt(Diagram diagram);
  void showDraft(Draft draft);
  void finishDraft();
  void dropGesture();
  void typeLetters(Draft draft, std::size_t edge);
  void warnOfNewLetters(const QString& text);
  void aimAt(State target);
  QPointF placeForState() const;
  std::optional<State> onlyState() const;
  std::optional<std::size_t> onlyEdge() const;
  // drawing_input.cpp
  Hit hitAt(QPointF pixel) const;
  static Picks picksOf(Hit hit);
  void beginDrag(Qt::KeyboardModifiers modifiers);
  void keyWhileAiming(QKeyEvent* event);
  void pickTowards(QPointF direction, bool extend);
  void pickNext(int step);
  void nudge(QPointF direction, bool finely);
  void nudgeLabels(QPointF step);
  // drawing_paint.cpp
  QString advice() const;
  void paintGrid(QPainter& painter, const Theme& theme) const;
  void paintStill(QPainter& painter, const Theme& theme, const GraphHighlight& lit,
                  const GraphMask& still) const;

  Drawing drawing_;
  DrawingHints hints_;
  std::optional<Draft> draft_;
  std::optional<DraftShapes> draftShapes_;
  mutable StillKey stillKey_;
  mutable QPixmap stillLayer_;
  LabelField* field_;
  Drag drag_;
  std::optional<QPointF> pressedAt_;
  std::optional<QPointF> menuPlace_;
  std::optional<State> aimSource_;
  Hit pressed_;
  Hit hover_;
  std::size_t lastPickedState_ = 0;
  int pickCount_ = 0;  ///< Tells one run of nudges from the next.
  std::vector<std::size_t> litStates_;
  QString note_;
  bool snapping_ = true;
};

}  // namespace sadic
