#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QThread>
#include <algorithm>

#include "app/explorer/main_window.hpp"
#include "app/explorer/slopes/chosen_slope.hpp"
#include "core/numbers/number_text.hpp"
#include "tests/qt_support/qt_test.hpp"
#include "tests/support/naive.hpp"
#include "widgets/common/error_label.hpp"
#include "widgets/common/figure_output.hpp"
#include "widgets/slopes/cutting_line_view.hpp"
#include "widgets/slopes/expansion_view.hpp"
#include "widgets/slopes/rauzy_fractal_view.hpp"
#include "widgets/slopes/rotation_view.hpp"
#include "widgets/slopes/slope_line_view.hpp"
#include "widgets/slopes/term_table.hpp"
#include "widgets/slopes/word_map_view.hpp"

namespace sadic {

class SlopePanelsTest : public QObject {
  Q_OBJECT

  std::unique_ptr<MainWindow> window_;

  Session& session() { return window_->session(); }
  bool isAccepted() { return test::settle() && session().answer().current()->verdict == Verdict::Accept; }

  template <class Widget>
  Widget& find(const QString& name = {}) {
    return *window_->findChild<Widget*>(name);
  }

  template <class View>
  View& open(const QString& panel) {
    if (!window_->showPanel(panel) || !test::settle()) qFatal("the panel did not open");
    return find<View>();
  }

  void type(const QString& field, const QString& text) {
    find<QLineEdit>(field).selectAll();
    QTest::keyClicks(&find<QLineEdit>(field), text);
    QVERIFY(test::settle());
  }

  void typeCell(TermTable::Row row, int column, const QString& text) {
    auto& table = find<TermTable>();
    table.setCurrentCell(row, column);
    QTest::keyClick(&table, Qt::Key_F2);
    QWidget* editor = table.indexWidget(table.currentIndex());
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QApplication::processEvents();
    QVERIFY(test::settle());
  }

  static void click(QWidget& widget, QPointF place) {
    QTest::mouseClick(&widget, Qt::LeftButton, {}, place.toPoint());
    QVERIFY(test::settle());
  }

  double valueOf(const std::string& text) {
    Budget budget;
    return approximate(parseNumber(text, budget), 60, budget).get_d();
  }

 private slots:
  void init() {
    window_ = std::make_unique<MainWindow>();
    window_->resize(1366, 768);
    window_->show();
    session().reset({.automaton = diagramOf(test::never000())});
    QVERIFY(window_->showPanel("slope") && test::settle());
  }

  void cleanup() { window_.reset(); }

  void expressionsAndRowsStayInStep() {
    type("slopeField", "sqrt(2)-1");
    QCOMPARE(find<TermTable>().item(TermTable::Quotients, 5)->text(), "2");
    typeCell(TermTable::Quotients, 0, "4");
    QCOMPARE(find<QLineEdit>("slopeField").text(), "[0;4,(2)]");
    QVERIFY(!isAccepted());
    typeCell(TermTable::Digits, 1, "1");
    QCOMPARE(find<QLineEdit>("digitsField").text(), "0,1");
    QCOMPARE(find<QLineEdit>("interceptField").text(), "-1 + 4*eta");
    type("interceptField", "3*eta");
    QCOMPARE(find<TermTable>().item(TermTable::Digits, 0)->text(), "3");
    QCOMPARE(find<TermTable>().item(TermTable::Digits, 1)->text(), "0");
    QVERIFY(session().words().digits.empty());
  }

  void theInterceptOfDigitsGoesWhenTheSlopeCannotBeRead() {
    type("slopeField", "[0;4,(2)]");
    type("digitsField", "0,1");
    QCOMPARE(find<QLineEdit>("interceptField").text(), "-1 + 4*eta");
    type("slopeField", "sqrt(");
    QCOMPARE(find<QLineEdit>("interceptField").text(), "");
  }

  void floorAndCeilingChooseBetweenTwoExpansions() {
    type("interceptField", "-eta");
    QCOMPARE(find<TermTable>().item(TermTable::Digits, 0)->text(), "0");
    QTest::keyClick(&find<QComboBox>("rounding"), Qt::Key_Down);
    QVERIFY(test::settle());
    QCOMPARE(find<TermTable>().item(TermTable::Digits, 0)->text(), "1");
  }

