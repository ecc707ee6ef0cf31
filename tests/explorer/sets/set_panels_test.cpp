#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTemporaryDir>
#include <QTimer>

#include "app/explorer/main_window.hpp"
#include "app/explorer/panels/figure_export.hpp"
#include "core/automata/operations/inclusion.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/files.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "widgets/sets/findings_view.hpp"
#include "widgets/sets/incidence_view.hpp"
#include "widgets/sets/tower_view.hpp"

namespace sadic {

/// The window opens on "never 000".
class SetPanelsTest : public QObject {
  Q_OBJECT

  template <class T>
  T* find(const QString& name = {}) {
    return window_->findChild<T*>(name);
  }
  Session& session() { return window_->session(); }
  std::optional<Verdict> verdict() {
    return test::settle() && session().answer().current()
               ? std::optional(session().answer().current()->verdict)
               : std::nullopt;
  }
  void pick(const QString& title) {
    auto* sets = find<QComboBox>("readyMadeSets");
    sets->setCurrentIndex(sets->findText(title));
    emit sets->activated(sets->currentIndex());
    QVERIFY(test::settle());
  }
  void type(const QString& field, const QString& text) {
    find<QLineEdit>(field)->selectAll();
    QTest::keyClicks(find<QLineEdit>(field), text);
    QVERIFY(test::settle());
  }
  void click(const QString& button) {
    find<QAbstractButton>(button)->click();
    QVERIFY(test::settle());
  }
  /// Clicks `button`, and types `path` into the file dialog that it opens.
  void clickAndChoose(const QString& button, const QString& path) {
    QTimer user;
    connect(&user, &QTimer::timeout, this, [&] {
      auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
      if (dialog == nullptr) return;
      dialog->findChild<QLineEdit*>("fileNameEdit")->setText(path);
      static_cast<QDialog*>(dialog)->accept();
    });
    user.start(10);
    click(button);
  }
  void showView(const QString& name) {
    QVERIFY(window_->showPanel(name));
    QVERIFY(test::settle());
  }
  QString said(const QString& view) { return find<FindingsView>(view)->accessibleDescription(); }

  std::unique_ptr<MainWindow> window_;

 private slots:
  void init() {
    window_ = std::make_unique<MainWindow>();
    window_->resize(1366, 768);
    window_->show();
    showView("sequence");
  }
  void cleanup() { window_.reset(); }

  void theVerdictFollowsTheSetAndTheSequence() {
    pick("Thue–Morse with Fibonacci");
    QVERIFY(find<QLabel>("setDescription")->text().startsWith("Any mix"));
    type("sequenceText", "(t)");
    QCOMPARE(verdict(), Verdict::Accept);
    type("sequenceText", "f (t)");
    QCOMPARE(verdict(), Verdict::Reject);
    type("sequenceText", "f (x)");
    QVERIFY(find<QLabel>("sequenceError")->text().contains("'x'"));
    QVERIFY(session().answer().isStale());
  }

  void aFileRestrictsTheSequencesUntilItIsRemoved() {
    pick("Thue–Morse with Fibonacci");
    const Automaton whole = *session().derivation().current()->automaton;
    const QTemporaryDir folder;
    const QString path = folder.filePath("only.hoa");
    writeFile(path.toStdString(), "HOA: v1 States:");
    clickAndChoose("restrictionFile", path);
    QCOMPARE(session().words().restriction, "");

    const Automaton onlyT(whole.alphabet(), 1, {0}, {{0, 0, 0, 2}});
    writeFile(path.toStdString(), writeHoa(diagramOf(onlyT)));
    clickAndChoose("restrictionFile", path);
    QVERIFY(whole != onlyT);
    QCOMPARE(*session().derivation().current()->automaton, onlyT);
    QCOMPARE(find<QAbstractButton>("restrictionFile")->text(), "Remove");
    click("restrictionFile");
    QCOMPARE(*session().derivation().current()->automaton, whole);
  }

  void theDeterministicFormIsSaved() {
    pick("Thue–Morse with Fibonacci");
    showView("expansions");
    click("deterministicForm");
    QCOMPARE(find<QAbstractButton>("deterministicForm")->text(), "Save deterministic B…");
    const QTemporaryDir folder;
    clickAndChoose("deterministicForm", folder.filePath("b"));
    Budget budget;
    const Automaton saved =
        automatonOf(readAutomaton(readFile(folder.filePath("b.hoa").toStdString()), budget).diagram);
    const Automaton b = *session().derivation().current()->automaton;
    QVERIFY(saved.isDeterministic() && saved.size() > 0);
    QVERIFY(!counterexampleToInclusion(saved, b, budget) && !counterexampleToInclusion(b, saved, budget));
  }

