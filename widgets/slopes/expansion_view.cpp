#include "widgets/slopes/expansion_view.hpp"

#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <algorithm>
#include <numeric>

#include "core/words/mechanical_word.hpp"
#include "core/words/substitution_set.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

QStringList expansionHeadings() {
  return {"n",
          ExpansionView::tr("quotient aₙ"),
          ExpansionView::tr("digit bₙ"),
          ExpansionView::tr("convergent pₙ/qₙ"),
          ExpansionView::tr("error qₙη − pₙ"),
          ExpansionView::tr("directs")};
}

QString exponentText(const Integer& count) {
  if (count == 1) return {};
  if (count >= 1'000'000) return "^(" + qt(abbreviated(count)) + ")";
  QString text;
  for (const char digit : count.get_str()) text += QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[digit - '0'];
  return text;
}

}  // namespace

ExpansionView::ExpansionView(QWidget* parent) : FigureView(parent), scrollBar_(new QScrollBar(this)) {
  setAccessibleName(tr("Table of quotients and digits"));
  setMinimumHeight(static_cast<int>(5 * rowHeight()));
  scrollBar_->setAccessibleName(tr("Rows of the table"));
  connect(scrollBar_, &QScrollBar::valueChanged, this, [this] { update(); });
}

void ExpansionView::setWord(const std::shared_ptr<const SlopeSummary>& word) {
  const Alphabet names = substitutionsOf(WordClass::Sturmian, Alphabet()).displayNames();
  isRational_ = word->isRational;
  rows_.clear();
  Integer steps = 0;
  for (const auto& [term, p, q, error] : word->rows) {
    const Integer first = steps;
    QStringList powers;
    for (const LetterPower& power : isRational_ ? PackedWord() : powersOfTerm(term, rows_.size())) {
      powers.append(qt(names.name(power.letter)) + exponentText(power.count));
      steps += power.count;
    }
    rows_.push_back(
        {{QString::number(rows_.size() + 1), qt(abbreviated(term.quotient)), qt(abbreviated(term.digit)),
          qt(abbreviated(p) + " / " + abbreviated(q)), qt(error), powers.join(' ')},
         {first, steps}});
  }
  columnWidths_.clear();
  for (const QString& heading : expansionHeadings()) {
    int widest = fontMetrics().horizontalAdvance(heading);
    for (const Row& row : rows_) {
      widest = std::max(
          widest, fontMetrics().horizontalAdvance(row.cells[static_cast<qsizetype>(columnWidths_.size())]));
    }
    columnWidths_.push_back(widest + fontMetrics().height());
  }
  current_ = -1;
  fitScrollBar();
  update();
}

void ExpansionView::setSteps(const std::optional<Steps>& steps) {
  steps_ = steps;
  for (int row = rowCount() - 1; row >= 0; --row) {
    if (isLit(row) && (row == 0 || !isLit(row - 1))) scrollTo(current_ = row);
  }
  update();
}

bool ExpansionView::isLit(int row) const {
  const Steps& own = rows_[row].steps;
  return steps_ && std::max(own.first, steps_->first) < std::min(own.second, steps_->second);
}

double ExpansionView::rowHeight() const { return fontMetrics().height() + 3; }

int ExpansionView::visibleRows() const { return std::max(1, static_cast<int>(height() / rowHeight() - 2.5)); }

QRectF ExpansionView::rowArea(int row) const {
  return {0, (2.5 + row - scrollBar_->value()) * rowHeight(), 1.0 * width() - scrollBar_->width(),
          rowHeight()};
}

void ExpansionView::fitScrollBar() {
  const int top = static_cast<int>(2.5 * rowHeight());
  const int thickness = scrollBar_->sizeHint().width();
  scrollBar_->setGeometry(width() - thickness, top, thickness, height() - top);
  scrollBar_->setRange(0, std::max(0, rowCount() - visibleRows()));
  scrollBar_->setPageStep(visibleRows());
}

void ExpansionView::scrollTo(int row) {
  scrollBar_->setValue(std::clamp(scrollBar_->value(), row + 1 - visibleRows(), row));
}

