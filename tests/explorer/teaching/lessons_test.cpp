#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QTimer>

#include "app/explorer/files/file_actions.hpp"
#include "app/explorer/first_example.hpp"
#include "app/explorer/panel_layout.hpp"
#include "app/explorer/teaching/gallery.hpp"
#include "app/explorer/teaching/lesson_files.hpp"
#include "core/formats/files.hpp"
#include "core/lessons/facts.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

class LessonsTest : public QObject {
  Q_OBJECT

  static void click(test::ShownWindow& window, const QString& button) {
    QVERIFY2(window.child<QPushButton>(button).isVisible(), qPrintable(button));
    window.child<QPushButton>(button).click();
    QVERIFY(test::settle());
  }

  static void chooseSlope(Session& session, const std::string& slope) {
    session.editWords({.slope = slope}, "choose a slope");
  }

  static QString outcomeIn(const test::ShownWindow& window) {
    return window.child<QLabel>("exerciseOutcome").text();
  }

  QString lessonFile(const std::string& text) {
    const QString path = folder_.filePath("own.lesson");
    writeFile(path.toStdString(), text);
    return path;
  }

  QTemporaryDir folder_;

 private slots:
  void cleanup() { QSettings().clear(); }

  void everyClaimHolds() {
    MainWindow window;
    QCOMPARE(lessonsIn(":/lessons").size(), 12);
    QStringList faults;
    for (const QString& path : lessonsIn(":/lessons") + lessonsIn(":/exercises") + QStringList{galleryPath}) {
      Budget budget;
      for (const std::string& fault :
           faultsOf(loadLesson(path, showablePanels(window.panels()), budget), budget)) {
        faults += path + ' ' + qt(fault);
      }
    }
    for (const QString& fault : faults) qWarning() << fault;
    QCOMPARE(faults.size(), 0);
  }

  void everyExerciseStartsUnsolvedAndHasASolution() {
    test::ShownWindow window;
    for (const QString& path : lessonsIn(":/exercises")) {
      QVERIFY(window.trigger(path));
      QCOMPARE(window.child<QLabel>("exerciseOutcome").text(), "✗ Not yet");
      const bool shouldAccept = window.child<QLabel>("exerciseRemark").text().contains("should accept");
      const auto isAccepted = [&] { return window.session().answer().current()->verdict == Verdict::Accept; };
      QVERIFY(window.child<QWidget>("exerciseRun").isVisible());
      QVERIFY(window.child<QLabel>("exerciseOutcome").font().pointSizeF() >
              1.5 * window.child<QLabel>("verdict").font().pointSizeF());
      click(window, "exerciseCounterexample");
      QCOMPARE(isAccepted(), !shouldAccept);
      click(window, "exerciseSolution");
      QCOMPARE(isAccepted(), shouldAccept);
      QCOMPARE(outcomeIn(window), "A solution");
      QVERIFY(!window.pane().progress().isFinished(path));
      click(window, "lessonReset");
      QCOMPARE(outcomeIn(window), "✗ Not yet");
      window.session().editDiagram(window.pane().lesson()->steps.front().goal->solution, "draw");
      QVERIFY(test::settle());
      QCOMPARE(outcomeIn(window), "✓ Solved");
      QVERIFY(window.pane().progress().isFinished(path));
    }
  }

  void anAnswerSurvivesOtherStepsAndARestart() {
    const QString path = lessonsIn(":/lessons").first();
    const Diagram answer = firstExample().automaton;
    int last = 0;
    {
      test::ShownWindow window;
      QVERIFY(window.trigger(path));
      last = static_cast<int>(window.pane().lesson()->steps.size()) - 1;
      window.pane().goTo(last);
      window.session().editDiagram(answer, "draw");
      click(window, "lessonBack");
      QVERIFY(window.session().diagram() != answer);
      click(window, "lessonNext");
      QVERIFY(window.session().diagram() == answer);
    }
    test::ShownWindow window;
    QVERIFY(window.trigger(path));
    QCOMPARE(window.pane().step(), last);
    QVERIFY(window.session().diagram() == answer);
  }

  void aShownSolutionStillDoesNotCountAfterARestart() {
    const QString path = lessonsIn(":/exercises").first();
    {
      test::ShownWindow window;
      QVERIFY(window.trigger(path));
      click(window, "exerciseSolution");
    }
    test::ShownWindow window;
    QVERIFY(window.trigger(path));
    QCOMPARE(outcomeIn(window), "A solution");
  }

  void aStepThatOnlyBringsViewsForwardShowsThemWithA() {
    test::ShownWindow window;
    window.pane().open(
        lessonFile("= T\n== S\nautomaton: blank\nshow: tower\n\nx\n== U\nenlarge: map\n\ny\n"));
    QVERIFY(test::settle());
    for (const char* name : {"draw", "tower", "strip"})
      QVERIFY2(window.child<QWidget>(name).isVisible(), name);
    click(window, "lessonNext");
    QVERIFY(window.panels().shownRegions() == QList{Region::Slopes});
    QVERIFY(window.child<QWidget>("map").isVisible());
  }

