#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

#include "app/explorer/algebra/classes_panel.hpp"
#include "app/explorer/algebra/exploration_panel.hpp"
#include "app/explorer/algebra/morphic_panel.hpp"
#include "app/explorer/algebra/semigroup_panel.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/naive.hpp"
#include "widgets/algebra/egg_box_view.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {
namespace {

Diagram oftenOneDiagram() { return diagramOf(Automaton(Alphabet(), 1, {0}, {{0, 0, 0, 1}, {0, 1, 0, 2}})); }

/// One panel, shown on a session of its own.
template <class Panel>
struct ShownPanel {
  Session session;
  Panel panel{session};

  explicit ShownPanel(Diagram diagram = oftenOneDiagram()) {
    session.reset({.automaton = std::move(diagram), .words = {.kind = WordKind::Morphic}});
    panel.resize(1000, 300);
    panel.show();
  }

  template <class Child>
  Child* find(const QString& name = {}) {
    return panel.template findChild<Child*>(name);
  }
  QString text(const QString& label) { return find<QLabel>(label)->text(); }
  QString captionOf(const QString& page) {
    return find<QWidget>(page)->template findChild<QLabel*>("caption")->text();
  }
  QString cellOf(const QString& page, int row, int column) {
    return find<TablePage>(page)->view().model()->index(row, column).data().toString();
  }
  [[nodiscard]] bool type(const QString& field, const QString& text) {
    find<QLineEdit>(field)->selectAll();
    QTest::keyClicks(find<QLineEdit>(field), text);
    return test::settle();
  }
  [[nodiscard]] bool pick(const QString& list, const QString& item) {
    auto* choice = find<QComboBox>(list);
    choice->setCurrentIndex(choice->findText(item));
    emit choice->activated(choice->currentIndex());
    return test::settle();
  }
  [[nodiscard]] bool turnTo(const QString& page) {
    find<QTabWidget>()->setCurrentWidget(find<QWidget>(page));
    return test::settle();
  }
};

}  // namespace

class AlgebraPanelsTest : public QObject {
  Q_OBJECT

 private slots:
  void tellsTheKindOfLimit() {
    ShownPanel<MorphicPanel> shown;
    QVERIFY(shown.type("sigma", "0->10, 1->01"));
    QCOMPARE(shown.text("limitKind"), "There is no limit: the first letter cycles 0 → 1 → 0 for ever.");
    QCOMPARE(shown.session.answer().current()->verdict, Verdict::Reject);
    QVERIFY(shown.type("sigma", "0->0, 1->11"));
    QVERIFY(shown.text("limitKind").startsWith("The limit is finite:"));
  }

  void showsTheAcceptedFixedPoint() {
    ShownPanel<MorphicPanel> shown;
    QVERIFY(shown.type("sigma", "0->0, 1->101"));
    QCOMPARE(shown.text("fixedPoint"), "The fixed point σ^ω(1) is accepted.");
    shown.find<QPushButton>("showFixedPoint")->click();
    QVERIFY(test::settle());
    QCOMPARE(shown.find<QLineEdit>("start")->text(), "1");
    QCOMPARE(shown.session.answer().current()->verdict, Verdict::Accept);
  }

  void explainsBadInputUnderItsField() {
    ShownPanel<MorphicPanel> shown;
    QVERIFY(shown.type("pi", "0->1"));
    QVERIFY(shown.find<QLabel>("piError")->isVisible());
    QVERIFY(shown.text("piError").contains("no rule for '1'"));
    QVERIFY(shown.text("limitKind").isEmpty());
    shown.session.undoStack().undo();
    QVERIFY(test::settle());
    QVERIFY(!shown.find<QLabel>("piError")->isVisible());
  }

  void everyReadyMadeWordGetsAVerdict() {
    ShownPanel<MorphicPanel> shown;
    for (const ReadyMadeWord& word : readyMadeWords()) {
      QVERIFY(shown.pick("readyMadeWord", qt(word.name)));
      auto* addLetters = shown.find<QPushButton>("addMissingLetters");
      QCOMPARE(addLetters->isVisible(), word.name == "Tribonacci");
      if (addLetters->isVisible()) addLetters->click();
      QVERIFY(test::settle());
      QCOMPARE(shown.session.answer().current()->verdict, verdictOf(word.name != "Tribonacci"));
    }
  }

  void readyMadeWordsTakeTheLettersOfA() {
    Diagram diagram = oftenOneDiagram();
    diagram.alphabet = Alphabet({"x", "y"});
    ShownPanel<MorphicPanel> shown(diagram);
    QVERIFY(shown.pick("readyMadeWord", "Fibonacci"));
    QCOMPARE(shown.find<QLineEdit>("pi")->text(), "0->x, 1->y");
    QCOMPARE(shown.find<QComboBox>("readyMadeWord")->currentText(), "Fibonacci");
  }

  void hiddenPanelsComputeNothing() {
    Session session;
    const SemigroupPanel semigroup(session);
    const ClassesPanel classes(session);
    session.reset({.automaton = oftenOneDiagram()});
    QVERIFY(test::settle());
    QCOMPARE(semigroup.findChild<LazyTableView*>()->model()->rowCount(), 0);
    QVERIFY(classes.findChild<QLabel*>("comparison")->text().isEmpty());
  }