  void onlyDirectedWordsIncludeProducts() {
    pick("Chacon");
    QCOMPARE(verdict(), Verdict::Accept);
    click("generatedWords");
    QCOMPARE(verdict(), Verdict::Reject);
    QCOMPARE(session().derivation().current()->diagram.alphabet.name(1), "c/1");
    type("sequenceText", "(c/1)");
    click("directedWords");
    QCOMPARE(session().words().sequence, "(c)");
  }

  void aSubstitutionIsPreviewedAndAdded() {
    pick("Fibonacci");
    find<QListWidget>("substitutionList")->setCurrentRow(1);
    QCOMPARE(find<QLineEdit>("substitutionName")->text(), "s1");
    type("substitutionName", "c");
    type("substitutionRules", "0->0010, 1->1");
    QCOMPARE(find<IncidenceView>()->matrix(), (IncidenceMatrix{{3, 0}, {1, 1}}));
    QCOMPARE(find<QLabel>("substitutionProperties")->text(), "It is not primitive, not growing.");
    click("addSubstitution");
    QCOMPARE(session().words().set, "f: 0->01, 1->0\nc: 0->0010, 1->1");
    QCOMPARE(find<QComboBox>("readyMadeSets")->currentText(), "Your own set");
    find<QListWidget>("substitutionList")->setCurrentRow(0);
    click("removeSubstitution");
    QCOMPARE(session().words().sequence, "(c)");
    session().undoStack().undo();
    QVERIFY(test::settle());
    QCOMPARE(find<QListWidget>("substitutionList")->item(0)->text(), "f: 0->01, 1->0");
  }

  void aBadRuleIsExplainedAndChangesNothing() {
    pick("Fibonacci");
    type("substitutionRules", "0->01, 1->");
    QVERIFY(find<QLabel>("substitutionError")->text().contains("erasing"));
    QVERIFY(find<IncidenceView>()->isStale());
    QTest::keyClick(find<QLineEdit>("substitutionRules"), Qt::Key_Return);
    QCOMPARE(session().words().set, "f: 0->01, 1->0");
  }

  void aSetOverOtherLettersOffersThemToA() {
    pick("Tribonacci");
    QCOMPARE(find<QLabel>("setError")->text(), "This set is over 0, 1, 2, but A is over 0, 1.");
    QVERIFY(session().derivation().isStale());
    click("adoptLetters");
    QCOMPARE(session().diagram().alphabet, Alphabet::numbered(3));
    QCOMPARE(verdict(), Verdict::Reject);
    QVERIFY(find<QLabel>("setError")->isHidden());
  }

  void aRestrictionNarrowsB() {
    pick("Thue–Morse with Fibonacci");
    type("restrictionText", "G f");
    QCOMPARE(session().derivation().current()->acceptedExample, "(f)");
    type("restrictionText", "G q");
    QVERIFY(find<QLabel>("restrictionError")->text().contains("q"));
  }

  void theTowerShowsEachLevelAndFollowsThePosition() {
    pick("Thue–Morse with Fibonacci");
    showView("tower");
    auto* view = find<TowerView>();
    QCOMPARE(view->tower()->substitutions[0], "t");
    QCOMPARE(view->tower()->substitutions[1], "f");
    QTest::mouseClick(view, Qt::LeftButton, {},
                      view->blockRect(0, view->tower()->slice.rows[0][7]).center().toPoint());
    QTest::keyClick(view, Qt::Key_Right);
    QVERIFY(session().selection().position == Integer(8));
    session().select({.position = parseNatural("10^100")});
    QVERIFY(test::settle());
    QVERIFY(view->tower()->slice.from == parseNatural("10^100"));
    QVERIFY(figureBytes(*view, "tower.svg").contains("word"));
    showView("slope");
    QCOMPARE(view->tower()->substitutions[0], "λ₀");
  }

  void theExpansionsAreListedAndCanBeChosen() {
    pick("Thue–Morse with Fibonacci");
    type("sequenceText", "(t)");
    showView("expansions");
    QVERIFY(said("sequenceFindings").contains("accepted (t/1) 10010110"));
    QVERIFY(said("setFindings").contains("but not every one"));
    auto* overview = find<FindingsView>("setFindings");
    QTest::mouseClick(overview, Qt::LeftButton, {}, overview->rectOf(2).center());
    QCOMPARE(verdict(), Verdict::Reject);
    QTest::keyClick(overview, Qt::Key_Up);
    QTest::keyClick(overview, Qt::Key_Return);
    QCOMPARE(verdict(), Verdict::Accept);
    click("deterministicForm");
    QVERIFY(said("setFindings").contains("A deterministic parity automaton for B has"));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::SetPanelsTest)
#include "set_panels_test.moc"
