#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMouseEvent>
#include <QTabBar>
#include <QToolButton>

#include "app/explorer/main_window.hpp"
#include "core/sentences/slope_text.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/families.hpp"
#include "tests/support/naive.hpp"
#include "widgets/algebra/lazy_table.hpp"
#include "widgets/mathematics/passage_view.hpp"
#include "widgets/slopes/triangle_view.hpp"
#include "widgets/slopes/word_map_view.hpp"

namespace sadic {

class AnswerPanelsTest : public QObject {
  Q_OBJECT

  std::unique_ptr<MainWindow> window_;
  QWidget* panel_ = nullptr;

  Session& session() { return window_->session(); }

  bool open(const QString& name, const Automaton& automaton, const WordChoice& words = {}) {
    Document document;
    document.automaton = diagramOf(automaton);
    document.words = words;
    session().reset(std::move(document));
    panel_ = window_->findChild<QWidget*>(name);
    return test::settle() && window_->showPanel(name) && test::settle();
  }

  template <class Widget>
  Widget& find(const QString& name = {}) {
    return *panel_->findChild<Widget*>(name);
  }

  QString passage() { return test::settle() ? find<PassageView>().toPlainText() : QString(); }

  QString copied(const QString& button) {
    QGuiApplication::clipboard()->clear();
    find<QToolButton>(button).click();
    return QGuiApplication::clipboard()->text();
  }

 private slots:
  void init() {
    window_ = std::make_unique<MainWindow>();
    window_->resize(1366, 768);
    window_->show();
  }
  void cleanup() { window_.reset(); }

  void theAnswerFollowsTheInterceptAndIsCopied() {
    QVERIFY(open("answer", test::letterAt(0)));
    QVERIFY(passage().contains("between 1/2 and 1"));
    session().editWords({.intercept = "-eta"}, "edit");
    QCOMPARE(copied("copyText"), QString());
    QVERIFY(passage().contains("no slope"));
    QVERIFY(copied("copyLatex").contains("$-\\eta $"));
    find<QTabBar>("answerTopics").setCurrentIndex(3);
    QVERIFY(passage().contains("intercepts is 1/2"));
    session().editWords({.kind = WordKind::Sequence}, "edit");
    QVERIFY(passage().contains("(ρ₀ | ρ₁)* λ₁"));
  }

  void whyWalksDownToThePlainAutomaton() {
    QVERIFY(open("why", test::never000()));
    auto& steps = find<QTabBar>("proofSteps");
    QCOMPARE(steps.count(), 3);
    steps.setCurrentIndex(2);
    QVERIFY(passage().contains("it accepts every word"));
    session().editWords({.slope = "pi-3"}, "edit");
    QVERIFY(passage().contains("it accepts no word"));
    QVERIFY(copied("copyLatex").contains("\\lambda _{0}^{3}"));
  }

  void aCellOfTheMapTellsItsInequalities() {
    QVERIFY(open("map", test::letterAt(0)));
    auto& map = find<WordMapView>();
    const QPointF at = map.pointOf(Rational(1, 3), Rational(1, 2));
    QMouseEvent move(QEvent::MouseMove, at, at, Qt::NoButton, Qt::NoButton, Qt::NoModifier);
    QCoreApplication::sendEvent(&map, &move);
    QVERIFY(test::settle() && map.cell());
    QCOMPARE(inequalitiesOf(*map.cell()), "0 < η < 1 and 1 − 2η < χ < 1 − η (mod 1)");
  }

  void aClickInTheTriangleChoosesAWordOfThatColour() {
    QVERIFY(open("triangle", test::letterAt(0, 3), {.kind = WordKind::Periodic}));
    auto& triangle = find<TriangleView>();
    for (const auto& [x, verdict] :
         {std::pair(Rational(7, 8), Verdict::Accept), std::pair(Rational(1, 8), Verdict::Reject)}) {
      QTest::mouseClick(&triangle, Qt::LeftButton, {}, triangle.pointOf(x, Rational(1, 200)).toPoint());
      QVERIFY(test::settle());
      QCOMPARE(session().words().set, "arnoux-rauzy");
      QCOMPARE(session().answer().current()->verdict, verdict);
    }
  }

  void aTypedVectorIsExpandedByTheChosenAlgorithm() {
    QVERIFY(open("triangle", test::letterAt(2, 3), {.kind = WordKind::Periodic}));
    QTest::keyClicks(&find<QLineEdit>("vector"), "(1, e, pi)");
    QVERIFY(test::settle());
    QVERIFY(find<QLabel>("expansion").text().contains("no Arnoux-Rauzy word"));
    QCOMPARE(session().words().kind, WordKind::Periodic);
    QTest::keyClick(&find<QComboBox>("algorithm"), Qt::Key_Down);
    QVERIFY(test::settle());
    QVERIFY(session().words().sequence.starts_with("c2 c1"));
    const bool isAccepted = session().answer().current()->verdict == Verdict::Accept;
    QVERIFY(find<QLabel>("expansion").text().startsWith(isAccepted ? "Accepted" : "Rejected"));
    session().undoStack().undo();
    QVERIFY(test::settle());
    QCOMPARE(find<QLabel>("expansion").text(), QString());
  }

  void partialQuotientsHaveTheirClasses() {
    QVERIFY(open("quotient-classes", test::never000(), {.slope = "[0;100,(1)]"}));
    const QString table = find<LazyTableView>().asText();
    // A class keeps the segment between the first 0 and the first 1, which must itself hold 000.
    QVERIFY2(table.contains("λ₀⁹⁹ λ₁\t0\tξ₁\tλ₀⁴ λ₁"), qPrintable(table));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::AnswerPanelsTest)
#include "answer_panels_test.moc"
