#pragma once

#include <memory>

#include "core/analysis/factors/factors.hpp"
#include "widgets/common/figure_view.hpp"

namespace sadic {

/// Plots of the complexity p(n) and the recurrence R(n), one above the other.
class FactorPlot : public FigureView {
  Q_OBJECT

 public:
  explicit FactorPlot(QWidget* parent = nullptr);

  /// For n = 1, 2, …
  void setCounts(std::vector<FactorCounts> counts);
  const std::vector<FactorCounts>& counts() const { return counts_; }
  /// 0 marks none.
  void setLength(std::size_t length);
  double abscissaOf(std::size_t length) const;

  QSize minimumSizeHint() const override;
  void paintFigure(QPainter& painter, const Theme& theme) const override;

 signals:
  void lengthChosen(std::size_t length);

 protected:
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override { mousePressEvent(event); }

 private:
  /// Nothing stands for infinity.
  using Series = std::vector<std::optional<Integer>>;

  QRectF frameOf(int plot) const;
  void paintPlot(QPainter& painter, const Theme& theme, int plot, const QString& title,
                 const Series& series) const;

  std::vector<FactorCounts> counts_;
  std::size_t length_ = 0;
};

}  // namespace sadic
