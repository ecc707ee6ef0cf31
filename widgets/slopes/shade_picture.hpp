#pragma once

#include <QImage>
#include <memory>

#include "core/analysis/slopes/word_map.hpp"
#include "widgets/common/theme.hpp"

class QPainter;

namespace sadic {

/// The image of a `WordMap`. Rejected words are hatched, so that colour alone tells nothing.
class ShadePicture {
 public:
  /// `Lit` veils the accepted pixels in the colour of what is chosen, and the unresolved ones more faintly.
  /// `Dust` is for a set too thin to be hatched: its colours are strong, and differ in lightness.
  enum class Kind { Verdicts, Lit, Dust };
  explicit ShadePicture(Kind kind) : kind_(kind) {}

  Kind kind() const { return kind_; }
  void setMap(std::shared_ptr<const WordMap> map);
  const std::shared_ptr<const WordMap>& map() const { return map_; }
  void paint(QPainter& painter, const QRectF& area, const Theme& theme) const;

 private:
  Kind kind_;
  std::shared_ptr<const WordMap> map_;
  mutable QImage image_;
  mutable bool imageIsDark_ = false;
};

/// The key to the shades in one line, which ends at the right of `area`. Returns where it starts.
double paintShadeKey(QPainter& painter, const QRectF& area, const Theme& theme, bool withLit);

/// The key with one shade a line.
void paintShadeColumn(QPainter& painter, QPointF topLeft, const Theme& theme, ShadePicture::Kind kind);

/// Fills a band with the shades of a map of one row, as shapes that stay sharp in SVG and PDF.
void paintShadeBand(QPainter& painter, const QRectF& area, const std::vector<Shade>& shades,
                    const Theme& theme);

}  // namespace sadic
