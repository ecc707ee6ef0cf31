#include <benchmark/benchmark.h>

#include <QApplication>
#include <QMouseEvent>

#include "tests/qt_support/diagrams.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "widgets/editor/automaton_editor.hpp"
#include "widgets/editor/placement.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {
namespace {

std::shared_ptr<const Diagram> diagramFor(const benchmark::State& state) {
  test::startApplication();
  return std::make_shared<const Diagram>(test::treeLikeDiagram(state.range(0)));
}

void showAtFullSize(QWidget& view, benchmark::State& state) {
  view.resize(1366, 700);
  view.show();
  if (!test::settle()) state.SkipWithError("the layout did not end");
}

/// From a new diagram to its picture. Nearly all of this time is spent in the background.
void graphLayout(benchmark::State& state) {
  const auto diagram = diagramFor(state);
  GraphView view;
  for ([[maybe_unused]] auto round : state) {
    view.setDiagram(nullptr);
    view.setDiagram(diagram);
    showAtFullSize(view, state);
  }
}
BENCHMARK(graphLayout)
    ->Arg(20)
    ->Arg(48)
    ->Arg(400)
    ->Arg(100'000)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

/// What the window's thread does for one frame, in which the view zooms and a path of 100 states changes.
void graphFrame(benchmark::State& state) {
  const auto diagram = diagramFor(state);
  GraphView view;
  view.setDiagram(diagram);
  showAtFullSize(view, state);
  std::size_t at = 0;
  bool closer = false;
  for ([[maybe_unused]] auto round : state) {
    GraphHighlight path;
    for (std::size_t step = 0; step < 100; ++step) {
      path.states.push_back(at);
      path.edges.push_back(2 * at + step % 2);
      at = diagram->edges[path.edges.back()].target;
    }
    path.current = path.states.back();
    view.setHighlight(std::move(path));
    closer = !closer;
    view.zoomBy(closer ? 1.25 : 0.8);
    view.repaint();
  }
}
BENCHMARK(graphFrame)->Arg(20)->Arg(400)->Arg(100'000)->Unit(benchmark::kMillisecond)->UseRealTime();

/// One frame of dragging a state.
void editorDragFrame(benchmark::State& state) {
  const auto diagram = diagramFor(state);
  AutomatonEditor editor;
  editor.setDiagram(*diagram);
  showAtFullSize(editor, state);
  DrawingCanvas& canvas = editor.canvas();
  const QPoint start = canvas.statePoint(1);
  QTest::mousePress(&canvas, Qt::LeftButton, {}, start);
  int frame = 0;
  for ([[maybe_unused]] auto round : state) {
    const QPointF at = start + QPoint(10 + ++frame % 20, 0);
    QMouseEvent move(QEvent::MouseMove, at, at, Qt::NoButton, Qt::LeftButton, Qt::ControlModifier);
    QApplication::sendEvent(&canvas, &move);
    canvas.repaint();
  }
  QTest::mouseRelease(&canvas, Qt::LeftButton, {}, start);
}
BENCHMARK(editorDragFrame)
    ->Arg(20)
    ->Arg(70)
    ->Arg(200)
    ->Arg(1000)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

/// The end of a drag, when every edge and label is placed anew.
void editorDrop(benchmark::State& state) {
  const auto diagram = diagramFor(state);
  AutomatonEditor editor;
  editor.setDiagram(*diagram);
  showAtFullSize(editor, state);
  DrawingCanvas& canvas = editor.canvas();
  for ([[maybe_unused]] auto round : state) {
    canvas.commit(withStatesMoved(canvas.diagram(), {1}, {1, 0}), {}, "move");
    canvas.repaint();
  }
}
BENCHMARK(editorDrop)->Arg(70)->Arg(200)->Arg(1000)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace sadic
