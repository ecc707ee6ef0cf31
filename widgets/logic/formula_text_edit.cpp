#include "widgets/logic/formula_text_edit.hpp"

#include <QFontDatabase>
#include <QTextBlock>
#include <algorithm>

#include "widgets/common/mistake.hpp"
#include "widgets/common/theme.hpp"

namespace sadic {
FormulaTextEdit::FormulaTextEdit(QWidget* parent) : QPlainTextEdit(parent) {
  QFont fixed;
  fixed.setFamily(QFontDatabase::systemFont(QFontDatabase::FixedFont).family());
  fixed.setStyleHint(QFont::Monospace);
  setFont(fixed);
  setTabChangesFocus(true);
  setAccessibleName(tr("Formula"));
}

void FormulaTextEdit::underline(const std::optional<Place>& place) {
  setExtraSelections(place ? mistakeIn(*document(), *place, themeOf(palette()))
                           : QList<QTextEdit::ExtraSelection>());
}

QSize FormulaTextEdit::minimumSizeHint() const {
  return {16 * fontMetrics().averageCharWidth(), 3 * fontMetrics().height()};
}

QSize FormulaTextEdit::sizeHint() const {
  return {48 * fontMetrics().averageCharWidth(), 6 * fontMetrics().height()};
}

}  // namespace sadic
