#include "widgets/slopes/term_table.hpp"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <algorithm>

#include "core/base/error.hpp"
#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"
#include "widgets/common/theme.hpp"

namespace sadic {
namespace {

bool isInTail(const std::optional<Terms>& terms, std::size_t index) {
  return terms && !terms->loop.empty() && index >= terms->stem.size();
}

}  // namespace

TermTable::TermTable(QWidget* parent) : QTableWidget(2, 0, parent) {
  setAccessibleName(tr("Quotients and Ostrowski digits"));
  setVerticalHeaderLabels({tr("quotient aₙ"), tr("digit bₙ")});
  setSelectionMode(SingleSelection);
  setEditTriggers(AnyKeyPressed | DoubleClicked | SelectedClicked | EditKeyPressed);
  setTabKeyNavigation(false);
  setHorizontalScrollMode(ScrollPerPixel);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
    header->setSectionResizeMode(QHeaderView::Fixed);
    header->setHighlightSections(false);
    header->setMinimumSectionSize(fontMetrics().height());
  }
  followFont(this, [this](const QFontMetrics& metrics) {
    horizontalHeader()->setFixedHeight(metrics.height() + 2);
    verticalHeader()->setDefaultSectionSize(metrics.height() + 5);
    for (int column = 0; column < columnCount(); ++column) fitColumn(column);
  });
  connect(this, &QTableWidget::itemChanged, this, &TermTable::takeEdit);
}

QSize TermTable::sizeHint() const {
  return {12 * fontMetrics().height(), horizontalHeader()->maximumHeight() + verticalHeader()->length() +
                                           horizontalScrollBar()->sizeHint().height() + 2 * frameWidth()};
}

QTableWidgetItem& TermTable::setCell(Row row, int column, const QString& text, bool repeats) {
  if (item(row, column) == nullptr) setItem(row, column, new QTableWidgetItem);
  QTableWidgetItem& cell = *item(row, column);
  cell.setText(text);
  cell.setData(Qt::UserRole, text);
  cell.setTextAlignment(Qt::AlignCenter);
  const QColor tint(128, 140, 160, 36);  // Translucent, so that it suits a theme that is chosen later.
  cell.setBackground(repeats ? tint : QBrush());
  cell.setData(Qt::ForegroundRole, {});
  cell.setData(Qt::FontRole, {});
  cell.setToolTip(repeats ? tr("In the tail that repeats") : QString());
  return cell;
}

void TermTable::fitColumn(int column) {
  const QFontMetrics metrics = fontMetrics();
  int widest = 0;
  for (const Row row : {Quotients, Digits}) {
    const QString text = item(row, column)->text();
    widest = std::max(widest, metrics.horizontalAdvance(text.size() < 2 ? "00" : text));
  }
  setColumnWidth(column, widest + metrics.height() * 3 / 4);
}

void TermTable::setWord(const SlopeSummary& word) {
  const QScopedValueRollback filling(isFilling_, true);
  const int count = static_cast<int>(word.rows.size());
  // A rational slope gets an empty column, in which to go on.
  setColumnCount(word.rows.size() < SlopeSummary::mostRows ? count + 1 : count);
  for (int column = 0; column < columnCount(); ++column) {
    const bool exists = column < count;
    setCell(Quotients, column, exists ? qt(abbreviated(word.rows[column].term.quotient)) : QString(),
            isInTail(word.quotients, column));
    QTableWidgetItem& digit =
        setCell(Digits, column, exists ? qt(abbreviated(word.rows[column].term.digit)) : QString(),
                isInTail(word.digits, column));
    fitColumn(column);
    if (!word.illegalDigit || word.illegalDigit->index != static_cast<std::size_t>(column)) continue;
    QFont marked = font();
    marked.setBold(true);
    marked.setUnderline(true);
    digit.setFont(marked);
    digit.setBackground(themeOf(palette()).error);
    digit.setForeground(themeOf(palette()).background);
    digit.setToolTip(plainToolTip(qt(word.illegalDigit->rule)));
    clearSelection();  // It would hide the mark.
    scrollToItem(&digit);
  }
}

void TermTable::takeEdit(QTableWidgetItem* cell) {
  const QString before = cell->data(Qt::UserRole).toString();
  if (isFilling_ || cell->text() == before) return;
  try {
    const Integer term = parseNatural(cell->text().toStdString());
    if (cell->row() == Quotients && term == 0) throw InputError("a quotient is at least 1");
    if (cell->row() == Quotients) emit quotientEdited(cell->column(), term);
    if (cell->row() == Digits) emit digitEdited(cell->column(), term);
  } catch (const InputError& error) {
    cell->setText(before);
    emit refused(qt(error.cause()));
  }
}

}  // namespace sadic
