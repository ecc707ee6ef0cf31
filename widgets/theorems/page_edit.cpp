#include "widgets/theorems/page_edit.hpp"

#include <QAbstractTextDocumentLayout>
#include <QApplication>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QMap>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTextBlock>
#include <algorithm>

#include "widgets/common/mistake.hpp"
#include "widgets/common/theme.hpp"
#include "widgets/logic/formula_text_edit.hpp"
#include "widgets/theorems/page_highlighter.hpp"

namespace sadic {
namespace {

constexpr double pageMargin = 12;
constexpr double noteGap = 3;
constexpr QMarginsF notePadding(7, 1, 7, 1);
constexpr int noteFlags = Qt::TextWordWrap;

QString markedText(const PageNote& note) {
  constexpr qsizetype longest = 400;
  const QString mark = note.kind == PageNote::Kind::True    ? "✓ "
                       : note.kind == PageNote::Kind::False ? "✗ "
                                                            : "";
  return mark + (note.text.size() > longest ? note.text.left(longest) + "…" : note.text);
}

/// The ink and the fill.
std::pair<QColor, QColor> coloursOfNote(PageNote::Kind kind, const Theme& theme) {
  switch (kind) {
    case PageNote::Kind::True:
      return {theme.ink, theme.acceptFill};
    case PageNote::Kind::False:
      return {theme.ink, theme.rejectFill};
    case PageNote::Kind::Finding:
      return {theme.ink, theme.openFill};
    case PageNote::Kind::Mistake:
      return {theme.error, Qt::transparent};
    case PageNote::Kind::Waiting:
      break;
  }
  return {theme.faintInk, Qt::transparent};
}

bool isUndoOrRedo(const QKeyEvent& key) {
  return key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo);
}

}  // namespace

PageEdit::PageEdit(QWidget* parent) : QTextEdit(parent) {
  QFont fixed;
  fixed.setFamily(QFontDatabase::systemFont(QFontDatabase::FixedFont).family());
  fixed.setStyleHint(QFont::Monospace);
  setFont(fixed);
  setFrameShape(QFrame::NoFrame);
  setAcceptRichText(false);
  setTabChangesFocus(true);
  setUndoRedoEnabled(false);
  document()->setDocumentMargin(pageMargin);
  new PageHighlighter(this);
  connect(this, &QTextEdit::textChanged, this, &PageEdit::followText);
}

void PageEdit::showText(const QString& text) {
  if (text == text_) return;
  const qsizetype sameEnd =
      std::mismatch(text.rbegin(), text.rend(), text_.crbegin(), text_.crend()).first - text.rbegin();
  const qsizetype sameStart = std::ranges::mismatch(text, std::as_const(text_)).in1 - text.begin();
  const bool isEdit = 2 * (sameStart + sameEnd) > text.size();
  const int scrolled = verticalScrollBar()->value();
  {
    const QScopedValueRollback arranging(isArranging_, true);
    text_ = text;
    setPlainText(text);
  }
  setNotes({});
  if (!isEdit) return;
  QTextCursor cursor = textCursor();
  cursor.setPosition(std::min(static_cast<int>(std::max(sameStart, text.size() - sameEnd)),
                              document()->characterCount() - 1));
  verticalScrollBar()->setValue(scrolled);
  setTextCursor(cursor);
}

void PageEdit::followText() {
  if (isArranging_ || toPlainText() == text_) return;
  text_ = toPlainText();
  makeRoom();
  emit edited(text_);
}

std::size_t PageEdit::cursorOffset() const {
  return static_cast<std::size_t>(toPlainText().left(textCursor().position()).toUtf8().size());
}

void PageEdit::setNotes(QList<PageNote> notes) {
  notes_ = std::move(notes);
  const auto startOf = [this](std::size_t line) {
    return QTextCursor(
        document()->findBlockByNumber(std::min(static_cast<int>(line), document()->blockCount()) - 1));
  };
  anchors_.clear();
  QList<ExtraSelection> mistakes;
  QString spoken;
  for (const PageNote& note : std::as_const(notes_)) {
    anchors_.append({startOf(note.firstLine), startOf(note.lastLine)});
    if (note.place) mistakes += mistakeIn(*document(), *note.place, themeOf(palette()));
    if (note.isChosen) spoken = note.text;
  }
  setExtraSelections(mistakes);
  setAccessibleDescription(spoken);
  makeRoom();
}