  // A careless choice of gaps holds only of the words that have no such gap at all.
  void theGapQuestionOfTheGalleryAcceptsAWordThatHasItsGaps() {
    MainWindow window;
    Budget budget;
    const LessonStep example = loadLesson(galleryPath, showablePanels(window.panels()), budget).steps[1];
    const std::string& pattern = example.document.formula.text;
    QVERIFY(pattern.starts_with("gaps "));
    const QString marker = qt(pattern).mid(5).section(',', 0, 0);
    QCOMPARE(valueOfFact("verdict", example.document, budget), "accepted");
    QVERIFY(qt(valueOfFact("letters 50", example.document, budget)).count(marker) > 5);
    Document other = example.document;
    other.words.sequence = "L1 L0 (L0 L1 L2)";
    QCOMPARE(valueOfFact("verdict", other, budget), "rejected");
  }

  void wanderingOffLosesNothing() {
    test::ShownWindow window;
    QVERIFY(window.trigger(lessonsIn(":/lessons")[1]));
    chooseSlope(window.session(), "pi-3");
    QVERIFY(window.press(Qt::ALT | Qt::Key_Right));
    window.pane().close();
    QVERIFY(window.press(Qt::CTRL | Qt::Key_L));
    QVERIFY(window.pane().isVisible());
    click(window, "lessonNext");
    QCOMPARE(window.pane().step(), 2);
    QVERIFY(window.session().words() == window.pane().lesson()->steps[2].document.words);
    QVERIFY(window.isWindowModified());
    window.session().undoStack().undo();
    QCOMPARE(window.session().words().slope, "pi-3");
  }

  void aStepNeverReplacesWorkOnAFileUnasked() {
    test::ShownWindow window;
    QVERIFY(window.trigger(lessonsIn(":/lessons")[1]));
    QVERIFY(window.files().saveTo(folder_.filePath("mine.sadic")));
    chooseSlope(window.session(), "pi-3");
    QTimer::singleShot(0, &window, [&] { window.child<QMessageBox>().close(); });
    click(window, "lessonNext");
    QCOMPARE(window.pane().step(), 0);
    QCOMPARE(window.session().words().slope, "pi-3");
    QVERIFY(window.files().save());
    click(window, "lessonNext");
    QCOMPARE(window.pane().step(), 1);
    QVERIFY(!window.files().hasFile());
  }

  void aLecturersFaultsAreToldWithTheirLines() {
    test::ShownWindow window;
    const auto noticeAfter = [&](const std::string& text) {
      window.pane().open(lessonFile(text));
      return test::settle() ? window.child<QLabel>("notice").text() : QString();
    };
    QVERIFY(noticeAfter("= T\n== S\nautomaton: file missing.hoa\n").contains("line 3"));
    QVERIFY(!window.pane().isVisible());
    const QString notice =
        noticeAfter("= T\n== S\nautomaton: file never-000.hoa\n\n<i>x</i> **{{verdict = rejected}}**\n");
    QCOMPARE(notice, "This lesson has 1 fault: line 5: 'verdict' is accepted, not rejected.");
    QCOMPARE(window.child<QTextBrowser>("lessonText").toPlainText(), "S\n<i>x</i> rejected");
  }

  void theLessonInTheManualHasNoFault() {
    const QString manual = qt(readFile("docs/teaching.md"));
    const QString path = lessonFile(manual.section("```text", 1).section("```", 0, 0).toStdString());
    Budget budget;
    const Lesson lesson = loadLesson(path, {"draw", "slopes"}, budget);
    QCOMPARE(lesson.steps.size(), 2);
    QVERIFY(faultsOf(lesson, budget).empty());
  }

  void theGalleryHasPicturesAndOpensAnExample() {
    test::ShownWindow window;
    QVERIFY(window.trigger("gallery"));
    auto& gallery = window.child<Gallery>();
    auto* list = gallery.findChild<QListWidget*>();
    QVERIFY(list->count() >= 12);
    for (int row = 0; row < list->count(); ++row) {
      const QImage picture = list->item(row)->icon().pixmap(list->iconSize()).toImage();
      QImage blank = picture;
      blank.fill(picture.pixel(0, 0));
      QVERIFY2(picture != blank, qPrintable(list->item(row)->text()));
    }
    list->setCurrentRow(3);
    const LessonStep example = *gallery.chosen();
    gallery.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Open)->click();
    QVERIFY(test::settle());
    QVERIFY(window.session().words() == example.document.words);
    for (const std::string& pane : example.panes) QVERIFY(window.child<QWidget>(qt(pane)).isVisible());
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::LessonsTest)
#include "lessons_test.moc"
