#pragma once

#include <QRectF>
#include <optional>

#include "widgets/common/figure_view.hpp"

namespace sadic {

/// A view of the plane that pans and zooms. It keeps its content fitted until the user moves it.
class GraphCanvas : public FigureView {
  Q_OBJECT

 public:
  explicit GraphCanvas(QWidget* parent = nullptr);

  void fit() { fitAtLeast(0); }
  void zoomBy(double factor);
  double zoom() const { return zoom_; }
  QPointF toScreen(QPointF point) const { return point * zoom_ + origin_; }
  QPointF toPlane(QPointF point) const { return (point - origin_) / zoom_; }

  QSize sizeHint() const override;
  QSize minimumSizeHint() const override;

 signals:
  void viewMoved();

 protected:
  virtual QRectF contentBounds() const = 0;
  /// The height of what is written along the bottom, which fitting leaves free.
  virtual int footerHeight() const { return 0; }

  /// As `fit`, but text keeps this share of its usual size; of a picture too wide for that, the left end
  /// shows.
  void fitAtLeast(double share);
  bool isFitted() const { return fitted_; }
  /// Stops fitting, so that the picture stays put when the content or the size changes.
  void holdView() { fitted_ = false; }
  void panBy(QPointF pixels);
  /// Pans as little as will show that part of the plane.
  void reveal(const QRectF& box);
  /// Zooms in far enough to read text.
  void showCloseUp(QPointF centre);
  QRectF visibleArea() const { return {toPlane({0, 0}), toPlane(QPointF(width(), height()))}; }
  void enterPlane(QPainter& painter) const;
  /// The room left for a line of text beside the zoom buttons.
  QRect footerArea() const;
  void paintFooter(QPainter& painter, const QString& text, const QColor& colour, const Theme& theme) const;
  static std::optional<QPointF> arrowDirection(const QKeyEvent& event);

  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  double naturalZoom() const;
  void zoomAbout(QPointF pixel, double factor);
  void setView(double zoom, QPointF origin);

  double zoom_ = 1;
  QPointF origin_;
  bool fitted_ = true;
  double leastShare_ = 0;
  std::optional<QPointF> grip_;
  QWidget* buttons_;
};

}  // namespace sadic
