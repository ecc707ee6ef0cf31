#include "widgets/word/directive_line.hpp"

#include <QHelpEvent>
#include <QToolTip>
#include <algorithm>
#include <cmath>

#include "widgets/common/text.hpp"
#include "widgets/word/lettering.hpp"

namespace sadic {
namespace {

QString exponentOf(const LetterPower& power) {
  return power.count == 1 ? QString() : qt(abbreviated(power.count));
}

}  // namespace

DirectiveLine::DirectiveLine(QWidget* parent) : FigureView(parent) {
  setAccessibleName(tr("The directive sequence"));
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

QSize DirectiveLine::minimumSizeHint() const {
  return {10 * fontMetrics().height(), fontMetrics().height() + 10};
}

void DirectiveLine::setOutline(std::shared_ptr<const SequenceOutline> outline) {
  outline_ = std::move(outline);
  scroll_ = 0;
  setLitSteps(lit_);
}

void DirectiveLine::setLitSteps(const std::optional<Steps>& steps) {
  lit_ = steps;
  const std::optional<std::size_t> term = firstLit();
  if (term && (termRect(*term).left() < gutter() || termRect(*term).right() > width())) {
    scrollBy(termRect(*term).left() - width() / 2.0);
  }
  setAccessibleDescription(term ? describe(*term) : QString());
  update();
}

bool DirectiveLine::isLit(std::size_t term) const {
  const SequenceOutline::Term& shown = outline_->terms[term];
  return lit_ && lit_->first < lit_->second && lit_->first < shown.firstStep + shown.power.count &&
         shown.firstStep < lit_->second;
}

std::optional<std::size_t> DirectiveLine::firstLit() const {
  for (std::size_t term = 0; term < outline_->terms.size(); ++term) {
    if (isLit(term)) return term;
  }
  return std::nullopt;
}

void DirectiveLine::scrollBy(double pixels) {
  scroll_ = std::max(0.0, scroll_ + std::min(pixels, layOut().end + 2 * fontMetrics().height() - width()));
  update();
}

double DirectiveLine::gutter() const {
  return fontMetrics().horizontalAdvance(tr("sequence")) + 0.5 * fontMetrics().height();
}

QString DirectiveLine::settledText() const {
  if (!outline_->settled) return {};
  return outline_->settled->second == Verdict::Accept ? tr("✓ settled: accepted") : tr("✗ settled: rejected");
}

DirectiveLine::Layout DirectiveLine::layOut() const {
  const QFontMetricsF metrics(font());
  const QFontMetricsF small(smallerFont(font()));
  constexpr double gap = 2;
  Layout layout;
  std::vector<double> nameWidths(outline_->names.size());
  double x = gutter() - scroll_;
  const auto place = [&](double width) {
    const QRectF box(x, 4, std::round(width), height() - 7);
    x = box.right() + gap;
    return box;
  };
  const auto placeSettledBefore = [&](std::size_t term) {
    if (!outline_->settled || outline_->settled->first != term) return;
    layout.settled = place(small.horizontalAdvance(settledText()) + metrics.height());
    x += gap;
  };
  for (std::size_t i = 0; i < outline_->terms.size(); ++i) {
    const SequenceOutline::Term& term = outline_->terms[i];
    const bool opens = term.partialQuotient == layout.quotients.size();
    if (opens && i > 0) x += 2 * gap;
    placeSettledBefore(i);
    if (opens) {
      layout.quotients.push_back(
          place(small.horizontalAdvance(QString::number(term.partialQuotient + 1)) + 4));
    }
    double& name = nameWidths[term.power.letter];
    if (name == 0)
      name = std::min(metrics.horizontalAdvance(qt(outline_->names.name(term.power.letter))),
                      10 * metrics.height());
    layout.terms.push_back(place(name + small.horizontalAdvance(exponentOf(term.power)) + 8));
    layout.quotients.back().setRight(layout.terms.back().right());
  }
  placeSettledBefore(outline_->terms.size());
  layout.end = x;
  return layout;
}

void DirectiveLine::paintTerm(QPainter& painter, const Theme& theme, std::size_t term,
                              const QRectF& box) const {
  const LetterPower& power = outline_->terms[term].power;
  const QFont small = smallerFont(font());
  const double exponent = QFontMetricsF(small).horizontalAdvance(exponentOf(power));
  painter.setPen(isLit(term) ? QPen(theme.highlight, 2) : QPen(Qt::NoPen));
  painter.setBrush(isLit(term) ? theme.highlightFill : theme.letterFill(power.letter % outline_->hues));
  painter.drawRoundedRect(box, 3, 3);
  writeLine(painter, box.adjusted(4, 0, -3 - exponent, 0), qt(outline_->names.name(power.letter)), font(),
            theme.ink, Qt::AlignLeft);
  writeLine(painter, box.adjusted(0, 0, -3, -0.3 * box.height()), exponentOf(power), small, theme.ink,
            Qt::AlignRight);
}

void DirectiveLine::paintFigure(QPainter& painter, const Theme& theme) const {
  const Layout layout = layOut();
  const QFont small = smallerFont(font());
  const double left = gutter();
  const auto isWhole = [&](const QRectF& box) {
    return box.left() >= left && box.right() < width() - height();
  };
  writeLine(painter, {4, 0, left, static_cast<double>(height())}, tr("sequence"), small, theme.faintInk,
            Qt::AlignLeft);
  painter.setClipRect(QRectF(left - 2, 0, width(), height()));
  for (std::size_t i = 0; i < layout.quotients.size() && i < outline_->completeQuotients; ++i) {
    const QRectF& box = layout.quotients[i];
    if (box.right() < left || box.left() > width()) continue;
    painter.setPen(QPen(theme.faintInk, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(box.adjusted(-0.5, -2.5, 2.5, 2.5), 4, 4);
    writeLine(painter, box.adjusted(3, 0, 0, 0), QString::number(i + 1), small, theme.faintInk,
              Qt::AlignLeft);
  }
  for (std::size_t term = 0; term < layout.terms.size(); ++term) {
    const QRectF& box = layout.terms[term];
    if (box.right() >= left && box.left() <= width()) paintTerm(painter, theme, term, box);
  }
  if (outline_->settled) {
    const bool accepted = outline_->settled->second == Verdict::Accept;
    painter.setPen(Qt::NoPen);
    painter.setBrush(accepted ? theme.acceptFill : theme.rejectFill);
    painter.drawRoundedRect(layout.settled, layout.settled.height() / 2, layout.settled.height() / 2);
    writeLine(painter, layout.settled, settledText(), small, theme.ink);
  }
  if (layout.terms.empty()) return;
  // The sequence goes on: the dots cover the first term that does not fit.
  const auto last = std::find_if(layout.terms.rbegin(), layout.terms.rend(), isWhole);
  const double end = last == layout.terms.rend() ? width() - height() : last->right() + 4;
  const QRectF rest(std::max(end, isWhole(layout.settled) ? layout.settled.right() : 0), 0, width(),
                    height());
  painter.fillRect(rest, theme.background);
  writeLine(painter, rest.adjusted(2, 0, 0, 0), "…", font(), theme.faintInk, Qt::AlignLeft);
}

QString DirectiveLine::describe(std::size_t term) const {
  const SequenceOutline::Term& shown = outline_->terms[term];
  const QString name = qt(outline_->names.name(shown.power.letter));
  const QString text = shown.power.count == 1
                           ? tr("Step %1 is %2").arg(qt(abbreviated(shown.firstStep + 1)), name)
                           : tr("Steps %1 to %2 are %3")
                                 .arg(qt(abbreviated(shown.firstStep + 1)),
                                      qt(abbreviated(shown.firstStep + shown.power.count)), name);
  if (shown.partialQuotient >= outline_->completeQuotients) return text + '.';
  return tr("%1, in partial quotient %2.").arg(text, QString::number(shown.partialQuotient + 1));
}

std::optional<std::size_t> DirectiveLine::termAt(QPointF point) const {
  const Layout layout = layOut();
  for (std::size_t term = 0; point.x() >= gutter() && term < layout.terms.size(); ++term) {
    if (layout.terms[term].adjusted(-1, -4, 1, 4).contains(point)) return term;
  }
  return std::nullopt;
}

bool DirectiveLine::event(QEvent* event) {
  if (event->type() != QEvent::ToolTip) return FigureView::event(event);
  const auto* help = static_cast<QHelpEvent*>(event);
  QString text =
      tr("Each box is a partial quotient: a shortest block whose composition puts every letter into "
         "the image of every letter.");
  if (layOut().settled.contains(help->pos())) {
    text = tr("Here B reaches a sink: every valid continuation in the class that B is for has this verdict.");
  }
  if (const std::optional<std::size_t> term = termAt(help->pos())) text = describe(*term);
  QToolTip::showText(help->globalPos(), plainToolTip(text), this);
  return true;
}

void DirectiveLine::keyPressEvent(QKeyEvent* event) {
  if (outline_->terms.empty()) return FigureView::keyPressEvent(event);
  const std::optional<std::size_t> term = firstLit();
  switch (event->key()) {
    case Qt::Key_Left:
      return emit termChosen(std::max<std::size_t>(term.value_or(0), 1) - 1);
    case Qt::Key_Right:
      return emit termChosen(term ? std::min(*term + 1, outline_->terms.size() - 1) : 0);
    case Qt::Key_Home:
      return emit termChosen(0);
    default:
      FigureView::keyPressEvent(event);
  }
}

void DirectiveLine::mousePressEvent(QMouseEvent* event) {
  if (const std::optional<std::size_t> term = termAt(event->position())) emit termChosen(*term);
}

void DirectiveLine::wheelEvent(QWheelEvent* event) {
  scrollBy(-event->angleDelta().x() - event->angleDelta().y());
}

}  // namespace sadic
