#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

#include "app/explorer/derived/derived_panel.hpp"
#include "app/explorer/veil.hpp"
#include "core/automata/logic/formula.hpp"
#include "core/questions/choosing.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"
#include "tests/support/random.hpp"
#include "widgets/graph/graph_view.hpp"
#include "widgets/sets/findings_view.hpp"
#include "widgets/slopes/expansion_view.hpp"
#include "widgets/slopes/slope_line_view.hpp"
#include "widgets/word/measure_chart.hpp"

namespace sadic {

/// Situations in which two parts of the window could tell different things.
class OneAnswerTest : public QObject {
  Q_OBJECT

  std::unique_ptr<test::ShownWindow> window_;

  Session& session() { return window_->session(); }
  QString label(const QString& name) { return window_->child<QLabel>(name).text(); }
  bool show(const QString& view) { return window_->showPanel(view) && test::settle(); }

  bool open(const std::string& ltl, const WordChoice& words, std::size_t letters = 2) {
    Budget budget;
    session().reset({diagramOf(automatonOfFormula("ltl", ltl, Alphabet::numbered(letters), budget)), words});
    return test::settle();
  }

  /// Over what stands there, and slowly enough for each prefix to be translated.
  bool typeFormula(const QString& text) {
    auto& field = window_->child<QPlainTextEdit>("formulaText");
    field.selectAll();
    return std::ranges::all_of(text, [&](QChar character) {
      QTest::keyClick(&field, character.toLatin1());
      return test::settle();
    });
  }

  QString findings(const QString& column) {
    QStringList texts;
    for (const Finding& finding : window_->child<FindingsView>(column).findings()) texts << finding.text;
    return texts.join('\n');
  }

  QString precision() {
    QStringList texts;
    for (const MeasureChart::Row& row : window_->child<MeasureChart>().rows())
      texts << row.name + ": " + row.value + ". " + row.sentence;
    return texts.join('\n');
  }

  QPushButton* wayOnIn(const QString& view) {
    for (QPushButton* button : window_->child<QWidget>(view).findChildren<QPushButton*>("wayOn")) {
      if (button->isVisible()) return button;
    }
    return nullptr;
  }

 private slots:
  void init() { window_ = std::make_unique<test::ShownWindow>(); }
  void cleanup() { window_.reset(); }

  void aFormulaThatIsWrongOrTooLargeHasNoVerdict() {
    QVERIFY(open("true", {.slope = "pi-3"}) && show("slopes") && show("formula"));
    const std::string prefix = "forall x. w[x]=0 | w[x]=1";
    for (const char* rest : {" & w[x]=", " & w[x]=w[x+21] | w[x]=w[x+34]"}) {
      session().editFormula({.language = "mso", .text = prefix, .isPending = true}, "type");
      QVERIFY(test::settle());
      QCOMPARE(label("verdict"), "✓ Accepted");
      session().editFormula({.language = "mso", .text = prefix + rest, .isPending = true}, "type");
      QVERIFY(session().answer().current() == nullptr);
      QVERIFY(test::settle());
      QCOMPARE(label("verdict"), "No verdict");
      QVERIFY2(label("reason").startsWith("Check the formula: "), qPrintable(label("reason")));
      QVERIFY(isVeiled(&window_->child<SlopeLineView>()) && isVeiled(&window_->child<GraphView>("graphOfB")));
    }
    QVERIFY(session().answer().failure()->isLimit && wayOnIn("formula") != nullptr);
    window_->child<QPushButton>("useDrawing").click();
    QVERIFY(test::settle());
    QCOMPARE(label("verdict"), "✓ Accepted");
  }

  void precisionAndExpansionsGiveOneN() {
    WordChoice words{.kind = WordKind::Sequence};
    words.set = setText(substitutionsOf(WordClass::Sturmian, Alphabet())) + "\nx: 0->010, 1->101";
    QVERIFY(open("G F (0 & X 0)", words) && show("expansions"));
    QVERIFY2(findings("setFindings").contains("There is no N"), qPrintable(findings("setFindings")));
    QVERIFY(show("precision"));
    QVERIFY2(precision().contains("N, over S: none") && !precision().contains("N, Sturmian"),
             qPrintable(precision()));

    QVERIFY(open("F(0 & X 0) | F(1 & X 1)", {.kind = WordKind::Periodic}));
    QVERIFY2(precision().contains("This word is not Sturmian") && precision().contains("N, Sturmian: 0"),
             qPrintable(precision()));
  }

