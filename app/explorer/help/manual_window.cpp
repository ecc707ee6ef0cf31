#include "app/explorer/help/manual_window.hpp"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QLineEdit>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QToolButton>
#include <QTreeWidget>

#include "app/explorer/help/manual.hpp"
#include "app/explorer/help/manual_style.hpp"
#include "widgets/common/card.hpp"
#include "widgets/common/icons.hpp"

namespace sadic {
namespace {

constexpr int pageMargin = 18;

QTreeWidgetItem* contentsItem(const QString& text, const ManualSection& section) {
  auto* item = new QTreeWidgetItem({text});
  item->setData(0, Qt::UserRole, section.address());
  return item;
}

}  // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent),
      query_(new QLineEdit),
      contents_(new QTreeWidget),
      page_(new QTextBrowser),
      back_(iconButton("back", tr("Back to the page before"))) {
  setWindowTitle(tr("Sadic manual"));
  const int unit = fontMetrics().height();
  query_->setObjectName("manualQuery");
  query_->setPlaceholderText(tr("Search the manual"));
  query_->setAccessibleName(query_->placeholderText());
  query_->addAction(iconNamed("search"), QLineEdit::LeadingPosition);
  contents_->setAccessibleName(tr("Contents"));
  contents_->setHeaderHidden(true);
  contents_->setIndentation(unit);
  contents_->setFixedWidth(17 * unit);
  page_->setAccessibleName(tr("Page of the manual"));
  page_->setOpenLinks(false);
  auto* grid = new QGridLayout(this);
  grid->addWidget(back_, 0, 0);
  grid->addWidget(query_, 0, 1);
  grid->addWidget(contents_, 1, 0, 1, 2);
  grid->addWidget(page_, 0, 2, 2, 1);
  grid->setColumnStretch(2, 1);
  resize(QSize(68 * unit, 46 * unit).boundedTo(parent->size() * 0.92));

  connect(query_, &QLineEdit::textChanged, this, &ManualWindow::listSections);
  connect(query_, &QLineEdit::returnPressed, this, [this] {
    if (QTreeWidgetItem* next = contents_->itemBelow(contents_->currentItem()))
      contents_->setCurrentItem(next);
  });
  connect(contents_, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
    if (item != nullptr && item->data(0, Qt::UserRole).isValid())
      showAddress(item->data(0, Qt::UserRole).toString());
  });
  connect(page_, &QTextBrowser::anchorClicked, this, &ManualWindow::followLink);
  connect(back_, &QToolButton::clicked, this, [this] {
    history_.removeLast();
    display();
  });
  listSections();
}

void ManualWindow::listSections() {
  contents_->clear();
  const bool isSearch = !query_->text().trimmed().isEmpty();
  contents_->setRootIsDecorated(!isSearch);
  if (isSearch) {
    for (const ManualSection* section : searchManual(query_->text())) {
      const QString place = section->level == 1 ? QString() : "\n    " + section->pageTitle;
      contents_->addTopLevelItem(contentsItem(section->heading + place, *section));
    }
    if (contents_->topLevelItemCount() == 0)
      contents_->addTopLevelItem(new QTreeWidgetItem({tr("Nothing was found.")}));
    return contents_->setCurrentItem(contents_->topLevelItem(0));
  }
  QTreeWidgetItem* page = nullptr;
  for (const ManualSection& section : manualSections()) {
    if (section.level == 1) {
      page = contentsItem(section.heading, section);
      contents_->addTopLevelItem(page);
    } else if (section.level == 2 && page != nullptr) {
      page->addChild(contentsItem(section.heading, section));
    }
  }
}

void ManualWindow::followLink(const QUrl& link) {
  const QString page = link.path().isEmpty() ? address().section('#', 0, 0) : link.path();
  if (link.isRelative() && !manualPage(page).isEmpty())
    showAddress(page + '#' + link.fragment(QUrl::FullyDecoded));
}

void ManualWindow::showAddress(const QString& address) {
  if (address != this->address()) history_ += address;
  show();
  display();
}

void ManualWindow::display() {
  if (history_.isEmpty()) return;
  back_->setEnabled(history_.size() > 1);
  const QString name = address().section('#', 0, 0);
  QTextDocument& document = *page_->document();
  document.setMarkdown(manualPage(name), QTextDocument::MarkdownDialectGitHub);
  document.setDocumentMargin(pageMargin);
  styleManualPage(document, themeOf(palette()), page_->width() - 3 * pageMargin);
  markMatches();
  int top = 0;
  for (QTextBlock block = document.begin(); block.isValid() && top == 0; block = block.next()) {
    if (block.blockFormat().headingLevel() > 1 && anchorOf(block.text()) == address().section('#', 1))
      top = qRound(document.documentLayout()->blockBoundingRect(block).top()) - pageMargin / 2;
  }
  // Asking for the last block makes Qt finish the layout, and so gives the scroll bar its range.
  const QRectF end = document.documentLayout()->blockBoundingRect(document.lastBlock());
  page_->verticalScrollBar()->setMaximum(
      std::max(0, qRound(end.bottom()) + pageMargin - page_->viewport()->height()));
  page_->verticalScrollBar()->setValue(top);

  const QSignalBlocker blocker(contents_);
  for (QTreeWidgetItemIterator item(contents_); *item != nullptr && query_->text().isEmpty(); ++item) {
    const QString own = (*item)->data(0, Qt::UserRole).toString();
    if (own == name || own == address()) contents_->setCurrentItem(*item);
  }
}

void ManualWindow::markMatches() {
  QList<QTextEdit::ExtraSelection> marks;
  QTextCharFormat format;
  format.setBackground(themeOf(palette()).highlightFill);
  for (const QString& word : query_->text().split(' ', Qt::SkipEmptyParts)) {
    if (word.size() < 2) continue;
    const QTextDocument& document = *page_->document();
    for (QTextCursor at = document.find(word); !at.isNull(); at = document.find(word, at))
      marks.append({at, format});
  }
  page_->setExtraSelections(marks);
}

void ManualWindow::resizeEvent(QResizeEvent* event) {
  QDialog::resizeEvent(event);
  if (isVisible()) display();
}

void ManualWindow::changeEvent(QEvent* event) {
  QDialog::changeEvent(event);
  if (event->type() == QEvent::PaletteChange) display();
}

}  // namespace sadic
