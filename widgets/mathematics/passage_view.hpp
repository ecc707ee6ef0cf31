#pragma once

#include <QTextBrowser>

#include "core/sentences/math_text.hpp"

namespace sadic {

/// Paragraphs and lists of mathematics, to read and to select. Their text is never taken for markup.
class PassageView : public QTextBrowser {
  Q_OBJECT

 public:
  explicit PassageView(const QString& accessibleName, QWidget* parent = nullptr);

  /// The first paragraph stands out if `hasClaim`.
  void setPassage(const Passage& passage, bool hasClaim = false);
};

}  // namespace sadic
