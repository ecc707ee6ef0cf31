#include "app/explorer/derived/derived_panel.hpp"

#include <QAction>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

#include "app/explorer/main_window.hpp"
#include "app/explorer/veil.hpp"
#include "core/automata/logic/formula.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "widgets/derived/derived_views.hpp"
#include "widgets/graph/graph_view.hpp"
#include "widgets/graph/leaves.hpp"

namespace sadic {

class DerivedPanelTest : public QObject {
  Q_OBJECT

 private:
  std::unique_ptr<MainWindow> window_;
  DerivedPanel* panel_ = nullptr;

  DiagramView& view() const { return *panel_->views().view(); }
  QString labelText(const char* name) const { return window_->findChild<QLabel*>(name)->text(); }
  std::shared_ptr<const Derivation> derivation() const { return window_->session().derivation().current(); }

  void choose(const WordChoice& words) {
    window_->session().editWords(words, "choose");
    QVERIFY(test::settle());
  }

  /// Clicks the edge of B that leaves `state` by the letter of that name, and moves `state` along it.
  void clickLetter(State& state, const QString& name) {
    const Diagram& diagram = derivation()->diagram;
    const Letter letter = diagram.alphabet.find(name.toStdString()).value();
    const auto edge = std::ranges::find_if(diagram.edges, [&](const DiagramEdge& e) {
      return e.source == state && std::ranges::count(e.letters, letter) > 0;
    });
    QVERIFY(edge != diagram.edges.end());
    state = edge->target;
    QTest::mouseClick(&view(), Qt::LeftButton, {}, view().edgePoint(edge - diagram.edges.begin()));
    if (edge->letters.size() > 1) {
      auto* menu = panel_->findChildren<QMenu*>("letterChoice").back();
      QAction* action = menu->actions()[std::ranges::find(edge->letters, letter) - edge->letters.begin()];
      // In Qt 6.8, a menu takes no click unless the pointer has moved.
      menu->setActiveAction(action);
      QTest::keyClick(menu, Qt::Key_Return);
    }
    QVERIFY(test::settle());
  }

  void useFormula(const std::string& ltl, const std::string& letters = "0,1") {
    Budget budget;
    const Automaton automaton = automatonOfFormula(Formula().language, ltl, parseAlphabet(letters), budget);
    window_->session().editDiagram(diagramOf(automaton), "use");
    QVERIFY(test::settle());
  }

 private slots:
  void init() {
    window_ = std::make_unique<MainWindow>();
    window_->resize(1366, 768);
    window_->show();
    panel_ = window_->findChild<DerivedPanel*>();
    QVERIFY(test::settle());
  }
  void cleanup() { window_.reset(); }

  void lightsThePathToTheSinkOfTheVerdict() {
    QCOMPARE(labelText("verdict"), "✓ Accepted");
    QCOMPARE(derivation()->diagram.stateName(panel_->path()->end.value()), "accept");
    QCOMPARE(panel_->path()->edges.size(), 2);
    choose({.slope = "[0;4,(1)]"});
    QCOMPARE(labelText("verdict"), "✗ Rejected");
    QCOMPARE(derivation()->diagram.stateName(panel_->path()->end.value()), "reject");
  }

  void anInterceptBringsInAllSturmianWords() {
    choose({.intercept = "1/3"});
    QCOMPARE(derivation()->set->size(), 4);
    QVERIFY(!panel_->path()->edges.empty());
    window_->session().undoStack().undo();
    QVERIFY(test::settle());
    QCOMPARE(derivation()->set->size(), 2);
  }

  void badInputGivesNoVerdictRatherThanAnOldOne() {
    choose({.slope = "1.7"});
    QCOMPARE(labelText("verdict"), "No verdict");
    QVERIFY(panel_->path() == nullptr);
  }

  void clickingAStateShowsItsAutomaton() {
    QTest::mouseClick(&view(), Qt::LeftButton, {}, view().statePoint(1));
    QVERIFY(test::settle());
    QVERIFY(labelText("stateMeaning").contains("h = λ₀"));
    // After λ₀, the letter 1 stands for 01, which can be read from the states ε and 0 only.
    QCOMPARE(window_->findChild<GraphView*>("insideState")->shownDiagram()->edges.size(), 4);
  }

