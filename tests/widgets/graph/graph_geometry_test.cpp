#include "widgets/graph/graph_geometry.hpp"

#include "tests/qt_support/qt_test.hpp"
#include "widgets/graph/graph_layout.hpp"

namespace sadic {

class GraphGeometryTest : public QObject {
  Q_OBJECT

  static Diagram inARow(std::size_t states, std::vector<DiagramEdge> edges) {
    Diagram diagram{.edges = std::move(edges)};
    for (std::size_t i = 0; i < states; ++i) diagram.states.push_back({.position = Point{120.0 * i, 0}});
    return diagram;
  }

  static GraphShapes drawn(const Diagram& diagram) {
    Budget budget;
    return shapesOf(diagram, TextRuler(QFont()), budget);
  }

 private slots:
  void oppositeEdgesPart() {
    const GraphShapes shapes = drawn(inARow(2, {{0, 1, {0}}, {1, 0, {1}}}));
    QVERIFY(shapes.edges[0].curve.at(0.5).y() < -10);
    QVERIFY(shapes.edges[1].curve.at(0.5).y() > 10);
    QVERIFY(shapes.edges[0].label.bottom() < -10 && shapes.edges[1].label.top() > 10);
  }

  void aGivenBendIsKeptAndAvoided() {
    const GraphShapes shapes = drawn(inARow(2, {{0, 1, {0}}, {1, 0, {1}, 0, -5.0}}));
    QVERIFY(lengthOf(shapes.edges[1].curve.at(0.5) - QPointF(60, -5)) < 0.1);
    QVERIFY(std::abs(shapes.edges[0].curve.at(0.5).y() + 5) > 20);
  }

  void edgesGoRoundStatesAndEndOnRims() {
    const GraphShapes shapes = drawn(inARow(4, {{0, 3, {0}}}));
    const Curve& curve = shapes.edges[0].curve;
    QVERIFY(curve.distanceTo({120, 0}) > stateRadius + 5);
    QVERIFY(std::abs(lengthOf(curve.at(1) - QPointF(360, 0)) - stateRadius) < 1);
  }

  void loopsTurnAwayFromEdges() {
    Diagram diagram = inARow(2, {{0, 0, {0}}, {0, 1, {1}}});
    QCOMPARE(drawn(diagram).edges[0].bend, 90.0);
    diagram.states[1].position = Point{0, -120};
    QCOMPARE(drawn(diagram).edges[0].bend, 270.0);
  }

  void aLongChainIsWoundInRows() {
    Diagram chain{.states = std::vector<DiagramState>(30)};
    for (State state = 1; state < 30; ++state) chain.edges.push_back({state - 1, state, {0}});
    Budget budget;
    const GraphShapes shapes =
        drawn(layOut(chain, LayoutStyle::Editable, TextRuler(QFont()), budget).diagram);
    QVERIFY(shapes.bounds.width() < 4 * shapes.bounds.height());
    for (State state = 1; state < 30; ++state) {
      const double step = lengthOf(shapes.states[state].centre() - shapes.states[state - 1].centre());
      QVERIFY(step > 3 * stateRadius && step <= 100);
    }
  }

  void statesOnOneSpotStillGiveFiniteShapes() {
    Diagram diagram = inARow(2, {{0, 1, {0}}, {1, 0, {1}}});
    diagram.states[1].position = diagram.states[0].position;
    QVERIFY(drawn(diagram).bounds.width() < 200);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::GraphGeometryTest)
#include "graph_geometry_test.moc"
