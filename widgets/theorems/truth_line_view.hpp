#pragma once

#include "widgets/slopes/slope_line_view.hpp"

namespace sadic {

/// The line of slopes of a sentence whose verdict may depend on the far tail of the quotients.
struct TruthLine {
  SlopeLine line;
  std::vector<bool> mixed;  ///< For each pixel, whether every interval in it holds both verdicts.
};

/// A line of slopes that is striped in both colours where no zoom would part them.
class TruthLineView : public SlopeLineView {
 public:
  using SlopeLineView::SlopeLineView;

  void setTruth(std::shared_ptr<const TruthLine> truth);
  const std::shared_ptr<const TruthLine>& truth() const { return truth_; }

  void paintFigure(QPainter& painter, const Theme& theme) const override;

 private:
  std::shared_ptr<const TruthLine> truth_;
};

}  // namespace sadic