  void anIllegalDigitIsMarkedWithItsRule() {
    type("digitsField", "0,1,1");
    QVERIFY(find<ErrorLabel>("slopeError").text().contains("only after a 0"));
    QVERIFY(find<TermTable>().item(TermTable::Digits, 2)->font().bold());
    QVERIFY(!find<TermTable>().item(TermTable::Digits, 1)->font().bold());
    typeCell(TermTable::Digits, 1, "0");
    QVERIFY(find<ErrorLabel>("slopeError").isHidden());
    typeCell(TermTable::Quotients, 1, "x");
    QVERIFY(find<ErrorLabel>("slopeError").text().contains("whole number"));
    QCOMPARE(session().words().slope, "1/phi^2");
  }

  void theLineTellsTheSetAndChoosesASlope() {
    auto& line = open<SlopeLineView>("slopes");
    QCOMPARE(line.sentence(), "Accepted for the slopes between 1/3 and 1. The measure is 2/3.");
    click(line, line.pointOf(Rational(3, 10), Rational(1, 2)));
    QVERIFY(std::abs(valueOf(session().words().slope) - 0.3) < 0.005);
    QVERIFY(!isAccepted());
  }

  void aStateOfBAndItsSlopesLightEachOther() {
    auto& line = open<SlopeLineView>("slopes");
    click(line, line.placeOf(line.line()->tree[1]));
    QCOMPARE(session().selection().stateOfB, session().derivation().current()->verdicts->next(0, 0));
    const int columns = line.view().columns;
    QCOMPARE(line.lit()->at(columns * 45 / 100, 0), Accepted);
    QCOMPARE(line.lit()->at(columns * 55 / 100, 0), Rejected);
    QVERIFY(open<WordMapView>("map").lit() != nullptr);
    session().select({});
    QVERIFY(find<WordMapView>().lit() == nullptr);
  }

  void aDragOverTheMapIsOneUndoStep() {
    auto& map = open<WordMapView>("map");
    QVERIFY(map.map()->view == map.view());
    QTest::mousePress(&map, Qt::LeftButton, {}, map.pointOf(Rational(1, 5), Rational(1, 5)).toPoint());
    QVERIFY(!isAccepted());
    const QPoint end = map.pointOf(Rational(7, 10), Rational(4, 5)).toPoint();
    QTest::mouseMove(&map, end);
    QTest::mouseRelease(&map, Qt::LeftButton, {}, end);
    QVERIFY(isAccepted());
    QVERIFY(std::abs(valueOf(session().words().intercept) - 0.8) < 0.03);
    session().undoStack().undo();
    QVERIFY(session().words() == WordChoice{});
  }

  void aFastMouseSeesEachWordThatItStartsAndEndsOnTheLast() {
    auto& map = open<WordMapView>("map");
    auto& chosen = *session().findChild<ChosenSlope*>();
    std::vector<double> shown;
    QObject listener;
    chosen.summary().onResult(&listener, [&](const auto& word) { shown.push_back(word->slope.get_d()); });
    // All of these come before the first summary can.
    for (int tenths = 2; tenths <= 7; ++tenths)
      emit map.picked({ratio(tenths, 10), ratio(10 * tenths + 1, 100)}, {0, Rational(1, 2)});
    QVERIFY(isAccepted());
    QCOMPARE(shown.size(), 2U);
    QVERIFY(std::abs(shown.front() - 0.2) < 0.01 && std::abs(shown.back() - 0.7) < 0.01);
    QCOMPARE(find<TermTable>().item(TermTable::Quotients, 0)->text(), "1");
  }

  void anUndoOutdatesAPickThatStillWaits() {
    auto& map = open<WordMapView>("map");
    for (const int tenths : {2, 7}) emit map.picked({ratio(tenths, 10), ratio(tenths + 1, 10)}, {0, 1});
    session().undoStack().undo();
    QVERIFY(test::settle());
    QVERIFY(session().words() == WordChoice{});
  }

