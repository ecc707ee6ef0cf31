#include "core/automata/logic/formula.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/random.hpp"
#include "widgets/graph/graph_geometry.hpp"
#include "widgets/graph/graph_layout.hpp"

namespace sadic {

/// Measures drawings from many points along each curve, with none of the code that placed them.
class LabelTest : public QObject {
  Q_OBJECT

  static GraphShapes drawn(const Diagram& diagram) {
    Budget budget;
    return shapesOf(diagram, TextRuler(QFont()), budget);
  }

  static Diagram tidied(const Diagram& diagram) {
    Budget budget;
    return layOut(diagram, LayoutStyle::Editable, TextRuler(QFont()), budget).diagram;
  }

  static double gap(const QRectF& box, const std::vector<QPointF>& points) {
    double least = HUGE_VAL;
    const double left = box.left(), right = box.right(), top = box.top(), bottom = box.bottom();
    for (const QPointF& point : points) {
      const double x = point.x(), y = point.y();
      least = std::fmin(least, std::hypot(x < left ? left - x : std::fdim(x, right),
                                          y < top ? top - y : std::fdim(y, bottom)));
    }
    return least;
  }

  static QStringList faultsIn(const GraphShapes& shapes) {
    constexpr double samplingError = 0.5;
    std::vector<std::vector<QPointF>> lines(shapes.edges.size());
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const int steps =
          60 + static_cast<int>(lengthOf(shapes.edges[i].curve.at(1) - shapes.edges[i].curve.at(0)) * 1.5);
      for (int step = 0; step <= steps; ++step)
        lines[i].push_back(shapes.edges[i].curve.at(1.0 * step / steps));
    }
    QStringList faults;
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const EdgeShape& edge = shapes.edges[i];
      const QRectF middle(edge.label.center(), QSizeF(0, 0));
      const double own = gap(edge.label, lines[i]) - samplingError;
      const double ownFromMiddle = gap(middle, lines[i]) - samplingError;
      for (std::size_t j = 0; j < lines.size(); ++j) {
        const EdgeShape& other = shapes.edges[j];
        if (i == j) continue;
        if (edge.label.intersects(other.label)) faults += QString("labels %1 and %2 overlap").arg(i).arg(j);
        if (other.curve.hull().adjusted(-90, -90, 90, 90).intersects(edge.label) &&
            (gap(edge.label, lines[j]) < own || gap(middle, lines[j]) < ownFromMiddle))
          faults += QString("label %1 is nearer to edge %2").arg(i).arg(j);
        if (lengthOf(lines[i].back() - lines[j].back()) < 0.8 * arrowLength)
          faults += QString("heads %1 and %2 merge").arg(i).arg(j);
      }
      for (const StateShape& state : shapes.states) {
        if (gap(edge.label, {state.centre()}) < stateRadius - 4)
          faults += QString("label %1 covers a state").arg(i);
      }
    }
    return faults;
  }

  /// With states scattered over a grid, as a hand might put them.
  static Diagram randomDrawing(test::Random& random) {
    Diagram diagram = diagramOf(random.deterministic(random.between(2, 8), random.between(2, 3), 3, 15));
    if (random.percent(25)) {
      const std::vector<std::string> names{"start", "stop", "wait"};
      diagram.alphabet = Alphabet({names.begin(), names.begin() + std::ssize(diagram.alphabet.names())});
    }
    std::vector<QPointF> taken;
    for (DiagramState& state : diagram.states) {
      QPointF place;
      do {
        place = QPointF(random.below(36), random.below(24)) * 20;
      } while (gap({place, place}, taken) < 130);
      taken.push_back(place);
      state.position = pointOf(place);
    }
    return diagram;
  }

 private slots:
  void randomDrawingsAreClear() {
    test::Random random(14);
    for (int round = 0; round < 150; ++round) {
      const Diagram diagram = randomDrawing(random);
      QStringList faults = faultsIn(drawn(diagram));
      if (round % 5 == 0) faults += faultsIn(drawn(tidied(diagram)));
      QVERIFY2(faults.isEmpty(), qPrintable(QString("round %1: %2").arg(round).arg(faults.join("; "))));
    }
  }

  void theMeasureFindsEachFault() {
    GraphShapes shapes =
        drawn({.states = {{"p", Point{0, 0}}, {"q", Point{140, 0}}}, .edges = {{0, 1, {0}}, {1, 0, {1}}}});
    shapes.edges[0].label = shapes.edges[1].label;
    shapes.edges[0].curve.points.back() = shapes.edges[1].curve.points.back();
    const QString faults = faultsIn(shapes).join("; ");
    QVERIFY(faults.contains("overlap") && faults.contains("label 0 is nearer") && faults.contains("merge"));
  }

  void never000InARowIsClear() {
    for (const double step : {80, 100, 120, 160, 240}) {
      const GraphShapes shapes =
          drawn({.states = {{"", Point{0, 0}, true}, {"", Point{step, 0}}, {"", Point{2 * step, 0}}},
                 .edges = {{0, 1, {0}}, {1, 2, {0}}, {1, 0, {1}}, {2, 0, {1}}, {0, 0, {1}}}});
      QCOMPARE(faultsIn(shapes), QStringList());
    }
  }

  void tidyLeavesRoomForLongLabels() {
    Budget budget;
    Diagram diagram = diagramOf(automatonOfFormula("ltl", "G F (1 & X 0 & X X 0)", Alphabet(), budget));
    for (const Alphabet& alphabet : {Alphabet(), Alphabet({"a request arrives", "it is acknowledged"})}) {
      diagram.alphabet = alphabet;
      const GraphShapes shapes = drawn(tidied(diagram));
      QCOMPARE(faultsIn(shapes), QStringList());
      QVERIFY(std::ranges::none_of(shapes.edges, &EdgeShape::labelCovers));
    }
  }

  void aPlacedLabelFollowsItsEdge() {
    Diagram diagram{.states = {{"p", Point{0, 0}}, {"q", Point{200, 0}}},
                    .edges = {{0, 1, {0}, 0, {}, LabelPlace{0.5, -30}}}};
    QCOMPARE(drawn(diagram).edges[0].label.center().toPoint(), QPoint(100, 30));
    diagram.states[1].position = Point{0, 200};
    QCOMPARE(drawn(diagram).edges[0].label.center().toPoint(), QPoint(-30, 100));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::LabelTest)
#include "label_test.moc"
