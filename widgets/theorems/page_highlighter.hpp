#pragma once

#include <QSyntaxHighlighter>

class QTextEdit;

namespace sadic {

/// Sets the keywords and the comments of logic with addition apart, in the colours of the editor's theme.
class PageHighlighter : public QSyntaxHighlighter {
 public:
  /// The editor owns it.
  explicit PageHighlighter(QTextEdit* editor);

 protected:
  void highlightBlock(const QString& text) override;
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  QTextEdit* editor_;
};

}  // namespace sadic
