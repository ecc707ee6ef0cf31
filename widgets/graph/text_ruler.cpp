#include "widgets/graph/text_ruler.hpp"

#include <QFontMetricsF>
#include <algorithm>

namespace sadic {

QFont graphFont(QFont font) {
  font.setPixelSize(graphTextSize);
  font.setHintingPreference(QFont::PreferNoHinting);
  return font;
}

TextRuler::TextRuler(const QFont& font) {
  const QFontMetricsF metrics(graphFont(font));
  for (char16_t character = u' '; character < 127; ++character)
    asciiWidths_[character] = static_cast<float>(metrics.horizontalAdvance(QChar(character)));
}

double TextRuler::width(char16_t character) const {
  if (character < asciiWidths_.size()) return asciiWidths_[character];
  const QChar wide(character);
  if (wide.category() == QChar::Number_Other) return 0.65 * asciiWidths_['0'];
  if (character == u'⁻') return 0.65 * asciiWidths_['0'];
  if (character >= 0x2000) return graphTextSize;
  return asciiWidths_[wide.isUpper() ? 'O' : 'p'];
}

QSizeF TextRuler::size(const QString& text) const {
  QSizeF size(0, graphLineHeight);
  double line = 0;
  for (const QChar character : text) {
    line = character == u'\n' ? 0 : line + width(character.unicode());
    if (character == u'\n') size.rheight() += graphLineHeight;
    size.setWidth(std::max(size.width(), line));
  }
  return size;
}

}  // namespace sadic
