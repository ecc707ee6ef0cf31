#pragma once

#include <array>

#include "widgets/slopes/shade_picture.hpp"
#include "widgets/slopes/zoom_view.hpp"

namespace sadic {

/// The triangle of the frequencies of three letters, as `shadeTriangle` colours it.
class TriangleView : public ZoomView {
  Q_OBJECT

 public:
  explicit TriangleView(QWidget* parent = nullptr);

  /// The names of the left, the right and the top corner.
  void setCorners(std::array<QString, 3> corners);
  /// A map of an earlier view is shown where it lies in this one.
  void setMap(std::shared_ptr<const WordMap> map, bool hasHoles);
  const std::shared_ptr<const WordMap>& map() const { return verdicts_.map(); }

  QRect plot() const override;
  void paintFigure(QPainter& painter, const Theme& theme) const override;

 private:
  void paintCorners(QPainter& painter, const Theme& theme) const;

  std::array<QString, 3> corners_;
  ShadePicture verdicts_{ShadePicture::Kind::Verdicts};
};

}  // namespace sadic
