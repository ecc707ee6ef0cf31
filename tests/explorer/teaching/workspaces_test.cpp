#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QSplitter>
#include <QToolButton>

#include "app/explorer/first_example.hpp"
#include "app/explorer/panel_layout.hpp"
#include "app/explorer/shell/pane.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"
#include "tests/qt_support/diagrams.hpp"

namespace sadic {

class WorkspacesTest : public QObject {
  Q_OBJECT

  static QString verdictIn(const test::ShownWindow& window) { return window.child<QLabel>("verdict").text(); }

 private slots:
  void cleanup() { QSettings().clear(); }

  void eachWorkspaceIsOneKeyAwayAndFitsASmallScreen() {
    test::ShownWindow window;
    QCOMPARE(window.width(), 1366);
    window.resize(1024, 700);
    PanelLayout& panels = window.panels();
    QCOMPARE(panels.workspace().name, "automata");
    QSet<Region> seen{Region::Words};
    int key = Qt::Key_1;
    for (const WorkspacePlan* plan : panels.offeredWorkspaces()) {
      QVERIFY(window.press(Qt::CTRL | static_cast<Qt::Key>(key++)));
      QCOMPARE(panels.workspace().name, plan->name);
      QVERIFY(panels.shownRegions().size() <= 3);
      QVERIFY(window.child<QLineEdit>("questionWord").isVisible());
      QCOMPARE(window.size(), QSize(1024, 700));
      for (const Region region : panels.shownRegions()) seen += region;
    }
    for (const QString& name : panels.panelNames())
      QVERIFY2(seen.contains(*panels.regionOf(name)), qPrintable(name));
  }

  void everyPanelHasItsPlace() {
    MainWindow window;
    for (const QString& name : window.panels().panelNames())
      QVERIFY2(std::ranges::count(viewPlaces(), name, &ViewPlace::name) == 1, qPrintable(name));
  }

  void theQuestionIsEditedInPlace() {
    test::ShownWindow window;
    auto& word = window.child<QLineEdit>("questionWord");
    QVERIFY(window.press(Qt::CTRL | Qt::Key_E));
    QTest::keyClicks(&word, "1/pi");
    QVERIFY(test::settle());
    QVERIFY(verdictIn(window).contains("Rejected"));
    QTest::keyClick(&window.child<QComboBox>("wordKind"), Qt::Key_End);
    QVERIFY(test::settle());
    QCOMPARE(word.text(), "(01)");
    QVERIFY(verdictIn(window).contains("Accepted"));
    QVERIFY(!window.child<QWidget>("periodic").isVisible());
    window.child<QToolButton>("wordDetails").click();
    QVERIFY(window.child<QWidget>("periodic").isVisible());
    window.session().undoStack().undo();
    QCOMPARE(word.text(), "1/pi");
    QVERIFY(window.child<QWidget>("slope").isVisible());
  }

  void theQuestionDropsATitleThatNoLongerHolds() {
    test::ShownWindow window;
    const auto& automaton = window.child<QToolButton>("questionAutomaton");
    QVERIFY(automaton.text().contains("Never 000"));
    Diagram diagram = window.session().diagram();
    diagram.edges.push_back({2, 2, {0}});
    window.session().editDiagram(diagram, "allow 000");
    QVERIFY(!automaton.text().contains("Never 000"));
    window.session().undoStack().undo();
    QVERIFY(automaton.text().contains("Never 000"));
  }

  void aViewThatDoesNotApplyIsNotOfferedOrOffersItsRemedy() {
    test::ShownWindow window;
    const Pane& pane = window.panels().pane(Region::Views);
    QVERIFY(window.showPanel("digits"));
    window.session().edit(exampleOverThreeLetters(), "three letters");
    QVERIFY(test::settle());
    QVERIFY(!pane.offeredNames().contains("digits"));
    QVERIFY(window.child<QWidget>("geometry").isVisible());
    window.session().undoStack().undo();
    QVERIFY(test::settle());
    QVERIFY(window.child<QWidget>("digits").isVisible());

    window.session().undoStack().redo();
    QVERIFY(window.showPanel("digits") && test::settle());
    QVERIFY(!window.child<QWidget>("digits").isVisible());
    QVERIFY(pane.findChild<QPushButton*>("remedy")->isVisible());
    pane.findChild<QPushButton*>("remedy")->click();
    QVERIFY(test::settle());
    QVERIFY(window.child<QWidget>("digits").isVisible());
  }

  void aTextWithTwoReadingsSaysWhichWasTakenAndOffersTheOther() {
    test::ShownWindow window;
    window.session().editWords({.slope = "1/8pi"}, "type");
    QVERIFY(test::settle());
    QVERIFY(window.child<QLabel>("note").isVisible());
    const QString before = verdictIn(window);
    window.child<QPushButton>("otherReading").click();
    QVERIFY(test::settle());
    QVERIFY(window.session().words().slope != "1/8pi");
    QVERIFY(verdictIn(window) != before);
    const auto* note = window.findChild<QLabel*>("note");
    QVERIFY(note == nullptr || !note->isVisible());
  }

  void theLayoutIsRemembered() {
    int width = 0;
    {
      test::ShownWindow window;
      const Pane& pane = window.panels().pane(Region::Derived);
      QSplitterHandle* handle = static_cast<QSplitter*>(pane.parentWidget())->handle(1);
      const int usual = pane.width();
      test::drag(*handle, {2, 50}, {-40, 50});
      width = pane.width();
      QVERIFY(width > usual + 30);
      QVERIFY(window.showPanel("factors") && window.close());
    }
    test::ShownWindow window;
    QVERIFY(window.restoreLayout());
    window.resize(1366, 740);
    QVERIFY(test::settle());
    QCOMPARE(window.panels().workspace().name, "automata");
    QCOMPARE(window.panels().pane(Region::Derived).width(), width);
    QCOMPARE(window.panels().frontPanel(Region::Views), "factors");
  }

  void theInvitationLeadsToTheAcceptedSlopes() {
    test::ShownWindow window;
    auto& button = window.child<QPushButton>("tryThis");
    QVERIFY(verdictIn(window).contains("Accepted"));
    button.click();
    QVERIFY(test::settle());
    QVERIFY(verdictIn(window).contains("Rejected"));
    button.click();
    QVERIFY(window.child<QWidget>("slopes").isVisible());
    QVERIFY(!button.isVisible());
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::WorkspacesTest)
#include "workspaces_test.moc"
