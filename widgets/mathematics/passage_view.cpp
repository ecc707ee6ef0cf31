#include "widgets/mathematics/passage_view.hpp"

#include "widgets/common/text.hpp"

namespace sadic {

PassageView::PassageView(const QString& accessibleName, QWidget* parent) : QTextBrowser(parent) {
  setAccessibleName(accessibleName);
  setFrameShape(QFrame::NoFrame);
  setOpenLinks(false);
  setTabChangesFocus(true);
  document()->setDocumentMargin(10);
}

void PassageView::setPassage(const Passage& passage, bool hasClaim) {
  constexpr qsizetype longestBlock = 20'000;  // Laying out more would hold the window up.
  QString html;
  for (const MathBlock& block : passage) {
    QString text = qt(block.prose.text);
    if (text.size() > longestBlock) text = text.left(longestBlock) + tr(" … (copy the answer for the rest)");
    text = text.toHtmlEscaped().replace("^ω", "<sup>ω</sup>");
    if (hasClaim && &block == passage.data()) text = "<b>" + text + "</b>";
    const bool isItem = block.kind == MathBlock::Kind::Item;
    html += QString("<p style='line-height: 125%; margin: 0 0 %1px %2px'>")
                .arg(isItem ? 5 : 9)
                .arg(isItem ? 28 : 0);
    html += text + "</p>";
  }
  setHtml(html);
}

}  // namespace sadic
