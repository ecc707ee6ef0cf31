#include "tests/qt_support/diagrams.hpp"

#include <QApplication>
#include <QMouseEvent>
#include <QTest>
#include <QWidget>

namespace sadic::test {

Diagram treeLikeDiagram(std::size_t size) {
  Diagram diagram{.states = std::vector<DiagramState>(size)};
  diagram.states.front().initial = true;
  diagram.states.back().mark = 1;
  for (State state = 0; state < size; ++state) {
    for (const Letter letter : {0, 1})
      diagram.edges.push_back({state, static_cast<State>((2 * state + 1 + letter) % size), {letter}});
  }
  return diagram;
}

Diagram chainDiagram(State length) {
  Diagram diagram{.alphabet = Alphabet({"λ₀", "λ₁"}), .states = std::vector<DiagramState>(length)};
  diagram.states.front().initial = true;
  for (State state = 0; state < length; ++state) {
    diagram.edges.push_back({state, state + (state + 1 < length ? 1 : 2), {0}});
    diagram.edges.push_back({state, length, {1}});
  }
  diagram.states.push_back({.name = "accept", .mark = 1, .tone = Tone::Accept});
  diagram.states.push_back({.name = "reject", .tone = Tone::Reject});
  for (const State sink : {length, length + 1}) diagram.edges.push_back({sink, sink, {0, 1}});
  return diagram;
}

void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
  QTest::mousePress(&widget, Qt::LeftButton, modifiers, from);
  for (int step = 1; step <= 4; ++step) {
    const QPointF at = QPointF(from) + QPointF(to - from) * step / 4;
    QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, modifiers);
    QApplication::sendEvent(&widget, &move);
  }
  QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to);
}

}  // namespace sadic::test