  void aLargeBHasALeafForEachEdgeIntoASink() {
    panel_->views().setUsesPowers(false);
    useFormula("X X X X X X 1");
    const Diagram& whole = derivation()->diagram;
    const auto entersSink = [&](const DiagramEdge& edge) {
      return edge.source != edge.target && whole.states[edge.target].tone != Tone::Plain;
    };
    const auto shown = view().shownDiagram();
    QCOMPARE(std::ranges::count_if(shown->states, isLeaf), std::ranges::count_if(whole.edges, entersSink));
    // Every sequence of 8 steps ends as it does in B itself.
    const auto toneAfter = [](const Diagram& diagram, unsigned steps) {
      State state = 0;
      for (int i = 0; i < 8 && diagram.states[state].tone == Tone::Plain; ++i) {
        state = std::ranges::find_if(diagram.edges, [&](const DiagramEdge& edge) {
                  return edge.source == state && std::ranges::count(edge.letters, steps >> i & 1U) > 0;
                })->target;
      }
      return diagram.states[state].tone;
    };
    for (unsigned steps = 0; steps < 256; ++steps)
      QCOMPARE(toneAfter(*shown, steps), toneAfter(whole, steps));

    const std::size_t end = panel_->path()->end.value();
    QTest::mouseClick(&view(), Qt::LeftButton, {}, view().statePoint(end));
    QCOMPARE(window_->session().selection().stateOfB, end);
    window_->findChild<QAction*>("leavesOfB")->trigger();
    QVERIFY(test::settle());
    QCOMPARE(view().shownDiagram()->states.size(), whole.states.size());
  }

  void aThirdLetterHidesTheSlopesAndOffersAWord() {
    QVERIFY(window_->showPanel("slopes"));
    useFormula("G F 2", "0,1,2");
    QVERIFY(labelText("reason").startsWith("A slope needs"));
    QVERIFY(!labelText("reason").contains("--"));
    const auto* slopes = window_->findChild<QWidget*>("slopes");
    QVERIFY(!slopes->isVisible());
    auto* offer = window_->findChild<QLabel*>("reason")->parentWidget()->findChild<QAbstractButton*>("wayOn");
    QVERIFY(offer->isVisible());
    QTest::mouseClick(offer, Qt::LeftButton);
    QVERIFY(test::settle());
    QCOMPARE(labelText("verdict"), "✓ Accepted");
    QVERIFY(!offer->isVisible());
    useFormula("G F 1");
    QVERIFY(slopes->isVisible());
  }

  void viewsOfTheSlopeAreNotShownForAWordWithoutOne() {
    QVERIFY(window_->showPanel("digits") && test::settle());
    const auto* figure = window_->findChild<QWidget*>("digits")->findChild<FigureView*>();
    const auto isShown = [figure] { return figure->isVisible() && !isVeiled(figure); };
    QVERIFY(isShown());
    choose({.kind = WordKind::Periodic, .word = "(0011)"});
    QVERIFY(!isShown());
    choose({.digits = "2,1,1"});
    QVERIFY(!isShown());
    choose({.kind = WordKind::Morphic, .sigma = "0->01, 1->0"});
    QVERIFY(isShown());
  }

  void theReasonQuotesThePathThatIsLitInB() {
    choose({.slope = "[0;13,(1)]"});
    QVERIFY(labelText("reason").endsWith(
        "every characteristic word whose directive sequence starts with λ₀², as this one does."));
    choose({.slope = "[0;13,(1)]", .intercept = "12*eta"});
    QVERIFY(labelText("reason").contains("every Sturmian word whose directive sequence starts with ρ₀²,"));
    useFormula("G F 1");
    QVERIFY(labelText("reason").endsWith("A accepts every Sturmian word."));
  }

  void aSequenceIsClickedTogetherInAClass() {
    choose({.kind = WordKind::Sequence, .set = "characteristic"});
    QTest::mouseClick(window_->findChild<QToolButton*>("clickSequence"), Qt::LeftButton);
    State state = 0;
    for (const char* name : {"λ₀", "λ₀", "λ₁", "λ₀"}) clickLetter(state, name);
    QCOMPARE(window_->session().words().sequence, "L0^2 (L1 L0)");
    QCOMPARE(labelText("verdict"), "✗ Rejected");
  }

  void aSequenceIsClickedTogetherInAnyOtherSet() {
    choose({.kind = WordKind::Sequence, .set = "t: 0->01, 1->10\nz: 0->00, 1->00", .sequence = "(z)"});
    QCOMPARE(labelText("verdict"), "✗ Rejected");
    QTest::mouseClick(window_->findChild<QToolButton*>("clickSequence"), Qt::LeftButton);
    auto state =
        static_cast<State>(std::ranges::find(derivation()->diagram.states, true, &DiagramState::initial) -
                           derivation()->diagram.states.begin());
    for (std::size_t step = 0; step < derivation()->diagram.states.size(); ++step) clickLetter(state, "t");
    QCOMPARE(labelText("verdict"), "✓ Accepted");
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::DerivedPanelTest)
#include "derived_panel_test.moc"
