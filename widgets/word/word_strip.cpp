#include "widgets/word/word_strip.hpp"

#include <QHelpEvent>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "widgets/common/font_follower.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

WordStrip::WordStrip(QWidget* parent) : FigureView(parent) {
  setAccessibleName(tr("The word and the run of A"));
  followFont(this, [this](const QFontMetrics&) { measureCells(); });
}

void WordStrip::setPage(std::shared_ptr<const StripPage> page, const QString& message) {
  page_ = std::move(page);
  message_ = message;
  measureCells();
  setAccessibleDescription(chosen_ ? describe(*chosen_) : message_);
}

void WordStrip::setStateNames(QStringList names) {
  if (names == stateNames_) return;
  stateNames_ = std::move(names);
  measureCells();
}

void WordStrip::setMarks(StripMarks marks) {
  marks_ = std::move(marks);
  update();
}

void WordStrip::setChosen(const std::optional<Integer>& position) {
  if (position == chosen_) return;
  chosen_ = position;
  if (chosen_) reveal(*chosen_);
  setAccessibleDescription(chosen_ ? describe(*chosen_) : message_);
  update();
}

void WordStrip::step(long letters) {
  const Integer position = chosen_ ? Integer(*chosen_ + letters) : first_;
  emit positionChosen(position < 0 ? Integer(0) : position);
}

void WordStrip::reveal(const Integer& position, std::size_t length) {
  const std::size_t cells = cellsInView();
  if (position >= first_ && position + length <= first_ + cells) return;
  scrollTo(position - std::min(cells / 4, cells - std::min(cells, length)));
}

void WordStrip::scrollTo(Integer first) {
  if (first < 0) first = 0;
  if (first == first_) return;
  first_ = std::move(first);
  update();
  emit scrolled();
}

/// The width does not depend on the page, so that cells keep still while the word goes by.
void WordStrip::measureCells() {
  const QFontMetricsF metrics(font());
  double widest = 0;
  for (const QString& name : stateNames_.mid(std::max<qsizetype>(0, stateNames_.size() - 200))) {
    widest = std::max(widest, metrics.horizontalAdvance(name));
  }
  if (page_) {
    if (!page_->isDeterministic)
      widest *= 0.85 * static_cast<double>(std::min<qsizetype>(stateNames_.size(), 4)) + 0.8;
    for (const std::string& name : page_->alphabet.names()) {
      widest = std::max(widest, metrics.horizontalAdvance(qt(name)));
    }
  }
  const std::size_t before = cellsInView();
  cellWidth_ = std::round(std::clamp(widest + 0.7 * unit(), 1.5 * unit(), 5 * unit()));
  update();
  if (cellsInView() != before) emit scrolled();
}

double WordStrip::gutter() const {
  return fontMetrics().horizontalAdvance(tr("reachable")) + 0.3 * unit() + std::round(cellWidth_ / 2);
}

std::size_t WordStrip::columns() const {
  return static_cast<std::size_t>(std::max(1.0, (width() - gutter() - 2) / cellWidth_));
}

std::size_t WordStrip::lines() const {
  return static_cast<std::size_t>(std::max(1.0, height() / (lineHeight() + 0.5 * unit())));
}

QSize WordStrip::sizeForWidth(int width) const {
  const double inLine = std::floor(std::max(1.0, (width - gutter() - 2) / cellWidth_));
  const double wholeLines = std::max(1.0, std::floor(static_cast<double>(cellsInView()) / inLine));
  return {width, static_cast<int>(std::ceil(wholeLines * (lineHeight() + 0.5 * unit())))};
}

QRectF WordStrip::letterRect(std::size_t cell) const {
  const std::size_t line = cell / columns();
  const double pitch = height() / static_cast<double>(lines());
  const double top = static_cast<double>(line) * pitch + (pitch - lineHeight()) / 2;
  return {gutter() + static_cast<double>(cell % columns()) * cellWidth_, std::round(top + 1.3 * unit()),
          cellWidth_, std::round(1.2 * unit())};
}

std::optional<std::size_t> WordStrip::cellAt(QPointF point) const {
  if (!page_ || !rect().contains(point.toPoint())) return std::nullopt;
  const std::size_t line =
      std::min(lines() - 1,
               static_cast<std::size_t>(std::max(0.0, point.y()) * static_cast<double>(lines()) / height()));
  // A state stands half a cell before the letter that it reads.
  const bool isOnState = point.y() > letterRect(line * columns()).bottom();
  const double column = (point.x() - gutter()) / cellWidth_ + (isOnState ? 0.5 : 0);
  if (column < 0 || column >= static_cast<double>(columns())) return std::nullopt;
  return line * columns() + static_cast<std::size_t>(column);
}

