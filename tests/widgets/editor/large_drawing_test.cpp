#include <QApplication>
#include <QMouseEvent>

#include "tests/qt_support/diagrams.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "widgets/editor/drawing_canvas.hpp"
#include "widgets/editor/placement.hpp"
#include "widgets/graph/graph_geometry.hpp"

namespace sadic {

class LargeDrawingTest : public QObject {
  Q_OBJECT

  static Diagram onAGrid(std::size_t size) {
    Diagram diagram = test::treeLikeDiagram(size);
    for (State state = 0; state < size; ++state)
      diagram.states[state].position = pointOf(QPoint(state % 8, state / 8) * 120);
    return diagram;
  }

 private slots:
  void onlyWhatADragTouchesIsShapedAnew() {
    Budget budget;
    const TextRuler ruler{QFont()};
    const Drawing drawing{onAGrid(40), shapesOf(onAGrid(40), ruler, budget)};
    DraftShapes shapes(drawing);
    for (const QPointF step : {QPointF(50, 60), QPointF(0, 0)}) {
      const Diagram draft = withStatesMoved(drawing.diagram, {9}, step);
      shapes.follow(draft, ruler);
      QCOMPARE(shapes.shapes().states[9].centre(), positionOf(draft, 9));
      for (std::size_t i = 0; i < draft.edges.size(); ++i) {
        const EdgeShape& edge = shapes.shapes().edges[i];
        QCOMPARE(shapes.still().hasEdge(i), edge.source != 9 && edge.target != 9);
        QVERIFY(std::abs(shapes.shapes().states[edge.source].distanceTo(edge.curve.at(0))) < 1);
        QVERIFY(std::abs(shapes.shapes().states[edge.target].distanceTo(edge.curve.at(1))) < 1);
      }
    }
  }

  void aDraggedStateLeavesNoTrace() {
    DrawingCanvas canvas;
    canvas.resize(1100, 700);
    canvas.show();
    canvas.setDiagram(onAGrid(40));
    const auto isStateAt = [&](QPointF centre) {
      return canvas.grab().toImage().pixelColor(canvas.toScreen(centre - QPointF(0, 13)).toPoint()) ==
             lightTheme().surface;
    };
    QVERIFY(isStateAt({120, 120}) && !isStateAt({180, 180}));
    const QPointF to = canvas.toScreen({180, 180});
    QTest::mousePress(&canvas, Qt::LeftButton, {}, canvas.statePoint(9));
    QMouseEvent move(QEvent::MouseMove, to, to, Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(&canvas, &move);
    QVERIFY(!isStateAt({120, 120}) && isStateAt({180, 180}) && isStateAt({0, 0}));
    QTest::mouseRelease(&canvas, Qt::LeftButton, {}, to.toPoint());
    QVERIFY(!isStateAt({120, 120}) && isStateAt({180, 180}) && isStateAt({0, 0}));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::LargeDrawingTest)
#include "large_drawing_test.moc"
