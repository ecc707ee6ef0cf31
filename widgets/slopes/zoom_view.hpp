#pragma once

#include "core/analysis/slopes/word_map.hpp"
#include "widgets/common/figure_view.hpp"

namespace sadic {

/// A picture over the slopes from 0 to 1, and perhaps the intercepts, that zooms and pans exactly. The
/// triangle of frequencies lies in the same unit square.
class ZoomView : public FigureView {
  Q_OBJECT

 public:
  /// Each level divides the width by 2 or 2.5, and three of them by 10.
  static constexpr int deepestLevel = 300;

  /// What is in view, in the screen's own pixels.
  MapView view() const;
  int level() const { return level_; }
  /// Zooms in on the chosen word, or else on the middle.
  void zoomTo(int level);
  void setChosen(std::optional<WordPoint> point);

  /// Where the coloured part lies.
  virtual QRect plot() const = 0;
  QPointF pointOf(const Rational& slope, const Rational& intercept) const;

 signals:
  void viewChanged();
  /// The user points at a word of this pixel.
  void picked(const sadic::Range& slopes, const sadic::Range& intercepts);
  void pickingEnded();

 protected:
  ZoomView(Qt::Orientations axes, QWidget* parent);
  const std::optional<WordPoint>& chosen() const { return chosen_; }
  /// That of the top left corner of the pixel.
  WordPoint valueAt(QPoint point) const;
  /// Where an earlier view lies now; empty if the zoom has changed too much to show it.
  QRectF areaOf(const MapView& earlier) const;
  void paintAxes(QPainter& painter, const Theme& theme) const;

  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  bool showsChosen() const;
  void moveTo(int level, const WordPoint& anchor, QPoint at);
  void pick(QPoint point);

  Qt::Orientations axes_;
  int level_ = 0;
  Range slopes_;
  Range intercepts_;
  std::optional<WordPoint> chosen_;
  std::optional<WordPoint> grabbed_;  ///< While panning.
  int wheelAngle_ = 0;
};

}  // namespace sadic
