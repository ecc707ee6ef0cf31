#include "widgets/graph/graph_view.hpp"

#include <QScopeGuard>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <csignal>

#include "tests/qt_support/diagrams.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "widgets/graph/graphviz.hpp"

namespace sadic {

class GraphViewTest : public QObject {
  Q_OBJECT

  static bool show(GraphView& view, Diagram diagram) {
    view.resize(680, 300);
    view.show();
    view.setDiagram(std::make_shared<const Diagram>(std::move(diagram)));
    return test::settle() && view.shownDiagram() != nullptr;
  }

  static bool showsState(const GraphView& view, std::size_t state) {
    return view.rect().contains(view.statePoint(state));
  }

  /// Puts a shell script in the place of Graphviz.
  static auto fakeGraphviz(const QTemporaryDir& folder, const QByteArray& script) {
    QFile file(folder.filePath("dot"));
    if (!script.isEmpty() && file.open(QIODevice::WriteOnly)) {
      file.write("#!/bin/sh\n" + script + "\n");
      file.setPermissions(QFile::ReadOwner | QFile::ExeOwner);
    }
    qputenv("SADIC_GRAPHVIZ", file.fileName().toUtf8());
    return qScopeGuard([] { qunsetenv("SADIC_GRAPHVIZ"); });
  }

 private slots:
  // Qt ignores this signal, which a Graphviz that ends early causes, but QtTest turns it back on.
  void initTestCase() { std::signal(SIGPIPE, SIG_IGN); }

  void clicksNameEveryStateAndEdge() {
    GraphView view;
    QVERIFY(show(view, test::treeLikeDiagram(6)));
    QCOMPARE(view.message(), "");
    QSignalSpy states(&view, &GraphView::stateClicked);
    QSignalSpy edges(&view, &GraphView::edgeClicked);
    for (std::size_t state = 0; state < 6; ++state) {
      QTest::mouseClick(&view, Qt::LeftButton, {}, view.statePoint(state));
      QCOMPARE(states.takeFirst()[0].value<std::size_t>(), state);
    }
    for (std::size_t edge = 0; edge < 12; ++edge) {
      QTest::mouseClick(&view, Qt::LeftButton, {}, view.edgePoint(edge));
      QCOMPARE(edges.takeFirst()[0].value<std::size_t>(), edge);
    }
  }

  void pansZoomsAndFits() {
    GraphView view;
    QVERIFY(show(view, test::treeLikeDiagram(4)));
    QSignalSpy states(&view, &GraphView::stateClicked);
    const QPoint start = view.statePoint(1);
    const double zoom = view.zoom();
    test::drag(view, start, start + QPoint(40, 20));
    QCOMPARE(view.statePoint(1), start + QPoint(40, 20));
    QVERIFY(states.isEmpty());
    QTest::keyClick(&view, '+');
    QVERIFY(view.zoom() > zoom);
    QTest::keyClick(&view, 'f');
    QCOMPARE(view.statePoint(1), start);
  }

  void keysFollowEdges() {
    GraphView view;
    const Diagram diagram = test::treeLikeDiagram(6);
    QVERIFY(show(view, diagram));
    QSignalSpy states(&view, &GraphView::stateClicked);
    QSignalSpy edges(&view, &GraphView::edgeClicked);
    QTest::keyClick(&view, Qt::Key_Home);
    QTest::keyClicks(&view, "ee  ");
    QCOMPARE(edges.takeFirst()[0].toInt(), 1);
    QCOMPARE(states.takeFirst()[0].toUInt(), diagram.edges[1].target);
    QTest::keyClick(&view, Qt::Key_Left);
    QTest::keyClick(&view, Qt::Key_Return);
    QVERIFY(view.statePoint(states.takeFirst()[0].toUInt()).x() <
            view.statePoint(diagram.edges[1].target).x());
  }

