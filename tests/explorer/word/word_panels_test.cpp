#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>

#include "app/explorer/first_example.hpp"
#include "app/explorer/panels/figure_export.hpp"
#include "app/explorer/veil.hpp"
#include "app/explorer/word/factors_panel.hpp"
#include "app/explorer/word/precision_panel.hpp"
#include "app/explorer/word/strip_panel.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "widgets/graph/graph_view.hpp"
#include "widgets/word/factor_plot.hpp"

namespace sadic {
namespace {

/// The three panels on one session: "never 000" and the Fibonacci word 0100101001001…
struct WordViews {
  Session session;
  StripPanel stripPanel{session};
  FactorsPanel factors{session};
  PrecisionPanel precision{session};
  WordStrip& strip = *stripPanel.findChild<WordStrip*>();
  DirectiveLine& line = *stripPanel.findChild<DirectiveLine*>();
  QTreeWidget& list = *factors.findChild<QTreeWidget*>();
  MeasureChart& chart = *precision.findChild<MeasureChart*>();

  explicit WordViews(Document document = firstExample()) {
    stripPanel.resize(1300, 125);
    stripPanel.show();
    session.reset(std::move(document));
  }

  [[nodiscard]] static bool show(QWidget& panel) {
    panel.resize(900, 250);
    panel.show();
    return test::settle();
  }
  [[nodiscard]] static bool enter(QWidget& panel, const QString& name, const QString& text) {
    auto* field = panel.findChild<QLineEdit*>(name);
    field->selectAll();
    QTest::keyClicks(field, text);
    QTest::keyClick(field, Qt::Key_Return);
    return test::settle();
  }
  [[nodiscard]] bool press(const QString& name) const {
    stripPanel.findChild<QToolButton*>(name)->click();
    return test::settle();
  }
  [[nodiscard]] bool choose(const WordChoice& words) {
    session.editWords(words, "choose");
    return test::settle();
  }
  static QString label(const QWidget& panel, const QString& name) {
    return panel.findChild<QLabel*>(name)->text();
  }
  QString values() const {
    QStringList all;
    for (const MeasureChart::Row& row : chart.rows()) all.append(row.value);
    return all.join(" | ");
  }
  bool isAt(const Integer& position) const { return session.selection().position == position; }
};

void clickIn(QWidget& view, const QRectF& box) {
  QTest::mouseClick(&view, Qt::LeftButton, {}, box.center().toPoint());
}

class WordPanelsTest : public QObject {
  Q_OBJECT

 private slots:
  void aLetterLightsItsState() {
    WordViews views;
    QVERIFY(test::settle());
    clickIn(views.strip, views.strip.letterRect(4));
    QVERIFY(views.isAt(4));
    QCOMPARE(views.session.selection().statesOfA, std::vector<State>{2});
    QTest::keyClick(&views.strip, Qt::Key_Right);
    QCOMPARE(views.session.selection().statesOfA, std::vector<State>{0});
    QCOMPARE(views.strip.accessibleDescription(), "Position 5: the letter 0, read in state q₀.");
    QVERIFY(views.press("stepBack"));
    QVERIFY(views.isAt(4));
  }

  void playsOnItsOwn() {
    WordViews views;
    QVERIFY(test::settle());
    QVERIFY(views.press("play"));
    QTRY_VERIFY(views.session.selection().position > Integer(0));
  }

  void jumpsToAHugeSquare() {
    const Automaton lastLetter(Alphabet(), 2, {0}, {{0, 0, 0, 2}, {0, 1, 1, 2}, {1, 0, 0, 2}, {1, 1, 1, 2}});
    WordViews views(
        {.automaton = diagramOf(lastLetter),
         .words = {.kind = WordKind::Morphic, .sigma = "a->ab, b->ccb, c->c", .pi = "a->1, b->1, c->0"}});
    QVERIFY(test::settle());
    QVERIFY(views.line.isHidden());
    QVERIFY(views.enter(views.stripPanel, "position", "10^100"));
    QCOMPARE(views.strip.accessibleDescription(), "Position 10^100: the letter 1, read in state q₀.");
    QCOMPARE(views.session.selection().statesOfA, std::vector<State>{0});
    QVERIFY(views.press("stepForward"));
    QCOMPARE(views.session.selection().statesOfA, std::vector<State>{1});
    QVERIFY(views.enter(views.stripPanel, "find", "11"));
    QCOMPARE(views.label(views.stripPanel, "caption"),
             "11 never occurs again; it first occurs at position 0.");
  }

