#include "widgets/derived/graph_legend.hpp"

#include <QEvent>
#include <algorithm>

#include "widgets/common/theme.hpp"

namespace sadic {

LegendMarks marksIn(const Diagram& diagram) {
  const bool buchi = diagram.acceptance == Acceptance::Buchi;
  const auto isRinged = [](const DiagramState& state) {
    return state.tone == Tone::Plain && state.mark != 0;
  };
  return {
      .sinks = std::ranges::any_of(diagram.states,
                                   [](const DiagramState& state) { return state.tone != Tone::Plain; }),
      .rings = buchi && diagram.marksOn == MarksOn::States && std::ranges::any_of(diagram.states, isRinged),
      .dots = buchi && diagram.marksOn == MarksOn::Edges,
      .priorities = !buchi};
}

GraphLegend::GraphLegend(QWidget* parent) : QLabel(parent) {
  setTextFormat(Qt::RichText);
  setWordWrap(true);
  setForegroundRole(QPalette::PlaceholderText);
}

void GraphLegend::setMarks(LegendMarks marks) {
  marks_ = marks;
  const Theme theme = themeOf(palette());
  QStringList entries;
  QStringList details;
  const auto add = [&](bool shown, const QString& sign, const QColor& colour, QString meaning,
                       const QString& detail) {
    if (!shown) return;
    const QString mark = QString("<span style='color:%1'>%2</span>&nbsp;").arg(colour.name(), sign);
    entries += mark + meaning.replace(' ', "&nbsp;");
    details += mark + detail;
  };
  add(marks.sinks, marks.leaves ? "✓" : "◎", theme.accept, tr("accepted"),
      tr("A accepts the word, whatever follows."));
  add(marks.sinks, marks.leaves ? "✗" : "⬡", theme.reject, tr("rejected"),
      tr("A rejects the word, whatever follows."));
  add(marks.rings, "◎", theme.ink, tr("accepting"), tr("An accepting state."));
  add(marks.dots, "●", theme.accept, tr("accepting edge"),
      tr("A run accepts when it takes such edges infinitely often."));
  add(marks.priorities, "❷", theme.accept, tr("priority"),
      tr("A run accepts when the largest priority that recurs is even."));
  add(marks.path, "━", theme.highlight, tr("this word"), tr("The way of the chosen word through B."));
  add(marks.deadEnd, "✗", theme.reject, tr("it stops here"),
      tr("No edge from this state reads the next term."));
  add(marks.folded, "◌", theme.ink, tr("click to unfold"),
      tr("A dashed state has edges that are not shown."));
  add(marks.powers, "x³", theme.ink, tr("x, 3 times"),
      tr("Three steps as one edge. x⁰⁻² is x from 0 to 2 times."));
  setText(entries.join(" &nbsp; "));
  setToolTip(details.join("<br>"));
}

void GraphLegend::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) setMarks(marks_);
  QLabel::changeEvent(event);
}

}  // namespace sadic
