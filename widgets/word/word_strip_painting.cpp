#include <algorithm>

#include <array>
#include "widgets/common/text.hpp"
#include "widgets/word/lettering.hpp"
#include "widgets/word/word_strip.hpp"

namespace sadic {

/// One line of the strip. From the top: ruler and saturated prefix; letters; the run; and either the window
/// or the reachable states.
class WordStrip::Painting {
 public:
  Painting(const WordStrip& strip, QPainter& painter, const Theme& theme, std::size_t line)
      : strip_(strip),
        page_(*strip.page_),
        painter_(painter),
        theme_(theme),
        small_(smallerFont(strip.font())),
        columns_(strip.columns()),
        firstCell_(line * columns_),
        first_(strip.first_ + firstCell_),
        letters_(strip.letterRect(firstCell_)),
        top_(letters_.top() - 1.1 * strip.unit()),
        run_(letters_.bottom() + 0.1 * strip.unit()),
        bottom_(run_ + 1.15 * strip.unit()) {}

  void paint(const std::vector<bool>& lit) {
    paintHeadings();
    paintWindow();
    for (std::size_t column = 0; column < columns_; ++column) paintLetter(column, lit[firstCell_ + column]);
    for (std::size_t column = 0; page_.hasRun() && column < columns_; ++column) paintStates(column);
    paintUnderlines();
    paintChosen();
    paintSaturatedPrefix();
    paintRuler();
  }

 private:
  double unit() const { return strip_.unit(); }
  double width() const { return letters_.width(); }
  double edge(std::size_t column) const { return letters_.left() + static_cast<double>(column) * width(); }
  /// The column of a position, or the nearer end of the line.
  std::size_t columnOf(const Integer& position) const {
    return position <= first_              ? 0
           : position >= first_ + columns_ ? columns_
                                           : Integer(position - first_).get_ui();
  }
  double advance(const QString& text) const { return QFontMetricsF(small_).horizontalAdvance(text) + 6; }
  bool showsOneRun() const { return page_.isDeterministic || !page_.excerpt.accepting.empty(); }

  void paintHeadings() {
    const auto heading = [&](double top, double height, const QString& text) {
      writeLine(painter_, {4, top, letters_.left() - 4, height}, text, small_, theme_.faintInk,
                Qt::AlignLeft);
    };
    heading(top_, unit(), tr("position"));
    heading(letters_.top(), letters_.height(), tr("letter"));
    if (!page_.hasRun()) return;
    heading(run_, 1.1 * unit(),
            page_.isDeterministic ? tr("state")
            : showsOneRun()       ? tr("accepting")
                                  : tr("reachable"));
    if (!page_.isDeterministic && showsOneRun()) heading(bottom_, 0.9 * unit(), tr("reachable"));
  }

  void paintLetter(std::size_t column, bool isLit) {
    const QRectF box = letters_.translated(edge(column) - edge(0), 0).adjusted(0.5, 0, -0.5, 0);
    const std::optional<std::size_t> index = strip_.indexOf(first_ + column);
    if (!index) return painter_.fillRect(box, theme_.surface);
    const Letter letter = page_.excerpt.letters[*index];
    painter_.fillRect(box, isLit ? theme_.highlightFill : theme_.letterFill(letter));
    if (isLit) painter_.fillRect(box.adjusted(-0.5, box.height() - 2, 0.5, 0), theme_.highlight);
    writeLine(painter_, box, qt(page_.alphabet.name(letter)), strip_.font(), theme_.ink);
  }

  void paintStates(std::size_t column) {
    const std::optional<std::size_t> index = strip_.indexOf(first_ + column);
    if (!index) return;
    const QRectF box(edge(column) - width() / 2 + 2, run_ + 1, width() - 4, 1.1 * unit() - 2);
    const std::vector<State>& states = page_.excerpt.reachable[*index];
    const bool isChosen = strip_.chosen_ == Integer(first_ + column);
    if (states.empty()) {
      const bool justDied = *index > 0 && !page_.excerpt.reachable[*index - 1].empty();
      writeLine(painter_, box, justDied ? "✗" : "·", strip_.font(),
                justDied ? theme_.reject : theme_.faintInk);
    } else if (!showsOneRun()) {
      writeLine(painter_, box, strip_.namesOf(states), small_, isChosen ? theme_.highlight : theme_.ink);
    } else if (page_.isDeterministic) {
      paintState(box, states.front(), isChosen);
    } else {
      paintState(box, page_.excerpt.accepting[*index], isChosen);
      writeLine(painter_, {box.left(), bottom_, box.width(), 0.9 * unit()}, strip_.namesOf(states), small_,
                isChosen ? theme_.highlight : theme_.faintInk);
    }
  }

  /// A state that is known not to recur is dashed.
  void paintState(const QRectF& box, State state, bool isChosen) {
    const StripMarks& marks = strip_.marks_;
    const bool isTransient =
        marks.run && marks.run->recurring && !std::ranges::binary_search(*marks.run->recurring, state);
    const bool isLit = isChosen || (marks.states.size() == 1 && marks.states.front() == state);
    painter_.setPen(QPen(isLit ? theme_.highlight : theme_.faintInk, isChosen ? 2 : 1,
                         isTransient ? Qt::DotLine : Qt::SolidLine));
    painter_.setBrush(isChosen ? theme_.highlightFill : isTransient ? theme_.background : theme_.surface);
    painter_.drawRoundedRect(box, box.height() / 2, box.height() / 2);
    writeLine(painter_, box, strip_.namesOf({&state, 1}), small_, theme_.ink);
  }

