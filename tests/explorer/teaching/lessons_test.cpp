#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QTimer>

#include "app/explorer/files/file_actions.hpp"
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

  /// The window must show the step, and what it shows must bear out the claims.
  static void checkStep(test::ShownWindow& window, const LessonStep& step) {
    Session& session = window.session();
    QVERIFY2(session.answer().current() != nullptr, step.title.c_str());
    QVERIFY2(session.derivation().current() != nullptr, step.title.c_str());
    QVERIFY(*session.automaton() == automatonOf(step.document.automaton));
    QVERIFY(session.words() == step.document.words);
    QVERIFY(session.undoStack().isClean());
    QVERIFY2(!step.stateOfB || session.selection().stateOfB == step.stateOfB, step.title.c_str());
    QVERIFY(!step.position || session.selection().position == step.position);
    for (const std::string& panel : step.panels)
      QVERIFY(step.enlarged || window.child<QWidget>(qt(panel)).isVisible());
    for (const Claim& claim : step.claims) {
      if (claim.fact == "verdict") {
        QVERIFY2(window.child<QLabel>("verdict").text().contains(qt(claim.value), Qt::CaseInsensitive),
                 step.title.c_str());
      } else if (claim.fact == "states-of-b") {
        QCOMPARE(std::to_string(session.derivation().current()->diagram.states.size()), claim.value);
      }
    }
    QVERIFY2(window.minimumSizeHint().width() <= 1366 && window.minimumSizeHint().height() <= 740,
             step.title.c_str());
  }

  QString lessonFile(const std::string& text) {
    const QString path = folder_.filePath("own.lesson");
    writeFile(path.toStdString(), text);
    return path;
  }

  QTemporaryDir folder_;

 private slots:
  void everyClaimHolds() {
    MainWindow window;
    QCOMPARE(lessonsIn(":/lessons").size(), 10);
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

  void nextLeadsThroughAllLessonsInTheWindow() {
    test::ShownWindow window;
    QVERIFY(window.trigger(lessonsIn(":/lessons").first()));
    for (const QString& path : lessonsIn(":/lessons")) {
      const std::shared_ptr<const Lesson> lesson = window.pane().lesson();
      QCOMPARE(qt(lesson->title), titleOfLesson(path));
      for (const LessonStep& step : lesson->steps) {
        QVERIFY(window.child<QTextBrowser>("lessonText").toPlainText().startsWith(qt(step.title)));
        checkStep(window, step);
        if (QTest::currentTestFailed()) QFAIL(qPrintable(path + ": " + qt(step.title)));
        click(window, "lessonNext");
      }
    }
    QVERIFY(!window.child<QPushButton>("lessonNext").isEnabled());
  }

  void everyExerciseStartsUnsolvedAndHasASolution() {
    test::ShownWindow window;
    for (const QString& path : lessonsIn(":/exercises")) {
      QVERIFY(window.trigger(path));
      QCOMPARE(window.child<QLabel>("exerciseOutcome").text(), "✗ Not yet");
      const bool shouldAccept = window.child<QLabel>("exerciseRemark").text().contains("should accept");
      const auto isAccepted = [&] { return window.session().answer().current()->verdict == Verdict::Accept; };
      click(window, "exerciseCounterexample");
      QCOMPARE(isAccepted(), !shouldAccept);
      click(window, "exerciseSolution");
      QCOMPARE(isAccepted(), shouldAccept);
      QCOMPARE(window.child<QLabel>("exerciseOutcome").text(), "✓ Solved");
    }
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
    const Lesson lesson = loadLesson(path, {"slopes"}, budget);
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
    checkStep(window, example);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::LessonsTest)
#include "lessons_test.moc"