  void hidingAPanelPausesItsWork() {
    ShownPanel<SemigroupPanel> shown;
    shown.panel.hide();
    QVERIFY(test::settle());
    QCOMPARE(shown.find<LazyTableView>()->model()->rowCount(), 0);
    shown.panel.show();
    QVERIFY(test::settle());
    QCOMPARE(shown.find<LazyTableView>()->model()->rowCount(), 2);
  }

  void choosingAnElementShowsItsAutomata() {
    ShownPanel<SemigroupPanel> shown;
    QVERIFY(test::settle());
    auto* eggBox = shown.find<EggBoxView>();
    QTest::mouseClick(eggBox, Qt::LeftButton, {}, eggBox->areaOf(finiteValue(1)).center());
    QVERIFY(test::settle());
    QVERIFY(shown.captionOf("A_x").contains("to [0]."));
    QCOMPARE(shown.find<QWidget>("A_x")->findChild<GraphView*>()->shownDiagram()->states.size(), 3U);
    QTest::keyClick(eggBox, Qt::Key_Right);
    QVERIFY(shown.turnTo("B_x"));
    QVERIFY(shown.captionOf("B_x").contains("value [1]."));
  }

  void theTableAndTheCayleyGraphFollowA() {
    ShownPanel<SemigroupPanel> shown;
    QAbstractItemModel* table = shown.find<LazyTableView>()->model();
    const QAbstractItemModelTester tester(table);
    QVERIFY(shown.pick("semigroupPicture", "Table"));
    QCOMPARE(table->index(1, 0).data().toString(), "[(1)] ✓");
    QVERIFY(shown.find<LazyTableView>()->asText().contains("\n[0]*\t[(0)]\t[0]\t[0]\t[1]\t[(0)]\t[(1)] ✓\n"));
    shown.session.editDiagram(diagramOf(test::never000()), "change");
    QVERIFY(shown.pick("semigroupPicture", "Left Cayley graph"));
    QCOMPARE(table->rowCount(), 11);
    for (GraphView* graph : shown.panel.findChildren<GraphView*>()) {
      if (graph->accessibleName() == "Cayley graph")
        QCOMPARE(graph->shownDiagram()->states.size(), 1U + 11 + 4);
    }
  }

  void comparesAndComposesClasses() {
    ShownPanel<ClassesPanel> shown;
    QVERIFY(test::settle());
    QVERIFY(shown.text("comparison").startsWith("σ and μ differ"));
    QVERIFY(shown.type("classSigma", "0->0, 1->01"));
    QVERIFY(shown.type("classMu", "0->0, 1->01"));
    QVERIFY(shown.text("comparison").startsWith("σ and μ are equivalent"));
    QVERIFY(shown.pick("Whose class", "σ∘μ"));
    QCOMPARE(shown.cellOf("Class", 3, 1), "⟨(0, [0]), (1, [ε])⟩");
    QVERIFY(shown.captionOf("Class").endsWith("that of 0->0, 1->001."));
  }

  void listsTheClassesWithPhi() {
    ShownPanel<ClassesPanel> shown;
    QVERIFY(test::settle());
    QVERIFY(shown.turnTo("All classes and Φ"));
    // Thue–Morse has both letters, so σ(α) is rejected only when both images are 0 or 00.
    QCOMPARE(shown.captionOf("All classes and Φ"),
             "Ξ_L has 400 classes. For the chosen word α, Φ has 396; σ ∈ Φ, μ ∈ Φ.");
    QCOMPARE(shown.cellOf("All classes and Φ", 0, 1), "✗ not in Φ");
    QVERIFY(shown.type("firstClass", "1"));
    QCOMPARE(shown.cellOf("All classes and Φ", 0, 0), "0->0, 1->1");
    QVERIFY(shown.type("classSigma", "0->0, 1->01"));
    QVERIFY(shown.turnTo("Submonoid"));
    QCOMPARE(shown.cellOf("Submonoid", 1, 2), "0->0, 1->01");
    QVERIFY(shown.turnTo("Limits"));
    QCOMPARE(shown.cellOf("Limits", 0, 1), "[(0)], rejecting");
  }

  void aPageNeverShowsTheClassesOfAnEarlierAutomaton() {
    ShownPanel<ClassesPanel> shown;
    QVERIFY(shown.turnTo("All classes and Φ"));
    shown.panel.hide();
    shown.session.editDiagram(diagramOf(test::never000()), "change");
    QVERIFY(test::settle());
    shown.panel.show();
    QVERIFY(test::settle());
    QVERIFY(shown.captionOf("All classes and Φ").startsWith("Ξ_L has 1,081,600 classes."));
  }

  void exploresBOnDemand() {
    ShownPanel<ClassesPanel> shown(diagramOf(test::never000()));
    QVERIFY(test::settle());
    QVERIFY(shown.turnTo("B over classes"));
    auto* graph = shown.find<GraphView>();
    const auto before = graph->shownDiagram();
    const auto open = std::ranges::find_if(
        before->states, [](const DiagramState& state) { return state.name.ends_with("…"); });
    QVERIFY(open != before->states.end());
    QTest::mouseClick(graph, Qt::LeftButton, {}, graph->statePoint(open - before->states.begin()));
    QVERIFY(test::settle());
    QVERIFY(graph->shownDiagram()->edges.size() > before->edges.size());
    QVERIFY(shown.captionOf("B over classes").startsWith("State: "));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::AlgebraPanelsTest)
#include "algebra_panels_test.moc"