  void findsOneOccurrenceAfterAnother() {
    WordViews views;
    QVERIFY(test::settle());
    QVERIFY(views.enter(views.stripPanel, "find", "101"));
    QVERIFY(views.isAt(4));
    QVERIFY(views.press("findNext"));
    QVERIFY(views.isAt(12));
    QVERIFY(views.enter(views.stripPanel, "find", "000"));
    QCOMPARE(views.label(views.stripPanel, "caption"), "000 occurs nowhere in this word.");
  }

  void explainsBadInputAndKeepsItsPlace() {
    WordViews views;
    QVERIFY(views.show(views.factors));
    QVERIFY(views.enter(views.stripPanel, "position", "7"));
    QVERIFY(views.enter(views.stripPanel, "position", "-3"));
    QVERIFY(views.label(views.stripPanel, "caption").startsWith("Position: "));
    QVERIFY(views.enter(views.stripPanel, "find", "0x"));
    QVERIFY(views.label(views.stripPanel, "caption").startsWith("Factor: "));
    QVERIFY(views.isAt(7));
    QVERIFY(views.enter(views.factors, "factorLength", "0"));
    QCOMPARE(views.label(views.factors, "caption"), "Length: it must be at least 1.");
  }

  void showsAnAcceptingRunOfANondeterministicAutomaton() {
    const Automaton guesses(Alphabet(), 2, {0, 1}, {{0, 0, 0, 1}, {0, 0, 1, 1}, {1, 1, 0, 2}, {1, 1, 1, 2}});
    WordViews views({.automaton = diagramOf(guesses)});
    QVERIFY(test::settle());
    clickIn(views.strip, views.strip.letterRect(1));
    QCOMPARE(views.session.selection().statesOfA, (std::vector<State>{0, 1}));
    QVERIFY(views.strip.accessibleDescription().endsWith("the accepting run is in q₁."));
  }

  void linksTheSequenceToTheSelection() {
    WordViews views;
    QVERIFY(test::settle());
    QCOMPARE(views.line.outline()->settled, std::pair(std::size_t{2}, Verdict::Accept));
    clickIn(views.line, views.line.termRect(1));
    QVERIFY(views.session.selection().steps == DirectiveLine::Steps(1, 2));
    const auto derived = views.session.derivation().current();
    QCOMPARE(derived->diagram.states[views.session.selection().stateOfB.value_or(0)].tone, Tone::Accept);
    views.session.select({.steps = DirectiveLine::Steps(80, 82)});
    QVERIFY(!views.line.isLit(79) && views.line.isLit(80) && views.line.isLit(81) && !views.line.isLit(82));
    QVERIFY(QRectF(views.line.rect()).contains(views.line.termRect(80)));
  }

  void aFactorIsLitEverywhere() {
    WordViews views;
    QVERIFY(views.show(views.factors));
    QCOMPARE(views.list.topLevelItem(1)->text(2), "bispecial");
    auto* graph = views.factors.findChild<GraphView*>();
    QTest::mouseClick(graph, Qt::LeftButton, {}, graph->statePoint(3));
    QVERIFY(test::settle());
    QCOMPARE(views.list.selectedItems().value(0), views.list.topLevelItem(3));
    QCOMPARE(views.label(views.factors, "returnWords"), "101 · Return words: 10100, 10100100.");
    QCOMPARE(views.stripPanel.findChild<QLineEdit*>("find")->text(), "101");
    std::vector<bool> lit = views.strip.litCells();
    lit.resize(8);
    QCOMPARE(lit, (std::vector{false, false, false, false, true, true, true, false}));

    QVERIFY(views.enter(views.stripPanel, "find", "00100"));
    QCOMPARE(views.list.selectedItems().size(), 1);
    QCOMPARE(views.list.selectedItems().front()->text(1), "00100");
  }

