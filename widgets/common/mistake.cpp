#include "widgets/common/mistake.hpp"

#include "widgets/common/theme.hpp"

namespace sadic {
namespace {

/// A place counts characters, and Qt counts UTF-16 units.
qsizetype afterCharacters(const QString& text, qsizetype offset, std::size_t count) {
  for (; count > 0 && offset < text.size(); --count) offset += text[offset].isHighSurrogate() ? 2 : 1;
  return std::min(offset, text.size());
}

}  // namespace

QList<QTextEdit::ExtraSelection> mistakeIn(QTextDocument& document, const Place& place, const Theme& theme) {
  const QString text = document.toPlainText();
  if (place.column == 0 || text.isEmpty()) return {};
  qsizetype lineStart = 0;
  for (std::size_t line = 1; line < place.line; ++line) lineStart = text.indexOf('\n', lineStart) + 1;
  qsizetype begin = afterCharacters(text, lineStart, place.column - 1);
  if (begin > 0 && (begin == text.size() || text[begin] == '\n')) --begin;
  QTextEdit::ExtraSelection mistake;
  mistake.cursor = QTextCursor(&document);
  mistake.cursor.setPosition(static_cast<int>(begin));
  mistake.cursor.setPosition(static_cast<int>(afterCharacters(text, begin, place.length)),
                             QTextCursor::KeepAnchor);
  QColor tint = theme.error;
  tint.setAlphaF(0.18F);
  mistake.format.setBackground(tint);
  mistake.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
  mistake.format.setUnderlineColor(theme.error);
  return {mistake};
}

}  // namespace sadic
