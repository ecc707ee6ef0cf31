#include "widgets/theorems/page_highlighter.hpp"

#include <QEvent>
#include <QRegularExpression>
#include <QTextEdit>

#include "widgets/common/theme.hpp"

namespace sadic {

PageHighlighter::PageHighlighter(QTextEdit* editor)
    : QSyntaxHighlighter(editor->document()), editor_(editor) {
  editor->installEventFilter(this);
}

void PageHighlighter::highlightBlock(const QString& text) {
  static const QRegularExpression token(R"("[^"]*"|(#.*)|(\b(?:def|forall|exists)\b|[∀∃]))");
  QTextCharFormat comment;
  comment.setForeground(themeOf(editor_->palette()).faintInk);
  QTextCharFormat keyword;
  keyword.setFontWeight(QFont::Bold);
  for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
    if (match.lastCapturedIndex() == 0) continue;
    setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
              match.lastCapturedIndex() == 1 ? comment : keyword);
  }
}

bool PageHighlighter::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::PaletteChange) rehighlight();
  return false;
}

}  // namespace sadic
