#include <benchmark/benchmark.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QTimer>

#include <QLabel>
#include <QTextEdit>
#include "app/explorer/main_window.hpp"
#include "app/explorer/theorems/page_panel.hpp"
#include "core/questions/ready_made_pages.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/families.hpp"

namespace sadic {
namespace {

void showSettled(benchmark::State& state, MainWindow& window) {
  window.resize(1366, 768);
  window.show();
  if (!test::settle()) state.SkipWithError("the window did not settle");
}

/// From nothing to the first example, with its verdict and B laid out.
void startUp(benchmark::State& state) {
  for ([[maybe_unused]] auto round : state) {
    test::startApplication();
    MainWindow window;
    showSettled(state, window);
  }
}
BENCHMARK(startUp)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);

/// The longest time that the window leaves events waiting, while a large B is derived and shown, and the word
/// changes.
void longestStallWithALargeB(benchmark::State& state) {
  test::startApplication();
  MainWindow window;
  showSettled(state, window);
  window.showPanel("map");
  QElapsedTimer sinceTick;
  qint64 longest = 0;
  QTimer ticker;
  QObject::connect(&ticker, &QTimer::timeout, [&] { longest = std::max(longest, sinceTick.restart()); });
  sinceTick.start();
  ticker.start(1);
  for ([[maybe_unused]] auto round : state) {
    window.session().reset({.automaton = diagramOf(test::letterAt(300)), .words = {.allIntercepts = true}});
    for (const char* slope : {"e-2", "pi-3", "sqrt(2)-1", "1/phi"}) {
      window.session().editWords({.slope = slope, .intercept = "1/3", .allIntercepts = true}, "choose");
      showSettled(state, window);
    }
  }
  state.counters["states"] =
      static_cast<double>(window.session().derivation().current()->diagram.states.size());
  state.counters["stall_ms"] = static_cast<double>(longest);
}
BENCHMARK(longestStallWithALargeB)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);

/// From an edit of the last line of the Sturmian classics until every view is current.
void editLastStatement(benchmark::State& state) {
  test::startApplication();
  MainWindow window;
  window.showPanel("theorems");
  const ReadyMadePage& page =
      *std::ranges::find(readyMadePages(), "The Sturmian classics", &ReadyMadePage::title);
  openReadyMadePage(window.session(), page);
  auto& edit = *window.findChild<QTextEdit*>("theoremPage");
  showSettled(state, window);
  edit.moveCursor(QTextCursor::End);
  edit.insertPlainText("exists i. exists p < 2. square(i, p) & i > 0");
  showSettled(state, window);
  int least = 0;
  for ([[maybe_unused]] auto round : state) {
    edit.moveCursor(QTextCursor::StartOfWord, QTextCursor::KeepAnchor);
    edit.insertPlainText(QString::number(++least));
    showSettled(state, window);
  }
  state.SetLabel(window.findChild<QLabel*>("proofHeadline")->text().toStdString());
}
BENCHMARK(editLastStatement)->Iterations(20)->UseRealTime()->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace sadic
