#include "widgets/theorems/truth_line_view.hpp"

#include <QPainter>
#include <algorithm>

namespace sadic {

void TruthLineView::setTruth(std::shared_ptr<const TruthLine> truth) {
  truth_ = std::move(truth);
  setLine({truth_, &truth_->line});
}

void TruthLineView::paintFigure(QPainter& painter, const Theme& theme) const {
  constexpr int stripes = 6;
  SlopeLineView::paintFigure(painter, theme);
  if (!truth_) return;
  const QRectF area = areaOf(truth_->line.shades.view);
  const std::vector<bool>& mixed = truth_->mixed;
  const double pixel = area.width() / static_cast<double>(mixed.size());
  const double height = area.height() / stripes;
  for (auto from = std::ranges::find(mixed, true); from != mixed.end();) {
    const auto to = std::find(from, mixed.end(), false);
    const QRectF top(area.left() + pixel * static_cast<double>(from - mixed.begin()), area.top(),
                     pixel * static_cast<double>(to - from), height);
    for (int stripe = 0; stripe < stripes; ++stripe) {
      painter.fillRect(top.translated(0, stripe * height) & QRectF(plot()),
                       stripe % 2 == 0 ? theme.accept : theme.reject);
    }
    from = std::find(to, mixed.end(), true);
  }
}

}  // namespace sadic