  void thePlotAndTheFieldChooseTheLength() {
    WordViews views;
    QVERIFY(views.show(views.factors));
    auto* plot = views.factors.findChild<FactorPlot*>();
    clickIn(*plot, {plot->abscissaOf(8), 20, 0, 0});
    QVERIFY(test::settle());
    QVERIFY(views.label(views.factors, "factorSummary").startsWith("p(8) = 9 and R(8) = 28."));
    QVERIFY(views.label(views.factors, "factorSummary").endsWith("Balance: 1. Abelian complexity: 2."));
    QVERIFY(views.enter(views.factors, "factorLength", "10^60"));
    QCOMPARE(views.list.topLevelItemCount(), 0);
    QVERIFY(views.label(views.factors, "factorSummary").startsWith("p(10^60) = 1000"));
  }

  void hiddenViewsWait() {
    WordViews views;
    QVERIFY(test::settle());
    QCOMPARE(views.list.topLevelItemCount(), 0);
    QVERIFY(views.chart.rows().empty());
    QVERIFY(views.show(views.factors));
    QCOMPARE(views.list.topLevelItemCount(), 4);
  }

  void precisionFollowsTheWordAndTheAutomaton() {
    WordViews views;
    QVERIFY(views.show(views.precision));
    QCOMPARE(views.values(), "7 | M = 3 | 3 of 3 | 1 | 1 | 1 | 6");
    QCOMPARE(views.strip.marks().saturatedPrefix, Least{7});
    clickIn(views.chart, views.chart.rowRect(0));
    QVERIFY(views.isAt(6));
    QTest::keyClick(&views.chart, Qt::Key_Down);
    QVERIFY(views.isAt(3));
    QTest::keyClick(&views.chart, Qt::Key_Down);
    QCOMPARE(views.session.selection().statesOfA, (std::vector<State>{0, 1, 2}));

    QVERIFY(views.choose({.kind = WordKind::Morphic}));
    QCOMPARE(views.values(), "– | M = 4 | 3 of 3 | 1 | 1 | 1 | 6");
    views.session.editDiagram(diagramOf(Automaton(Alphabet(), 1, {0}, {{0, 0, 0, 2}, {0, 1, 0, 2}})),
                              "replace");
    QVERIFY(views.choose({}));
    QCOMPARE(views.values(), "0 | M = 1 | 1 of 1 | 0 | 0 | 0 | 0");
  }

  void goesToWhereTheRunDies() {
    WordViews views;
    QVERIFY(views.choose({.kind = WordKind::Sequence, .sequence = "L1^1e30 L0^3 (L1 L0)"}) &&
            views.press("landmarks"));
    QVERIFY(!views.stripPanel.findChild<QMenu*>()->actions().back()->isEnabled());
    delete views.stripPanel.findChild<QMenu*>();
    QVERIFY(views.choose({.kind = WordKind::Periodic, .word = "01011(0)"}) && views.press("landmarks"));
    views.stripPanel.findChild<QMenu*>()->actions().back()->trigger();
    QVERIFY(views.isAt(7));
  }

  void saysWhenThereIsNoWord() {
    WordViews views;
    QVERIFY(views.show(views.factors) && views.show(views.precision));
    QVERIFY(views.choose({.kind = WordKind::Morphic, .sigma = "0->1, 1->0"}));
    QVERIFY(isVeiled(&views.strip));
    QVERIFY(isVeiled(&views.list));
    QCOMPARE(views.chart.rows().front().name, "No word");
  }

  void picturesExportWithTheirText() {
    WordViews views;
    QVERIFY(views.show(views.factors) && views.show(views.precision));
    QVERIFY(figureBytes(views.strip, "a.svg").contains("saturated prefix"));
    QVERIFY(figureBytes(views.line, "a.svg").contains("settled: accepted"));
    QVERIFY(figureBytes(*views.factors.findChild<FactorPlot*>(), "a.svg").contains("Recurrence R(n)"));
    QVERIFY(figureBytes(views.chart, "a.svg").contains("M = 3"));
  }
};

}  // namespace
}  // namespace sadic

SADIC_QT_TEST(sadic::WordPanelsTest)
#include "word_panels_test.moc"
