#pragma once

#include "core/analysis/slopes/map_cell.hpp"
#include "widgets/slopes/shade_picture.hpp"
#include "widgets/slopes/zoom_view.hpp"

namespace sadic {

/// The square of slopes and intercepts, coloured by the verdict on each Sturmian word.
class WordMapView : public ZoomView {
  Q_OBJECT

 public:
  explicit WordMapView(QWidget* parent = nullptr);

  /// A map of an earlier view is shown where it lies in this one.
  void setMap(std::shared_ptr<const WordMap> map);
  const std::shared_ptr<const WordMap>& map() const { return verdicts_.map(); }
  /// Lights the accepted pixels of `map`, or nothing.
  void setLit(std::shared_ptr<const WordMap> map);
  const std::shared_ptr<const WordMap>& lit() const { return lit_.map(); }
  /// Outlines the cell and tells its inequalities, or nothing.
  void setCell(std::optional<MapCell> cell);
  const std::optional<MapCell>& cell() const { return cell_; }

  QRect plot() const override;
  void paintFigure(QPainter& painter, const Theme& theme) const override;

 signals:
  /// The mouse or the keys point at this word, or at none.
  void pointedAt(const std::optional<sadic::WordPoint>& point);

 protected:
  void paintOverlay(QPainter& painter, const Theme& theme) const override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void leaveEvent(QEvent* event) override;

 private:
  void pointAt(const Range& slopes, const Range& intercepts);

  std::optional<MapCell> cell_;
  ShadePicture verdicts_{ShadePicture::Kind::Verdicts};
  ShadePicture lit_{ShadePicture::Kind::Lit};
};

}  // namespace sadic
