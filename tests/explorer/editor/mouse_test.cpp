#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include "tests/explorer/editor/editor_test_base.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {

class EditorMouseTest : public test::EditorTestBase {
  Q_OBJECT

  void clickTool(const QString& name) {
    for (auto* button : window().findChild<AutomatonEditor*>()->findChildren<QToolButton*>()) {
      if (button->defaultAction() != nullptr && button->defaultAction()->objectName() == name)
        QTest::mouseClick(button, Qt::LeftButton);
    }
  }

  QString verdictOnSlope(const QString& slope) {
    window().showPanel("slope");
    auto* field = window().findChild<QLineEdit*>("slopeField");
    field->setFocus();
    press(Qt::Key_A, Qt::ControlModifier);
    type(slope + "\n");
    return test::settle() ? window().findChild<QLabel*>("verdict")->text() : QString();
  }

  static Diagram sampleWith(DiagramEdge edge) {
    Diagram wanted = sample();
    wanted.edges.push_back(std::move(edge));
    return wanted;
  }

 private slots:
  void drawsNever000() {
    open({});
    for (const int x : {150, 300, 450}) {
      doubleClick({x, 110});
      type("a");
    }
    const auto edge = [&](State source, State target, const QString& letters) {
      drag(canvas().statePoint(source), canvas().statePoint(target));
      type(letters + "\n");
    };
    edge(0, 1, "0");
    edge(1, 2, "0");
    edge(1, 0, "1");
    edge(2, 0, "1");
    click(canvas().statePoint(0));
    type("l1\n");

    QVERIFY(verdictOnSlope("1/phi^2").contains("Accepted"));
    QVERIFY(verdictOnSlope("[0;4,(1)]").contains("Rejected"));
    const auto b = window().findChild<GraphView*>("graphOfB")->shownDiagram();
    QCOMPARE(b->states.size(), 4U);
    QCOMPARE(b->alphabet.size(), 2U);
  }

  void doubleClickAddsAState() {
    doubleClick(at(63, 58));
    Diagram wanted = sample();
    wanted.states.push_back({.name = "q₀", .position = Point{60, 60}});
    verifyOneStepTo(wanted);
  }

  void dragFromStateToStateAddsAnEdge() {
    drag(at(140, 0), at(280, 40));
    type("1, 0\n");
    verifyOneStepTo(sampleWith({1, 2, {0, 1}}));
  }

  void dragFromTheRimAddsAnEdgeOnAFreeLetter() {
    drag(at(0, 22), at(280, 40));
    type("\n");
    verifyOneStepTo(sampleWith({0, 2, {1}}));
  }

  void dragBackToTheStateAddsALoop() {
    drag(at(280, 62), at(280, 40));
    type("*\n");
    verifyOneStepTo(sampleWith({2, 2, {0, 1}}));
  }

  void dragIntoTheOpenAddsAStateToo() {
    drag(at(0, 0), at(61, 79), Qt::ShiftModifier);
    type("1\n");
    Diagram wanted = sampleWith({0, 3, {1}});
    wanted.states.push_back({.name = "q₀", .position = Point{60, 80}});
    verifyOneStepTo(wanted);
  }

  void aSecondEdgeJoinsTheFirst() {
    drag(at(0, 0), at(140, 0));
    type("1\n");
    Diagram wanted = sample();
    wanted.edges[0].letters = {0, 1};
    verifyOneStepTo(wanted);
  }

  void escapeDropsANewEdgeOrADrag() {
    drag(at(0, 0), at(280, 40));
    press(Qt::Key_Escape);
    QTest::mousePress(&canvas(), Qt::LeftButton, {}, at(0, 0));
    QTest::mouseMove(&canvas(), at(0, 60));
    press(Qt::Key_Escape);
    QTest::mouseRelease(&canvas(), Qt::LeftButton, {}, at(0, 60));
    QCOMPARE(session().undoStack().count(), 0);
  }

  void dragMovesAndSnaps() {
    drag(at(280, 40), at(243, 4));
    Diagram wanted = sample();
    wanted.states[2].position = Point{240, 0};
    verifyOneStepTo(wanted);
    drag(at(240, 0), at(247, 29), Qt::ControlModifier);
    QVERIFY(lengthOf(qt(*diagram().states[2].position) - QPointF(247, 29)) < 2);
  }

