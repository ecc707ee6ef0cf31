#pragma once

#include <QPolygonF>
#include <array>
#include <memory>

#include "core/analysis/slopes/rauzy_fractal.hpp"
#include "widgets/common/figure_view.hpp"

namespace sadic {

struct RauzyFractal {
  Alphabet alphabet;
  std::vector<RauzyPoint> points;
};

/// One dot for each prefix of a word over three letters, in the colour of the next letter.
class RauzyFractalView : public FigureView {
  Q_OBJECT

 public:
  explicit RauzyFractalView(QWidget* parent = nullptr);

  void setFractal(std::shared_ptr<const RauzyFractal> fractal);
  const std::shared_ptr<const RauzyFractal>& fractal() const { return fractal_; }
  void setPosition(const std::optional<Integer>& position);
  void paintFigure(QPainter& painter, const Theme& theme) const override;

 signals:
  void positionPicked(const sadic::Integer& position);

 protected:
  void mousePressEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  QTransform toScreen() const;

  std::shared_ptr<const RauzyFractal> fractal_;
  std::array<QPolygonF, 3> pieces_;
  QRectF bounds_;
  std::optional<Integer> position_;
};

}  // namespace sadic