  void lightsTheCurrentState() {
    GraphView view;
    QVERIFY(show(view, test::treeLikeDiagram(4)));
    const auto fillOf = [&](std::size_t state) {
      return view.grab().toImage().pixelColor(view.statePoint(state) - QPoint(qRound(11 * view.zoom()), 0));
    };
    view.setHighlight({{1, 2, 99}, {99}, 2});
    QCOMPARE(fillOf(0), lightTheme().surface);
    QCOMPARE(fillOf(1), lightTheme().highlightFill);
    QCOMPARE(fillOf(2), lightTheme().highlight);
  }

  void middlingGraphIsShownWhole() {
    GraphView view;
    QVERIFY(show(view, test::treeLikeDiagram(220)));
    QCOMPARE(view.message(), "");
    for (std::size_t state = 0; state < 220; ++state) QVERIFY(showsState(view, state));
  }

  void hugeGraphShowsTheNeighbourhoodOfTheHighlight() {
    GraphView view;
    QVERIFY(show(view, test::treeLikeDiagram(100'000)));
    QVERIFY(view.message().contains("of 100,000 states"));
    QVERIFY(showsState(view, 0) && !showsState(view, 77'777));
    view.setHighlight({{0, 77'777}, {}, 77'777});
    QVERIFY(test::settle());
    QVERIFY(showsState(view, 77'777) && showsState(view, 55'555));
    QSignalSpy edges(&view, &GraphView::edgeClicked);
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.edgePoint(2 * 77'777));
    QCOMPARE(edges.takeFirst()[0].toInt(), 2 * 77'777);
  }

  void dashedStateLeadsOn() {
    GraphView view;
    QVERIFY(show(view, test::treeLikeDiagram(1000)));
    QVERIFY(showsState(view, 20) && !showsState(view, 41));
    QCOMPARE(view.shownDiagram()->states[1].name, "q₁");
    QCOMPARE(view.shownDiagram()->states[20].name, "q₂₀…");
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.statePoint(20));
    QVERIFY(test::settle());
    QVERIFY(showsState(view, 41));
  }

  void fallsBackWithoutGraphviz_data() {
    QTest::addColumn<QByteArray>("script");
    QTest::addColumn<QString>("cause");
    QTest::newRow("missing") << QByteArray() << "was not found";
    QTest::newRow("error") << QByteArray("exit 1") << "failed";
    QTest::newRow("crash") << QByteArray("kill -KILL $$") << "failed";
    QTest::newRow("nonsense") << QByteArray("echo node 0 nan 1; echo edge 0 1 7 2") << "failed";
  }

  void fallsBackWithoutGraphviz() {
    QFETCH(QByteArray, script);
    QFETCH(QString, cause);
    const QTemporaryDir folder;
    const auto restore = fakeGraphviz(folder, script);
    GraphView view;
    QVERIFY(show(view, test::treeLikeDiagram(7)));
    QCOMPARE(view.message(), "Graphviz " + cause + ", so this is a simple layout.");
    QVERIFY(view.statePoint(0).x() < view.statePoint(1).x());
    QVERIFY(view.statePoint(1).y() < view.statePoint(2).y());
  }

  void slowGraphvizIsGivenUp() {
    const QTemporaryDir folder;
    const auto restore = fakeGraphviz(folder, "exec sleep 600");
    Budget budget;
    QVERIFY_THROWS_EXCEPTION(GraphvizFailure, runGraphviz(test::treeLikeDiagram(3), TextRuler(QFont()),
                                                          GraphvizEngine::Dot, 0.05, budget));
  }

  void onlyTheNewestDiagramCounts() {
    GraphView view;
    view.setDiagram(std::make_shared<const Diagram>(test::treeLikeDiagram(40)));
    QVERIFY(show(view, test::treeLikeDiagram(3)));
    QCOMPARE(view.shownDiagram()->states.size(), 3U);
    QVERIFY(show(view, Diagram{}));
    QTest::keyClick(&view, Qt::Key_Return);
    view.setDiagram(nullptr);
    QVERIFY(view.shownDiagram() == nullptr);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::GraphViewTest)
#include "graph_view_test.moc"
