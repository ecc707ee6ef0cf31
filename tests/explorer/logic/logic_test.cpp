#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTemporaryDir>

#include "app/explorer/logic/operand_dialog.hpp"
#include "app/explorer/main_window.hpp"
#include "core/automata/logic/formula.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/files.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/naive.hpp"
#include "widgets/logic/formula_guide.hpp"
#include "widgets/slopes/slope_line_view.hpp"

namespace sadic {

class LogicTest : public QObject {
  Q_OBJECT

  template <class Control>
  static Control* find(const QWidget* parent, const char* name) {
    auto* control = parent->findChild<Control*>(name);
    if (control == nullptr) qFatal("there is no %s", name);
    return control;
  }

  Session& session() { return window_->session(); }
  QWidget* panel() { return find<QWidget>(window_.get(), "formula"); }
  QPlainTextEdit* textBox() { return find<QPlainTextEdit>(panel(), "formulaText"); }
  bool accepts(const Lasso& word) { return test::naivelyAccepts(*session().automaton(), word); }

  static void type(const QWidget* parent, const QString& text) {
    auto* box = find<QPlainTextEdit>(parent, "formulaText");
    box->selectAll();
    QTest::keyClicks(box, text);
    QVERIFY(test::settle());
  }

  static void choose(const QWidget* parent, const char* name, int index) {
    auto* box = find<QComboBox>(parent, name);
    while (box->currentIndex() != index)
      QTest::keyClick(box, box->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    QVERIFY(test::settle());
  }

  OperandDialog* openDialog(const char* action) {
    find<QAction>(window_.get(), action)->trigger();
    return window_->findChild<OperandDialog*>();
  }

  std::unique_ptr<MainWindow> window_;

 private slots:
  void init() {
    window_ = std::make_unique<MainWindow>();
    session().reset({.automaton = diagramOf(test::never000())});
    window_->show();
    QVERIFY(window_->showPanel("formula"));
    QVERIFY(test::settle());
  }

  void cleanup() {
    session().undoStack().setClean();
    window_.reset();
  }

  void aTypedFormulaGivesItsSlopes() {
    choose(panel(), "formulaLanguage", 1);
    type(panel(), "!exists x. w[x] = 0 & w[x+1] = 0 & w[x+2] = 0 & w[x+3] = 0");
    QCOMPARE(session().diagram().states.size(), 4);
    QVERIFY(window_->showPanel("slopes"));
    QVERIFY(test::settle());
    QCOMPARE(window_->findChild<SlopeLineView*>()->sentence(),
             "Accepted for the slopes between 1/4 and 1. The measure is 3/4.");
  }

  void typingIsOneUndoStep() {
    const Automaton before = *session().automaton();
    type(panel(), "G F 1");
    QCOMPARE(session().document().formula, (Formula{"ltl", "G F 1"}));
    QCOMPARE(session().undoStack().count(), 1);
    session().undoStack().undo();
    QCOMPARE(*session().automaton(), before);
    QCOMPARE(textBox()->toPlainText(), "");
    session().undoStack().redo();
    QVERIFY(test::settle());
    QCOMPARE(textBox()->toPlainText(), "G F 1");
    QCOMPARE(find<QLabel>(panel(), "formulaStatus")->text(),
             "A is now a deterministic Büchi automaton with 1 state.");
  }

  void aMistakeIsUnderlinedAndLeavesAAlone() {
    const Diagram before = session().diagram();
    type(panel(), "G (0 & two)");
    QCOMPARE(textBox()->extraSelections().value(0).cursor.selectedText(), "two");
    QVERIFY(find<QLabel>(panel(), "formulaError")->text().contains("expected one of 0, 1"));
    QVERIFY(session().diagram() == before);

    find<QLineEdit>(panel(), "formulaLetters")->selectAll();
    QTest::keyClicks(find<QLineEdit>(panel(), "formulaLetters"), "0,1,two");
    QVERIFY(test::settle());
    QVERIFY(textBox()->extraSelections().isEmpty());
    QCOMPARE(session().diagram().alphabet.size(), 3);
  }

  void aPatternTypedAsLtlIsRecognised() {
    type(panel(), "letter 1 at 5");
    QVERIFY(find<QLabel>(panel(), "formulaError")->text().contains("choose Pattern"));
  }

  void aBlowUpIsUnderlined() {
    choose(panel(), "formulaLanguage", 2);
    type(panel(), "1 0{999999} 1^w");
    QCOMPARE(textBox()->extraSelections().value(0).cursor.selectedText(), "0{999999}");
    QVERIFY(find<QLabel>(panel(), "formulaError")->text().contains("limit of"));
  }

  void slowWorkCanBeStopped() {
    // Minutes of work, in automata that all stay below the limit on states.
    choose(panel(), "formulaLanguage", 1);
    textBox()->setPlainText(QString("w[30000] = 1 & ").repeated(2000) + "true");
    auto* stop = find<QPushButton>(panel(), "wayOn");
    QTRY_VERIFY(stop->isVisible());
    QTest::mouseClick(stop, Qt::LeftButton);
    QVERIFY(test::settle());
    QCOMPARE(find<QLabel>(panel(), "formulaStatus")->text(), "Stopped.");
    QVERIFY(session().answer().current() == nullptr);
  }

  void aLateResultLeavesALaterEditAlone() {
    QTest::keyClicks(textBox(), "G 0");
    session().editDiagram({}, "clear");
    QVERIFY(test::settle());
    QVERIFY(session().diagram().states.empty());
    QTest::mouseClick(find<QPushButton>(panel(), "formulaUse"), Qt::LeftButton);
    QVERIFY(test::settle());
    QVERIFY(accepts({{}, {0}}));
  }

  void thePatternFormWritesThePattern() {
    const Diagram before = session().diagram();
    choose(panel(), "formulaLanguage", 3);
    QVERIFY(session().diagram() == before);
    choose(panel(), "patternKind", 4);
    QCOMPARE(session().document().formula, (Formula{"pattern", "letter 0 at 1 mod 2"}));
    QTest::keyClicks(find<QLineEdit>(panel(), "patternB"), "0");
    QVERIFY(test::settle());
    QCOMPARE(session().diagram().states.size(), 20);
  }

  void everyExampleIsAFormula() {
    for (const FormulaGuide& guide : formulaGuides()) {
      for (const FormulaGuide::Example& example : guide.examples) {
        Budget budget;
        const std::size_t states =
            automatonOfFormula(guide.language, example.text, Alphabet(), budget).size();
        QVERIFY2(states > 1 && states < 30, example.text.c_str());
      }
    }
    find<QPushButton>(panel(), "formulaExamples")->menu()->actions().last()->trigger();
    QVERIFY(test::settle());
    QCOMPARE(session().document().formula.text, formulaGuides().front().examples.back().text);
  }

  void complementIsOneUndoStep() {
    find<QAction>(window_.get(), "complement")->trigger();
    QVERIFY(test::settle());
    QVERIFY(accepts({{}, {0}}) && !accepts({{}, {1}}));
    session().undoStack().undo();
    QVERIFY(!accepts({{}, {0}}));
  }

  void aReductionThatGainsNothingKeepsTheDrawing() {
    // "Never 000" with its states numbered backwards.
    const Automaton backwards(Alphabet(), 3, {2},
                              {{2, 0, 1, 2}, {2, 1, 2, 2}, {1, 0, 0, 2}, {1, 1, 2, 2}, {0, 1, 2, 2}});
    session().reset({.automaton = diagramOf(backwards)});
    find<QAction>(window_.get(), "reduce")->trigger();
    QVERIFY(test::settle());
    QCOMPARE(session().undoStack().count(), 0);
  }

  void aCounterexampleBecomesTheChosenWord() {
    OperandDialog* dialog = openDialog("compare");
    type(dialog, "G !(0 & X 0)");
    for (const auto question : {OperandDialog::Question::Equivalent, OperandDialog::Question::Sturmian}) {
      dialog->ask(question);
      QVERIFY(test::settle());
      QVERIFY(find<QLabel>(dialog, "operandAnswer")->text().startsWith("No. A accepts"));
      QTest::mouseClick(find<QPushButton>(dialog, "operandUse"), Qt::LeftButton);
      QVERIFY(test::settle());
      QCOMPARE(session().words().kind,
               question == OperandDialog::Question::Sturmian ? WordKind::Sequence : WordKind::Periodic);
      QVERIFY(session().answer().current() != nullptr);
      QCOMPARE(session().answer().current()->verdict, Verdict::Accept);
    }
    dialog->ask(OperandDialog::Question::Contains);
    QVERIFY(test::settle());
    QVERIFY(find<QLabel>(dialog, "operandAnswer")->text().startsWith("Yes."));
    QVERIFY(!find<QPushButton>(dialog, "operandUse")->isEnabled());
  }

  void theSecondOperandCanBeAFile() {
    const QTemporaryDir folder;
    const QString path = folder.filePath("second.hoa");
    Budget budget;
    writeFile(path.toStdString(), writeHoa(diagramOf(automatonOfFormula("ltl", "F 0", Alphabet(), budget))));
    OperandDialog* dialog = openDialog("intersect");
    dialog->findChild<QTabWidget*>()->setCurrentIndex(1);
    find<QLineEdit>(dialog, "operandPath")->setText(path + ".missing");
    QVERIFY(test::settle());
    QVERIFY(find<QLabel>(dialog, "operandError")->text().contains("second.hoa.missing"));
    find<QLineEdit>(dialog, "operandPath")->setText(path);
    QVERIFY(test::settle());
    QTest::mouseClick(find<QPushButton>(dialog, "operandUse"), Qt::LeftButton);
    QVERIFY(accepts({{}, {0, 1}}) && !accepts({{}, {1}}) && !accepts({{}, {0}}));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::LogicTest)
#include "logic_test.moc"