  void aSturmianSequenceIsMarkedOnTheMap() {
    auto& map = open<WordMapView>("map");
    session().editWords({.kind = WordKind::Sequence, .set = "sturmian", .sequence = "L1 (L0 L1)"}, "choose");
    QVERIFY(test::settle());
    map.zoomTo(18);
    QVERIFY(std::abs(map.view().slopes.low.get_d() - 0.618034) < 2e-6);
    session().editWords({.kind = WordKind::Sequence, .set = "sturmian", .sequence = "(L0)"}, "choose");
    QVERIFY(test::settle());
    QVERIFY(!session().findChild<ChosenSlope*>()->point());
  }

  void zoomingStopsItsJobsAtAnyMomentWithoutHarm() {
    auto& line = open<SlopeLineView>("slopes");
    session().select({.stateOfB = 1});
    for (int step = 0; step < 300; ++step) {
      line.zoomTo(step % 2 == 0 ? 0 : ZoomView::deepestLevel);
      QThread::usleep(10 * step);
    }
    line.zoomTo(0);
    QVERIFY(test::settle());
    QVERIFY(line.line()->shades.view == line.view() && line.lit()->view == line.view());
  }

  void theMapIsExactAtTheDeepestZoom() {
    auto& map = open<WordMapView>("map");
    type("slopeField", "1/3+phi/10^105");
    map.zoomTo(ZoomView::deepestLevel);
    QVERIFY(test::settle());
    QVERIFY(map.view().slopes.width() == ratio(1, parseNatural("10^100")));
    QCOMPARE(map.map()->at(map.view().columns / 2 - 3, 5), Rejected);
    QCOMPARE(map.map()->at(map.view().columns / 2 + 3, 5), Accepted);
    click(map, map.plot().center() - QPoint(3, 0));
    QVERIFY(!isAccepted());
    for (int presses = 0; presses < 2; ++presses) {
      QTest::keyClick(&map, Qt::Key_Right);
      QVERIFY(test::settle());
    }
    QVERIFY(isAccepted());
  }

  void theLineAndTheCircleMoveTheWordAndShareALetter() {
    auto& line = open<CuttingLineView>("geometry");
    click(line, line.placeOf(12, 3));
    QVERIFY(std::abs(valueOf(session().words().slope) - 0.25) < 0.005);
    click(line, line.placeOf(0, 0.5));
    QVERIFY(std::abs(valueOf(session().words().intercept) - 0.5) < 0.05);
    auto& circle = find<RotationView>();
    click(circle, circle.placeOf(0.35));
    QVERIFY(std::abs(valueOf(session().words().intercept) - 0.1) < 0.02);
    click(line, line.placeOf(5.5, -0.7));
    QVERIFY(session().selection().position == 4);
    QVERIFY(circle.position() == 4);
  }

  void aRowLightsItsStepsAndStepsLightTheirRow() {
    type("slopeField", "[0;3,5,(7)]");
    auto& table = open<ExpansionView>("digits");
    click(table, table.rowArea(1).center());
    QVERIFY(session().selection().steps == ExpansionView::Steps(2, 7));
    session().select({.steps = ExpansionView::Steps(7, 8)});
    QVERIFY(table.isLit(2) && !table.isLit(1));
  }

  void threeLettersShowTheRauzyFractal() {
    session().reset({.automaton = {.alphabet = Alphabet::numbered(3), .states = {{.initial = true}}},
                     .words = {.kind = WordKind::Morphic, .sigma = "0->01, 1->02, 2->0"}});
    auto& view = open<RauzyFractalView>("geometry");
    QVERIFY(view.isVisible() && view.fractal() != nullptr);
    click(view, view.rect().center());
    QVERIFY(session().selection().position.has_value());
  }

  void theViewsExportTheirText() {
    const auto svgOf = [](const FigureView& view) {
      return renderPicture(PictureFormat::Svg, view.figureSize(), view.font(),
                           [&view](QPainter& painter) { view.paintFigure(painter, lightTheme()); });
    };
    QVERIFY(svgOf(open<SlopeLineView>("slopes")).contains("2/3"));
    QVERIFY(svgOf(open<WordMapView>("map")).contains("unresolved"));
    QVERIFY(svgOf(open<CuttingLineView>("geometry")).contains("0.38197"));
    QVERIFY(svgOf(open<ExpansionView>("digits")).contains("2 / 5"));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::SlopePanelsTest)
#include "slope_panels_test.moc"