QFont PageEdit::noteFont() const {
  QFont plain = font();
  plain.setFamily(QApplication::font().family());
  plain.setStyleHint(QFont::AnyStyle);
  return plain;
}

double PageEdit::noteIndent() const { return pageMargin + fontMetrics().horizontalAdvance("  "); }

QSizeF PageEdit::sizeOf(const PageNote& note) const {
  const double room =
      viewport()->width() - noteIndent() - pageMargin - notePadding.left() - notePadding.right();
  const QRectF text =
      QFontMetricsF(noteFont()).boundingRect({0, 0, std::max(room, 40.0), 1e6}, noteFlags, markedText(note));
  return (text.size() + QSizeF(1, 0)).grownBy(notePadding);
}

/// The notes lie in the margins under their lines.
void PageEdit::makeRoom() {
  const QScopedValueRollback arranging(isArranging_, true);
  QMap<int, double> margins;
  for (qsizetype i = 0; i < notes_.size(); ++i)
    margins[anchors_[i].last.blockNumber()] += sizeOf(notes_[i]).height() + 2 * noteGap;
  for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
    QTextBlockFormat format = block.blockFormat();
    if (format.bottomMargin() == margins.value(block.blockNumber())) continue;
    format.setBottomMargin(margins.value(block.blockNumber()));
    QTextCursor(block).setBlockFormat(format);
  }
  // The last line has no margin of its own.
  QTextFrameFormat frame = document()->rootFrame()->frameFormat();
  const double bottom = pageMargin + margins.value(document()->blockCount() - 1);
  if (frame.bottomMargin() != bottom) {
    frame.setBottomMargin(bottom);
    document()->rootFrame()->setFrameFormat(frame);
  }
  viewport()->update();
}

void PageEdit::paintEvent(QPaintEvent* event) {
  QTextEdit::paintEvent(event);
  const Theme theme = themeOf(palette());
  QPainter painter(viewport());
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(0, -verticalScrollBar()->value());
  painter.setFont(noteFont());
  const auto boundsOf = [this](const QTextCursor& line) {
    return document()->documentLayout()->blockBoundingRect(line.block());
  };
  double taken = 0;
  for (qsizetype i = 0; i < notes_.size(); ++i) {
    const PageNote& note = notes_[i];
    const QRectF box(QPointF(noteIndent(), std::max(taken, boundsOf(anchors_[i].last).bottom()) + noteGap),
                     sizeOf(note));
    taken = box.bottom() + noteGap;
    const auto [ink, fill] = coloursOfNote(note.kind, theme);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(box, 5, 5);
    painter.setBrush(theme.highlight);
    if (note.isChosen)
      painter.drawRoundedRect(QRectF(QPointF(3, boundsOf(anchors_[i].first).top()), QPointF(6, box.bottom())),
                              1.5, 1.5);
    painter.setPen(ink);
    painter.drawText(box - notePadding, noteFlags, markedText(note));
  }
}

void PageEdit::resizeEvent(QResizeEvent* event) {
  QTextEdit::resizeEvent(event);
  if (!isArranging_) makeRoom();
}

bool PageEdit::event(QEvent* event) {
  if (event->type() == QEvent::ShortcutOverride && isUndoOrRedo(*static_cast<QKeyEvent*>(event))) {
    event->ignore();
    return false;
  }
  const bool isHandled = QTextEdit::event(event);
  if (event->type() == QEvent::FontChange && !notes_.isEmpty()) makeRoom();
  return isHandled;
}

void PageEdit::keyPressEvent(QKeyEvent* event) {
  // A line break within a block would have no margin.
  if (event->matches(QKeySequence::InsertLineSeparator) && !isReadOnly()) return insertPlainText("\n");
  QTextEdit::keyPressEvent(event);
}

}  // namespace sadic
