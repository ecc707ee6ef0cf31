#pragma once

#include <memory>

#include "core/analysis/slopes/stern_brocot.hpp"
#include "core/questions/slope_summary.hpp"
#include "widgets/common/figure_view.hpp"

namespace sadic {

/// A picture of one slope and intercept, in which both can be moved and a letter can be chosen.
class WordGeometryView : public FigureView {
  Q_OBJECT

 public:
  void setWord(std::shared_ptr<const SlopeSummary> word, const Alphabet& alphabet);
  void setPosition(const std::optional<Integer>& position);
  const std::optional<Integer>& position() const { return position_; }

 signals:
  void slopePicked(const sadic::Range& slopes);
  void interceptPicked(const sadic::Range& intercepts);
  void pickingEnded();
  void positionPicked(const sadic::Integer& position);

 protected:
  explicit WordGeometryView(QWidget* parent);
  /// Null until there is one.
  const SlopeSummary* word() const { return word_.get(); }
  QString letterName(Letter letter) const;
  void pickSlope(double slope);
  void pickIntercept(double intercept);
  static void paintHandle(QPainter& painter, QPointF place, const Theme& theme);

  void mouseReleaseEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  std::shared_ptr<const SlopeSummary> word_;
  Alphabet alphabet_;
  std::optional<Integer> position_;
};

}  // namespace sadic
