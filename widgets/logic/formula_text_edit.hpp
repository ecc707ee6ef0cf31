#pragma once

#include <QPlainTextEdit>
#include <optional>

#include "core/base/error.hpp"

namespace sadic {

/// A few lines of text, in which a mistake can be underlined.
class FormulaTextEdit : public QPlainTextEdit {
  Q_OBJECT

 public:
  explicit FormulaTextEdit(QWidget* parent = nullptr);

  /// A place past the end of its line underlines the last character. No place removes the underline.
  void underline(const std::optional<Place>& place);

  QSize minimumSizeHint() const override;
  QSize sizeHint() const override;
};

}  // namespace sadic
