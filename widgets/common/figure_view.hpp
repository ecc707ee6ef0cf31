#pragma once

#include <QWidget>
#include <algorithm>

#include "widgets/common/theme.hpp"

namespace sadic {

/// A view that is a picture. One function paints it on screen and into SVG, PDF and PNG.
class FigureView : public QWidget {
  Q_OBJECT

 public:
  explicit FigureView(QWidget* parent = nullptr);

  /// Paints into (0, 0) – `figureSize()`, on the theme's background. Focus rings, hover marks and other
  /// things that do not belong in a paper go into `paintOverlay`.
  virtual void paintFigure(QPainter& painter, const Theme& theme) const = 0;
  virtual QSize figureSize() const { return size(); }
  /// The size to give the view for a figure of that width.
  virtual QSize sizeForWidth(int width) const { return {width, std::min(height(), width * 3 / 4)}; }

  /// A stale picture is dimmed.
  void setStale(bool stale);
  bool isStale() const { return stale_; }

 protected:
  virtual void paintOverlay(QPainter& /*painter*/, const Theme& /*theme*/) const {}
  void paintEvent(QPaintEvent* event) override;

 private:
  bool stale_ = false;
};

}  // namespace sadic