  void everyViewFollowsTheWordInAnyOfItsForms() {
    QVERIFY(open("X 1", {.kind = WordKind::Sequence, .slope = "e-2", .sequence = "R0 (L0 R1 L1)"}) &&
            show("digits"));
    QVERIFY(window_->child<ExpansionView>().isVisible() && !isVeiled(&window_->child<ExpansionView>()));
    Budget budget;
    QCOMPARE(session().wordQuestion()->slopeSummary(budget)->quotients, (Terms{{3}, {2, 1}}));
    QVERIFY(show("classes"));
    QCOMPARE(window_->child<QLineEdit>("classSigma").text(), "0->01001, 1->01");

    QVERIFY(open("X 1", {.slope = "[0;3,(2,1)]", .intercept = "1/3"}) && show("expansions"));
    QVERIFY2(findings("sequenceFindings").contains("has 1 congenial expansion"),
             qPrintable(findings("sequenceFindings")));
    QVERIFY(window_->child<QCheckBox>("allIntercepts").isChecked());
    QVERIFY(open("X 1", {.slope = "e-2"}));
    QVERIFY2(findings("sequenceFindings").contains("L1^2 L0 L1 L0^4"),
             qPrintable(findings("sequenceFindings")));
    QVERIFY(!window_->child<QCheckBox>("allIntercepts").isChecked());
  }

  void theSlopesDoNotIgnoreARestriction() {
    QVERIFY(open("X 1", {.kind = WordKind::Sequence, .restriction = "L0"}) && show("slopes"));
    QVERIFY(isVeiled(&window_->child<SlopeLineView>()) && wayOnIn("slopes") != nullptr);
    wayOnIn("slopes")->click();
    QVERIFY(test::settle());
    QVERIFY(session().words().restriction.empty() && !isVeiled(&window_->child<SlopeLineView>()));
  }

  void bMarksWhereTheRunDies() {
    const ReadyMadeSet& brun = *std::ranges::find(readyMadeSets(), "brun", &ReadyMadeSet::keyword);
    WordChoice words = withReadyMadeSet({}, brun, Alphabet::numbered(3));
    words.sequence = "(b1 b2 b3)";
    QVERIFY(open("G !(2 & X 2)", words, 3) && show("derived"));
    QCOMPARE(label("verdict"), "✗ Rejected");
    const DerivedPath path = *window_->child<DerivedPanel>().path();
    QCOMPARE(path.fate, DerivedPath::Fate::Dies);
    QVERIFY(path.end && path.edges.size() + 1 == path.states.size());
    QVERIFY2(label("summaryOfB").contains("dies at the marked state"), qPrintable(label("summaryOfB")));
  }

  void aLimitHidesTheLastResultAndCanBeRaised() {
    QWidget view;
    view.show();
    Query<int, AutomatonQuestion> query(session(), &view);
    query.setLimits({.states = 10});
    query.ask([](const AutomatonQuestion& question, Budget& budget) {
      budget.explored("things", 3 * question.automaton().size());
      return 1;
    });
    QVERIFY(test::settle() && query.current() && !isVeiled(&view));
    QVERIFY(open("X X X X X 1", {}));
    QVERIFY(!query.current() && isVeiled(&view));
    QVERIFY(view.findChild<QLabel*>("cover")->text().startsWith("The limit of 10 states"));
    view.findChild<QPushButton*>("wayOn")->click();
    QVERIFY(test::settle() && query.current() && !isVeiled(&view));
  }

  void aLimitInAlgebraLeavesNoOldAutomatonInSight() {
    QVERIFY(show("algebra"));
    const auto& products = window_->child<QWidget>("A_x");
    QVERIFY(!isVeiled(products.findChild<GraphView*>()));
    // Two random maps on thousands of states generate far more elements than fit.
    session().editDiagram(diagramOf(test::Random(1).deterministic(3000, 2)), "draw");
    QTRY_VERIFY_WITH_TIMEOUT(wayOnIn("algebra") != nullptr && wayOnIn("algebra")->text().startsWith("Allow"),
                             120'000);
    QVERIFY(isVeiled(&products));
  }

  void undoTakesOneFormulaAndRedoBringsBackItsUnfinishedEnd() {
    QVERIFY(show("formula") && typeFormula("G F 1") && typeFormula("G 0 & X ("));
    auto& field = window_->child<QPlainTextEdit>("formulaText");
    session().undoStack().undo();
    QVERIFY(test::settle());
    QCOMPARE(field.toPlainText(), "G F 1");
    QCOMPARE(label("verdict"), "✓ Accepted");
    session().undoStack().redo();
    QVERIFY(test::settle());
    QCOMPARE(field.toPlainText(), "G 0 & X (");
    QCOMPARE(label("verdict"), "No verdict");
  }

  void aReadyMadeSetKeepsTheUsersOwn() {
    const WordChoice own{.kind = WordKind::Sequence, .set = "g: 0->001, 1->10", .sequence = "g (g)"};
    QVERIFY(open("X 1", own) && show("sequence"));
    auto& sets = window_->child<QComboBox>("readyMadeSets");
    for (const int index : {1, 4}) {
      emit sets.activated(index);
      QVERIFY(test::settle() && session().words().set != own.set);
    }
    emit sets.activated(sets.findText("Your own set"));
    QVERIFY(session().words() == own);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::OneAnswerTest)
#include "one_answer_test.moc"
