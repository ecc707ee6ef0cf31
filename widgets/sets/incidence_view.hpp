#pragma once

#include "core/deciding/sets/properties.hpp"
#include "widgets/common/figure_view.hpp"

namespace sadic {

/// The incidence matrix of a substitution, with a column for each image. Of a large one, the upper left
/// corner.
class IncidenceView : public FigureView {
  Q_OBJECT

 public:
  explicit IncidenceView(QWidget* parent = nullptr);

  void setMatrix(IncidenceMatrix matrix, const Alphabet& alphabet);
  const IncidenceMatrix& matrix() const { return matrix_; }

  void paintFigure(QPainter& painter, const Theme& theme) const override;

 private:
  std::size_t shown() const;
  void measure();

  IncidenceMatrix matrix_;
  Alphabet alphabet_;
  QSize cell_;
};

}  // namespace sadic
