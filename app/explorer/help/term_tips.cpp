#include "app/explorer/help/term_tips.hpp"

#include <QApplication>
#include <QHelpEvent>
#include <QScopedValueRollback>
#include <QTextDocument>
#include <QToolTip>
#include <QWidget>

#include "app/explorer/help/glossary.hpp"
#include "widgets/common/painted_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

QString definitionsOf(const QString& text) {
  QStringList definitions;
  for (const TermInText& term : termsIn(text)) definitions += term.entry->html();
  definitions.removeDuplicates();
  return definitions.join(QString());
}

QString asRichText(const QString& tip) { return Qt::mightBeRichText(tip) ? tip : plainToolTip(tip); }

}  // namespace

TermTips::TermTips(QWidget& window) : QObject(&window), window_(window) {
  focusPause_.setSingleShot(true);
  focusPause_.setInterval(1200);
  connect(&focusPause_, &QTimer::timeout, this, &TermTips::explainFocus);
  QApplication::instance()->installEventFilter(this);
}

bool TermTips::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  if (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::FocusOut)
    focusPause_.stop();
  if (type == QEvent::KeyRelease) {
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Tab || key == Qt::Key_Backtab) focusPause_.start();
  }
  if (type != QEvent::ToolTip || isAskingWidget_ || !watched->isWidgetType()) return false;
  auto& widget = static_cast<QWidget&>(*watched);
  return widget.window() == &window_ && explainAt(widget, static_cast<QHelpEvent&>(*event));
}

bool TermTips::explainAt(QWidget& widget, QHelpEvent& event) {
  const PaintedText painted = paintedTextOf(widget);
  const qsizetype index = painted.indexAt(event.pos());
  if (index < 0) return false;
  constexpr qsizetype context = 80;
  const qsizetype from = std::max<qsizetype>(0, index - context);
  for (const TermInText& term : termsIn(painted.text.mid(from, 2 * context))) {
    if (index < from + term.start || index >= from + term.start + term.length) continue;
    // What the widget itself has to say about that place comes first.
    const QString before = QToolTip::text();
    const QScopedValueRollback asking(isAskingWidget_, true);
    QApplication::sendEvent(&widget, &event);
    const QString own = QToolTip::text() != before ? QToolTip::text() : widget.toolTip();
    QToolTip::showText(event.globalPos(), asRichText(own) + term.entry->html(), &widget);
    event.accept();
    return true;
  }
  return false;
}

void TermTips::explainFocus() {
  QWidget* focus = window_.focusWidget();
  if (focus == nullptr || !focus->hasFocus()) return;
  const QString tip = asRichText(focus->toolTip()) + definitionsOf(focus->accessibleName());
  if (!tip.isEmpty()) QToolTip::showText(focus->mapToGlobal(focus->rect().bottomLeft()), tip, focus);
}

QString definitionsIn(QWidget& part) {
  QStringList texts;
  for (QWidget* widget : part.findChildren<QWidget*>()) {
    if (widget->isVisible()) texts += paintedTextOf(*widget).text;
  }
  return definitionsOf(texts.join(" | "));
}

}  // namespace sadic
