#pragma once

#include <QStringList>
#include <array>
#include <optional>
#include <vector>

#include "widgets/common/figure_view.hpp"

namespace sadic {

/// The solutions of a statement in one or two variables whose values are below a bound.
struct SmallSolutions {
  using Values = std::array<int, 2>;  ///< The second is 0 if there is one variable.

  QStringList variables;
  int bound = 1;
  std::vector<Values> points;  ///< In lexicographic order.
};

/// For one variable, a staircase that rises at each solution. For two, a grid.
class SolutionPlot : public FigureView {
  Q_OBJECT

 public:
  explicit SolutionPlot(QWidget* parent = nullptr);

  void setSolutions(SmallSolutions solutions);
  const SmallSolutions& solutions() const { return solutions_; }
  void setMarked(const std::optional<SmallSolutions::Values>& values);
  QRectF cellOf(SmallSolutions::Values values) const;

  void paintFigure(QPainter& painter, const Theme& theme) const override;

 signals:
  /// The user points at these values, be they a solution or not.
  void valuesChosen(int first, int second);

 protected:
  void keyPressEvent(QKeyEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override { mousePressEvent(event); }

 private:
  bool isGrid() const { return solutions_.variables.size() == 2; }
  QRectF frame() const;
  void choose(int first, int second);
  void paintAxes(QPainter& painter, const Theme& theme) const;
  void paintStaircase(QPainter& painter, const Theme& theme) const;

  SmallSolutions solutions_;
  std::optional<SmallSolutions::Values> marked_;
};

}  // namespace sadic