void ExpansionView::paintSequence(QPainter& painter, const Theme& theme) const {
  const QFontMetricsF metrics(font());
  QRectF box(metrics.height() / 2, 0.25 * rowHeight(), 0, rowHeight());
  const auto put = [&](const QString& text, const QColor& fill) {
    box = {box.right() + 2, box.top(), metrics.horizontalAdvance(text) + 6, box.height()};
    painter.fillRect(box, fill);
    painter.drawText(box, Qt::AlignCenter, text);
  };
  painter.setPen(theme.faintInk);
  put(isRational_ ? tr("The slope is rational: its word is periodic, not Sturmian.")
                  : tr("Directive sequence"),
      theme.background);
  if (isRational_) return;
  // It starts far enough on for the current row to be seen.
  const auto widthOf = [&](int row) { return metrics.horizontalAdvance(rows_[row].cells.back()) + 8; };
  int first = std::max(current_, 0);
  for (double used = box.right() + widthOf(first) + 4 * metrics.height(); first > 0; --first) {
    used += widthOf(first - 1);
    if (used > width()) break;
  }
  if (first > 0) put("…", theme.background);
  for (int row = first; row < rowCount() && box.right() + widthOf(row) + 1.5 * metrics.height() < width();
       ++row) {
    painter.setPen(isLit(row) ? theme.highlight : theme.ink);
    if (!rows_[row].cells.back().isEmpty())
      put(rows_[row].cells.back(), isLit(row) ? theme.highlightFill : theme.surface);
  }
  painter.setPen(theme.faintInk);
  put("…", theme.background);
}

void ExpansionView::paintCells(QPainter& painter, const QRectF& area, const QStringList& cells) const {
  const double scale = std::min(1.6, area.width() / std::reduce(columnWidths_.begin(), columnWidths_.end()));
  double x = area.left() + fontMetrics().height() / 2.0;
  for (qsizetype column = 0; column < cells.size(); ++column) {
    const double span = scale * columnWidths_[column];
    painter.drawText(QRectF(x, area.top(), span, area.height()), Qt::AlignVCenter,
                     fontMetrics().elidedText(cells[column], Qt::ElideMiddle, static_cast<int>(span) - 4));
    x += span;
  }
}

void ExpansionView::paintFigure(QPainter& painter, const Theme& theme) const {
  if (rows_.empty()) return;
  paintSequence(painter, theme);
  const int first = scrollBar_->value();
  const QRectF heading = rowArea(first - 1);
  painter.setPen(theme.faintInk);
  paintCells(painter, heading, expansionHeadings());
  for (int row = first; row < std::min(rowCount(), first + visibleRows() + 1); ++row) {
    painter.fillRect(rowArea(row), isLit(row)     ? theme.highlightFill
                                   : row % 2 == 0 ? theme.surface
                                                  : theme.background);
    if (isLit(row)) painter.fillRect(QRectF(rowArea(row).topLeft(), QSizeF(3, rowHeight())), theme.highlight);
    painter.setPen(theme.ink);
    paintCells(painter, rowArea(row), rows_[row].cells);
  }
  painter.setPen(theme.grid);
  painter.drawLine(heading.bottomLeft(), heading.bottomRight());
}

void ExpansionView::pickRow(int row) {
  if (row < 0 || row >= rowCount()) return;
  scrollTo(current_ = row);
  emit stepsPicked(rows_[row].steps);
}

void ExpansionView::mousePressEvent(QMouseEvent* event) {
  const double below = event->position().y() - rowArea(scrollBar_->value()).top();
  if (below >= 0) pickRow(scrollBar_->value() + static_cast<int>(below / rowHeight()));
}

void ExpansionView::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up) {
    pickRow(current_ + (event->key() == Qt::Key_Down ? 1 : -1));
  } else {
    FigureView::keyPressEvent(event);
  }
}

void ExpansionView::wheelEvent(QWheelEvent* event) {
  QCoreApplication::sendEvent(scrollBar_, event);
  event->accept();
}

void ExpansionView::resizeEvent(QResizeEvent* /*event*/) { fitScrollBar(); }

}  // namespace sadic