  void dragBendsAnEdgeWhichKeepsItsBend() {
    drag(canvas().edgePoint(0), at(70, 40));
    Diagram wanted = sample();
    wanted.edges[0].bend = diagram().edges[0].bend;
    QVERIFY(std::abs(*wanted.edges[0].bend + 40) <= 1);
    verifyOneStepTo(wanted);
    drag(at(0, 0), at(-40, 0));
    QCOMPARE(canvas().shapes().edges[0].bend, *wanted.edges[0].bend);
  }

  void dragMovesALabel() {
    const QPointF label = canvas().shapes().edges[0].label.center();
    drag(at(label.x(), label.y()), at(90, 25));
    QVERIFY(lengthOf(canvas().shapes().edges[0].label.center() - QPointF(90, 25)) < 2);
    Diagram wanted = sample();
    wanted.edges[0].label = diagram().edges[0].label;
    verifyOneStepTo(wanted);
    type("b");
    QCOMPARE(diagram(), sample());
  }

  void dragTurnsALoop() {
    drag(canvas().edgePoint(1), at(141, 60));
    Diagram wanted = sample();
    wanted.edges[1].bend = -90;
    verifyOneStepTo(wanted);
  }

  void rubberBandPicksAndTheGroupMoves() {
    drag(at(100, 80), at(320, -25));
    QCOMPARE(canvas().picks().states, (std::set<std::size_t>{1, 2}));
    drag(at(140, 0), at(180, 20));
    Diagram wanted = sample();
    wanted.states[1].position = Point{180, 20};
    wanted.states[2].position = Point{320, 60};
    verifyOneStepTo(wanted);
  }

  void doubleClickRenamesAndBackspaceOnlyErasesText() {
    doubleClick(at(140, 0));
    for (int i = 0; i < 3; ++i) press(Qt::Key_Backspace);
    press(Qt::Key_Delete);
    type("final ω\n");
    Diagram wanted = sample();
    wanted.states[1].name = "final ω";
    verifyOneStepTo(wanted);
  }

  void doubleClickChangesLettersAndAnnouncesNewOnes() {
    doubleClick(canvas().edgePoint(0));
    type("1, αβ");
    QCOMPARE(canvas().status(), "Enter changes the alphabet from 0, 1 to 0, 1, αβ.");
    click(at(60, 70));
    Diagram wanted = sample();
    wanted.alphabet = Alphabet({"0", "1", "αβ"});
    wanted.edges[0].letters = {1, 2};
    verifyOneStepTo(wanted);
  }

  void toolsMarkStatesInitial() {
    click(at(140, 0));
    click(at(280, 40), Qt::ShiftModifier);
    clickTool("initial");
    Diagram wanted = sample();
    wanted.states[1].initial = wanted.states[2].initial = true;
    verifyOneStepTo(wanted);
  }

  void toolsMarkAStateAccepting() {
    click(at(0, 0));
    clickTool("accepting");
    Diagram wanted = sample();
    wanted.states[0].mark = 1;
    verifyOneStepTo(wanted);
  }

  void toolsAddAnEdgeByClicks() {
    click(at(280, 40));
    clickTool("addEdge");
    click(at(0, 0));
    type("\n");
    verifyOneStepTo(sampleWith({2, 0, {0}}));
  }

  void deleteTakesEdgesWithTheirState() {
    click(at(0, 0));
    press(Qt::Key_Delete);
    verifyOneStepTo({.states = {sample().states[1], sample().states[2]}, .edges = {{0, 0, {1}}}});
  }

  void alignsInARow() {
    click(at(0, 0));
    click(at(280, 40), Qt::ShiftModifier);
    type("r");
    Diagram wanted = sample();
    wanted.states[0].position->y = wanted.states[2].position->y = 20;
    verifyOneStepTo(wanted);
  }

  void typingDoesNotOverwriteADiagramThatArrives() {
    doubleClick(at(0, 0));
    type("late");
    session().editDiagram(test::treeLikeDiagram(5), "replace");
    QVERIFY(test::settle());
    QCOMPARE(automatonOf(diagram()), automatonOf(test::treeLikeDiagram(5)));
    QCOMPARE(session().undoStack().count(), 1);
  }

  void undoWhileTypingLettersIsSafe() {
    doubleClick(at(60, 60));
    drag(at(60, 60), at(0, 0));
    session().undoStack().undo();
    type("\n");
    QCOMPARE(diagram(), sample());
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::EditorMouseTest)
#include "mouse_test.moc"
