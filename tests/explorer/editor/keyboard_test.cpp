#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>

#include "core/formats/automaton_file.hpp"
#include "tests/explorer/editor/editor_test_base.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {

class EditorKeyboardTest : public test::EditorTestBase {
  Q_OBJECT

  QPlainTextEdit& showText() {
    window().showPanel("text");
    auto& text = *window().findChild<QPlainTextEdit*>("automatonText");
    text.setFocus();
    return text;
  }

 private slots:
  void drawsWithoutTheMouse() {
    open({});
    type("naen0\nae");
    press(Qt::Key_Left);
    type("\n1\n");
    press(Qt::Key_Left, Qt::ControlModifier);
    type("\nstart\nl\n");
    QCOMPARE(diagram().states[0].name, "start");
    QCOMPARE(automatonOf(diagram()),
             Automaton(Alphabet(), 2, {0}, {{0, 0, 1, 2}, {0, 1, 0, 2}, {1, 1, 0, 2}}));
  }

  void spaceVisitsEverything() {
    for (const Picks& wanted : {Picks{{0}, {}}, {{}, {0}}, {{1}, {}}, {{}, {1}}, {{2}, {}}, {{0}, {}}}) {
      press(Qt::Key_Space);
      QCOMPARE(canvas().picks(), wanted);
    }
  }

  void aRunOfNudgesIsOneStep() {
    press(Qt::Key_Space);
    press(Qt::Key_Down);
    press(Qt::Key_Down);
    press(Qt::Key_Left, Qt::ShiftModifier);
    Diagram wanted = sample();
    wanted.states[0].position = Point{-1, 20};
    verifyOneStepTo(wanted);
  }

  void arrowsBendAnEdge() {
    type("  ");
    press(Qt::Key_Up);
    Diagram wanted = sample();
    wanted.edges[0].bend = 10;
    verifyOneStepTo(wanted);
    type("b");
    QCOMPARE(diagram(), sample());
  }

  void tidyingIsOneStep() {
    type("t");
    QVERIFY(test::settle());
    QCOMPARE(automatonOf(diagram()), automatonOf(sample()));
    verifyOneStepTo(Diagram(diagram()));
  }

  void cutsToHoaAndPastesBack() {
    click(at(140, 0));
    press(Qt::Key_X, Qt::ControlModifier);
    const Diagram piece{.states = {sample().states[1]}, .edges = {{0, 0, {1}}}};
    QCOMPARE(QApplication::clipboard()->text().toStdString(), writeHoa(piece));
    verifyOneStepTo({.states = {sample().states[0], sample().states[2]}});
    press(Qt::Key_V, Qt::ControlModifier);
    QCOMPARE(diagram().states[2].name, "q");
    QCOMPARE(diagram().edges, (std::vector<DiagramEdge>{{2, 2, {1}}}));
    QCOMPARE(canvas().picks(), (Picks{{2}, {0}}));
  }

  void pastesHoaFromAnotherProgram() {
    QApplication::clipboard()->setText(R"(HOA: v1 Start: 0 AP: 1 "p" Acceptance: 1 Inf(0) --BODY--
                                          State: 0 [0] 1 State: 1 {0} [t] 1 --END--)");
    press(Qt::Key_V, Qt::ControlModifier);
    QVERIFY(test::settle());
    QCOMPARE(diagram().edges.back(), (DiagramEdge{4, 4, {0, 1}}));
    QVERIFY(diagram().states[3].position->x > 280 && !diagram().states[3].initial);
    verifyOneStepTo(Diagram(diagram()));
  }

  void pastingOtherTextChangesNothing() {
    QApplication::clipboard()->setText("HOA: v1 States: x");
    press(Qt::Key_V, Qt::ControlModifier);
    QVERIFY(test::settle());
    QVERIFY(canvas().status().startsWith("Nothing was pasted"));
    QCOMPARE(diagram(), sample());
  }

  void prioritiesGoOnEdges() {
    auto* choice = window().findChild<QComboBox*>("acceptance");
    QTest::keyClick(choice, Qt::Key_End);
    Diagram wanted = sample();
    wanted.acceptance = Acceptance::Parity;
    wanted.marksOn = MarksOn::Edges;
    wanted.states[1].mark = 0;
    wanted.edges[0].mark = 1;
    wanted.edges[1].mark = 2;
    verifyOneStepTo(wanted);
    click(canvas().edgePoint(1));
    type("5");
    QCOMPARE(diagram().edges[1].mark, 5U);
  }

  void editsTheAlphabet() {
    for (const QString text : {"a, a\n", "a, β, c\n"}) {
      QCOMPARE(diagram(), sample());
      window().findChild<QLineEdit*>("alphabet")->setFocus();
      press(Qt::Key_A, Qt::ControlModifier);
      type(text);
    }
    Diagram wanted = sample();
    wanted.alphabet = Alphabet({"a", "β", "c"});
    verifyOneStepTo(wanted);
  }

  void textAndDrawingStayInStep() {
    QPlainTextEdit& text = showText();
    QCOMPARE(text.toPlainText().toStdString(), writeHoa(sample()));
    QVERIFY(text.find("State: 2 \"r\""));
    press(Qt::Key_End);
    type(" {0} [t] ");
    const auto* error = text.parent()->findChild<ErrorLabel*>();
    QTRY_VERIFY(error->isVisible());
    QVERIFY(session().question() == nullptr);
    QCOMPARE(diagram(), sample());
    type("0");
    QTRY_COMPARE(diagram().edges.size(), 3U);
    QVERIFY(session().question() != nullptr);
    QVERIFY(!error->isVisible() && text.toPlainText().contains("{0} [t] 0"));
    Diagram wanted = sample();
    wanted.states[2].mark = 1;
    wanted.edges.push_back({2, 0, {0, 1}});
    QCOMPARE(canvas().diagram(), wanted);
    session().undoStack().undo();
    QCOMPARE(text.toPlainText().toStdString(), writeHoa(sample()));
  }

  void aFirstLayoutIsNoEdit() {
    open(test::treeLikeDiagram(9));
    QVERIFY(isLaidOut(diagram()) && canvas().isEnabled());
    QCOMPARE(canvas().diagram(), diagram());
    QCOMPARE(session().undoStack().count(), 0);
  }

  void aHugeAutomatonIsShownInPart() {
    Diagram huge = test::treeLikeDiagram(20'000);
    huge.states[0].initial = false;
    open(huge);
    const auto* part = window().findChild<AutomatonEditor*>()->findChild<GraphView*>();
    QVERIFY(part->isVisible() && part->message().contains("of 20,000 states"));
    QVERIFY(showText().placeholderText().contains("more than 10,000 lines"));
    QCOMPARE(diagram(), huge);
  }

  void lightsTheSelectedStates() {
    session().select({.statesOfA = {0, 2}});
    const QImage image = canvas().grab().toImage();
    QCOMPARE(image.pixelColor(at(268, 40)), lightTheme().highlightFill);
    QCOMPARE(image.pixelColor(at(129, 0)), lightTheme().surface);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::EditorKeyboardTest)
#include "keyboard_test.moc"