std::optional<std::size_t> WordStrip::indexOf(const Integer& position) const {
  if (!page_) return std::nullopt;
  const Integer index = position - page_->excerpt.from;
  if (index < 0 || index >= page_->excerpt.letters.size()) return std::nullopt;
  return index.get_ui();
}

std::vector<bool> WordStrip::litCells() const {
  std::vector<bool> lit(cellsInView());
  if (!page_ || marks_.factor.empty()) return lit;
  const Word& letters = page_->excerpt.letters;
  std::vector<bool> isInside(letters.size());
  for (auto at = letters.begin();; ++at) {
    at = std::search(at, letters.end(), marks_.factor.begin(), marks_.factor.end());
    if (at == letters.end()) break;
    std::fill_n(isInside.begin() + (at - letters.begin()), marks_.factor.size(), true);
  }
  for (std::size_t cell = 0; cell < lit.size(); ++cell) {
    const std::optional<std::size_t> index = indexOf(first_ + cell);
    lit[cell] = index && isInside[*index];
  }
  return lit;
}

QString WordStrip::namesOf(std::span<const State> states) const {
  constexpr std::size_t most = 40;
  QStringList names;
  for (const State state : states.first(std::min(states.size(), most))) {
    names.append(stateNames_.value(state, QString::number(state)));
  }
  if (states.size() > most) names.append("…");
  return names.join(',');
}

QString WordStrip::describe(const Integer& position) const {
  const std::optional<std::size_t> index = indexOf(position);
  if (!index) return {};
  const RunExcerpt& excerpt = page_->excerpt;
  const QString start =
      tr("Position %1: the letter %2")
          .arg(qt(abbreviated(position)), qt(page_->alphabet.name(excerpt.letters[*index])));
  if (!page_->hasRun()) return start + '.';
  const std::vector<State>& states = excerpt.reachable[*index];
  if (states.empty()) return tr("%1, which no run reaches.").arg(start);
  if (page_->isDeterministic) return tr("%1, read in state %2.").arg(start, namesOf(states));
  const QString reachable = tr("%1; reachable before it: %2").arg(start, namesOf(states).replace(',', ", "));
  if (excerpt.accepting.empty()) return reachable + '.';
  return tr("%1; the accepting run is in %2.").arg(reachable, namesOf({&excerpt.accepting[*index], 1}));
}

QSize WordStrip::sizeHint() const { return {40 * fontMetrics().height(), minimumSizeHint().height()}; }

QSize WordStrip::minimumSizeHint() const {
  return {10 * fontMetrics().height(), static_cast<int>(std::ceil(lineHeight()))};
}

bool WordStrip::event(QEvent* event) {
  if (event->type() != QEvent::ToolTip) return FigureView::event(event);
  const auto* help = static_cast<QHelpEvent*>(event);
  const std::optional<std::size_t> cell = cellAt(help->pos());
  QToolTip::showText(help->globalPos(), cell ? plainToolTip(describe(first_ + *cell)) : QString(), this);
  return true;
}

void WordStrip::keyPressEvent(QKeyEvent* event) {
  const auto line = static_cast<long>(columns());
  const auto screen = static_cast<long>(cellsInView());
  switch (event->key()) {
    case Qt::Key_Left:
      return step(-1);
    case Qt::Key_Right:
      return step(1);
    case Qt::Key_Up:
      return step(-line);
    case Qt::Key_Down:
      return step(line);
    case Qt::Key_PageUp:
      return step(-screen);
    case Qt::Key_PageDown:
      return step(screen);
    case Qt::Key_Home:
      return emit positionChosen(0);
    default:
      FigureView::keyPressEvent(event);
  }
}

void WordStrip::mousePressEvent(QMouseEvent* event) {
  if (event->button() == Qt::LeftButton) drag_ = Drag{event->position().x(), first_};
}

void WordStrip::mouseMoveEvent(QMouseEvent* event) {
  if (!drag_) return;
  const long cells = std::lround((drag_->x - event->position().x()) / cellWidth_);
  drag_->hasMoved |= cells != 0;
  scrollTo(drag_->first + cells);
}

void WordStrip::mouseReleaseEvent(QMouseEvent* event) {
  const bool isClick = drag_ && !drag_->hasMoved;
  drag_.reset();
  if (const std::optional<std::size_t> cell = cellAt(event->position()); isClick && cell) {
    emit positionChosen(first_ + *cell);
  }
}

void WordStrip::wheelEvent(QWheelEvent* event) {
  constexpr int anglePerCell = 24;
  wheelRest_ -= event->angleDelta().x() + event->angleDelta().y();
  scrollTo(first_ + wheelRest_ / anglePerCell);
  wheelRest_ %= anglePerCell;
}

void WordStrip::resizeEvent(QResizeEvent* /*event*/) { emit scrolled(); }

}  // namespace sadic
