#include "widgets/graph/graph_geometry.hpp"

#include <QImage>
#include <QXmlStreamReader>

#include "tests/qt_support/qt_test.hpp"
#include "tests/support/random.hpp"
#include "widgets/common/theme.hpp"
#include "widgets/graph/graph_export.hpp"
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

  void labelsOfLaidOutAutomataCoverNoLabelOrState() {
    test::Random random(4);
    for (int round = 0; round < 25; ++round) {
      Budget budget;
      const Diagram diagram = diagramOf(random.deterministic(random.between(2, 9), random.between(2, 3)));
      const GraphShapes shapes =
          drawn(layOut(diagram, LayoutStyle::Layers, TextRuler(QFont()), budget).diagram);
      for (std::size_t i = 0; i < shapes.edges.size(); ++i) {
        const QRectF ink = shapes.edges[i].label.adjusted(2, 2, -2, -2);
        for (std::size_t j = 0; j < i; ++j) QVERIFY(!ink.intersects(shapes.edges[j].label));
        for (const StateShape& state : shapes.states) QVERIFY(state.distanceTo(ink.center()) > 4);
      }
    }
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

  void tikzIsExact() {
    Diagram diagram = inARow(2, {{0, 1, {0}}});
    diagram.states[0].mark = 1;
    diagram.states[1].name = "λ₀";
    diagram.alphabet = Alphabet({"%"});
    const QString tikz = QString::fromStdString(writeTikz(drawn(diagram)));
    QCOMPARE(tikz.section("fill=white}]\n", 1),
             R"(  \draw[arrow] (38.7,20) .. controls (65.6,20) and (92.4,20) .. (119.3,20);
  \node at (79,8.5) {\%};
  \path[state] (19,20) circle[radius=19];
  \path[state] (19,20) circle[radius=15.5];
  \node at (19,20) {q$_{0}$};
  \path[state] (139,20) circle[radius=19];
  \node at (139,20) {${\lambda}_{0}$};
\end{tikzpicture}
)");
  }

  void svgKeepsNamesAsText() {
    Diagram diagram = inARow(1, {{0, 0, {0}}});
    diagram.states[0].name = R"("a\b" <i>&amp; %_)";
    diagram.alphabet = Alphabet({"ρ₁\x01"});
    QXmlStreamReader svg(graphPicture(drawn(diagram), "svg", QFont()));
    QStringList texts;
    while (!svg.atEnd()) {
      if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
        texts += svg.readElementText();
    }
    QVERIFY(!svg.hasError());
    QCOMPARE(texts.join("").remove(' '), R"(ρ₁"a\b"<i>&amp;%_)");
  }

  void pngIsCroppedToTheDrawing() {
    Diagram diagram = inARow(1, {});
    diagram.states[0].position = Point{-5000, 700};
    const QImage image = QImage::fromData(graphPicture(drawn(diagram), "png", QFont()));
    QCOMPARE(image.size(), QSize(150, 150));
    QCOMPARE(image.pixelColor(30, 75), lightTheme().surface);
    QCOMPARE(image.pixelColor(2, 2), lightTheme().background);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::GraphGeometryTest)
#include "graph_geometry_test.moc"