  /// Has a tick at each end that is on this line.
  void paintBracket(double left, double right, double y, double tick, bool hasStart, bool hasEnd) {
    painter_.setPen(QPen(theme_.ink, 1.3));
    painter_.drawLine(QLineF(left, y, right, y));
    if (hasStart) painter_.drawLine(QLineF(left, y, left, y + tick));
    if (hasEnd) painter_.drawLine(QLineF(right, y, right, y + tick));
  }

  /// In a gap of the bracket if there is room, and otherwise beside it.
  QRectF paintBracketLabel(const QString& text, double left, double right, double top) {
    QRectF box(0, top, advance(text), 0.9 * unit());
    box.moveCenter({(left + right) / 2, box.center().y()});
    if (box.width() + unit() > right - left) box.moveLeft(right + 2);
    if (box.right() > strip_.width()) box.moveRight(left - 2);
    painter_.fillRect(box, theme_.background);
    writeLine(painter_, box, text, small_, theme_.ink);
    return box;
  }

  void paintWindow() {
    const std::optional<RunFacts>& facts = strip_.marks_.run;
    if (!facts || !facts->window || !facts->window->isFound) return;
    const Integer& start = facts->window->value;
    const std::size_t from = columnOf(start);
    const std::size_t to = columnOf(2 * start);
    if (from == to) return;
    const double left = edge(from) - width() / 2 + 1;
    const double right = edge(to) - width() / 2 - 1;
    paintBracket(left, right, bottom_ + 0.45 * unit(), -0.4 * unit(), start >= first_,
                 2 * start <= first_ + columns_);
    paintBracketLabel(tr("Semënov's window"), left, right, bottom_);
  }

  /// Factors that overlap are underlined at different heights, as far as there is room.
  void paintUnderlines() {
    std::array<Integer, 3> freeFrom;
    std::size_t index = 0;
    for (const auto& [start, end] : strip_.marks_.underlined) {
      auto* row =
          std::ranges::find_if(freeFrom, [&start = start](const Integer& free) { return free <= start; });
      if (row == freeFrom.end()) row = std::ranges::min_element(freeFrom);
      *row = std::max(*row, end);
      const QColor colour = index++ % 2 == 0 ? theme_.highlight : theme_.ink;
      const std::size_t from = columnOf(start);
      const std::size_t to = columnOf(end);
      if (from == to) continue;
      const double y = run_ + (0.15 + 0.3 * static_cast<double>(row - freeFrom.begin())) * unit();
      painter_.fillRect(QRectF(edge(from) + 2, y, edge(to) - edge(from) - 4, 0.18 * unit()), colour);
    }
  }

  void paintSaturatedPrefix() {
    const std::optional<Least>& prefix = strip_.marks_.saturatedPrefix;
    if (!prefix || !prefix->isFound || columnOf(prefix->value) == 0) return;
    const double right = edge(columnOf(prefix->value));
    paintBracket(edge(0), right, letters_.top() - 2, -0.35 * unit(), first_ == 0,
                 prefix->value <= first_ + columns_);
    const QString text = tr("saturated prefix");
    QRectF box(right - advance(text) - 2, top_, advance(text), 0.8 * unit());
    const bool fits = box.left() > edge(1);
    if (!fits) box = {right + 2, top_, advance("← " + text), box.height()};
    if (box.intersects(taken_.value(0))) box.moveLeft(taken_.front().right());
    writeLine(painter_, box, fits ? text : "← " + text, small_, theme_.ink);
    taken_.append(box);
  }

  void paintChosen() {
    const std::optional<Integer>& chosen = strip_.chosen_;
    if (!chosen || *chosen < first_ || *chosen >= first_ + columns_) return;
    const std::size_t column = columnOf(*chosen);
    painter_.setPen(QPen(theme_.highlight, 2));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRect(letters_.translated(edge(column) - edge(0), 0));
    paintPosition(column, qt(abbreviated(*chosen)), theme_.highlight);
  }

  void paintPosition(std::size_t column, const QString& text, const QColor& colour) {
    QRectF box(edge(column) + (width() - advance(text)) / 2, top_, advance(text), 0.8 * unit());
    box.moveLeft(std::max(edge(0) - width() / 2, std::min(box.left(), strip_.width() - box.width())));
    if (std::ranges::any_of(taken_, [&](const QRectF& other) { return other.intersects(box); })) return;
    writeLine(painter_, box, text, small_, colour);
    taken_.append(box);
  }

  /// Huge positions show their last digits, and without a chosen letter the first of them shows its size.
  void paintRuler() {
    const bool isHuge = first_ >= 10'000'000;
    for (std::size_t column = 0; column < columns_; ++column) {
      const Integer position = first_ + column;
      const unsigned long lastDigits = mpz_fdiv_ui(position.get_mpz_t(), 1000);
      if (lastDigits % 5 != 0) continue;
      const bool isShort = isHuge && !taken_.isEmpty();
      paintPosition(column,
                    isShort ? QString("…%1").arg(lastDigits, 3, 10, QChar('0')) : qt(abbreviated(position)),
                    theme_.faintInk);
    }
  }

  const WordStrip& strip_;
  const StripPage& page_;
  QPainter& painter_;
  const Theme& theme_;
  QFont small_;
  std::size_t columns_;
  std::size_t firstCell_;
  Integer first_;
  QRectF letters_;  ///< The first cell.
  double top_;
  double run_;
  double bottom_;
  QList<QRectF> taken_;  ///< By labels in the ruler.
};

void WordStrip::paintFigure(QPainter& painter, const Theme& theme) const {
  if (!page_) return writeLine(painter, rect(), message_, font(), theme.faintInk);
  const std::vector<bool> lit = litCells();
  for (std::size_t line = 0; line < lines(); ++line) Painting(*this, painter, theme, line).paint(lit);
}

}  // namespace sadic
