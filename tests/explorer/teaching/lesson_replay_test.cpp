#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QRegularExpression>
#include <QSettings>
#include <QTextBrowser>

#include "app/explorer/panel_layout.hpp"
#include "app/explorer/teaching/lesson_files.hpp"
#include "app/explorer/teaching/pointer.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

/// Reads each step as a student would, and looks on screen for what its text names.
class LessonReplayTest : public QObject {
  Q_OBJECT

  /// How lessons speak of things, with the widgets that would each do as that thing.
  static const QList<std::pair<QString, QStringList>>& mentions() {
    static const QList<std::pair<QString, QStringList>> known{
        {R"([a-z,] \**A\b|\bA (accepts|reads|now|asks))", {"draw", "formula"}},
        {"Draw an? ", {"draw"}},
        {R"(\bB\b)", {"derived", "solutions"}},
        {R"(strip\b)", {"strip", "witness"}},
        {"statement", {"theorems"}},
        {"the question|the word of slope", {"questionWord"}},
        {"the verdict at", {"verdict"}},
        {"details of the word|as the start word", {"slope", "sequence", "morphic", "periodic"}},
        {"wheel(?! of lesson)|staircase|in the grid|end of the line|Rauzy fractal", {"geometry"}},
        {"band|Stern–Brocot", {"slopes"}},
        {"this square|the map has", {"map"}},
        {"Tower", {"tower"}},
        {"egg-box", {"algebra"}},
        {"(T|of t|in t)he table", {"digits", "precision"}},
        {"Edit the sentence", {"formulaText"}},
        {"as σ and μ", {"classSigma"}}};
    return known;
  }

  static bool isOnScreen(const QWidget* widget) {
    if (widget == nullptr || !widget->isVisible() || widget->size().isEmpty()) return false;
    for (const QWidget* holder = widget->parentWidget(); holder != nullptr; holder = holder->parentWidget()) {
      if (!holder->rect().contains(QRect(widget->mapTo(holder, QPoint()), widget->size()))) return false;
    }
    return true;
  }

  static bool offers(const QWidget& window, const QString& text) {
    return std::ranges::any_of(window.findChildren<QWidget*>(), [&text](const QWidget* widget) {
      const auto* button = qobject_cast<const QAbstractButton*>(widget);
      const auto* list = qobject_cast<const QComboBox*>(widget);
      return ((button != nullptr && button->text() == text) ||
              (list != nullptr && list->findText(text) >= 0)) &&
             isOnScreen(widget);
    });
  }

  QStringList missingFrom(test::ShownWindow& window, const LessonStep& step) {
    QString text;
    for (const std::string& paragraph : step.paragraphs) text += qt(paragraph) + '\n';
    QStringList missing;
    const auto expect = [&](bool isFound, const QString& thing) {
      ++thingsSought_;
      if (!isFound) missing += thing;
    };
    for (const auto& [words, names] : mentions()) {
      const QRegularExpressionMatch match =
          QRegularExpression(words, QRegularExpression::UseUnicodePropertiesOption).match(text);
      if (!match.hasMatch()) continue;
      expect(std::ranges::any_of(
                 names, [&](const QString& name) { return isOnScreen(window.findChild<QWidget*>(name)); }),
             match.captured());
    }
    for (const QRegularExpressionMatch& match :
         QRegularExpression(R"((Press|Choose) \*\*(\w+)\*\*)").globalMatch(text))
      expect(offers(window, match.captured(2)), match.captured(2));
    for (const std::string& name : step.panes) {
      if (name == detailsPane) continue;
      const QWidget& view = window.child<QWidget>(qt(name));
      expect(isOnScreen(&view) && view.width() >= 200 && view.height() >= (name == "witness" ? 80 : 100),
             qt(name));
    }
    for (const std::string& name : step.pointedAt) {
      const QWidget* target = pointingTarget(window, name);
      const auto isRound = [&](const QWidget* ring) {
        return ring->isVisible() &&
               ring->geometry().contains(QRect(target->mapTo(&window, QPoint()), target->size()));
      };
      expect(isOnScreen(target) && std::ranges::any_of(window.findChildren<QWidget*>("ring"), isRound),
             "a ring round " + qt(name));
    }
    return missing;
  }

  /// What the window shows must bear out the claims.
  static void checkAnswers(test::ShownWindow& window, const LessonStep& step) {
    Session& session = window.session();
    QVERIFY(window.child<QTextBrowser>("lessonText").toPlainText().startsWith(qt(step.title)));
    QVERIFY(session.answer().current() != nullptr);
    QVERIFY(session.derivation().current() != nullptr);
    QVERIFY(*session.automaton() == automatonOf(step.document.automaton));
    QVERIFY(session.words() == step.document.words);
    QVERIFY(session.undoStack().isClean());
    QVERIFY(!step.stateOfB || session.selection().stateOfB == step.stateOfB);
    QVERIFY(!step.position || session.selection().position == step.position);
    for (const Claim& claim : step.claims) {
      if (claim.fact == "verdict") {
        QVERIFY(window.child<QLabel>("verdict").text().contains(qt(claim.value), Qt::CaseInsensitive));
      } else if (claim.fact == "states-of-b") {
        QCOMPARE(std::to_string(session.derivation().current()->diagram.states.size()), claim.value);
      }
    }
  }

  int thingsSought_ = 0;

 private slots:
  void cleanup() { QSettings().clear(); }

  void everyStepShowsWhatItNames_data() {
    QTest::addColumn<QSize>("size");
    QTest::addColumn<bool>("presents");
    QTest::newRow("in a small window") << QSize(1024, 700) << false;
    QTest::newRow("in a presentation") << QSize(1366, 768) << true;
  }

  void everyStepShowsWhatItNames() {
    QFETCH(const QSize, size);
    QFETCH(const bool, presents);
    test::ShownWindow window;
    QStringList faults;
    thingsSought_ = 0;
    for (const char* series : {":/lessons", ":/exercises"}) {
      QVERIFY(window.trigger(lessonsIn(series).first()));
      window.child<QAction>("presentation").setChecked(presents);
      QVERIFY(test::settle());
      window.resize(size);
      QVERIFY(test::settle());
      for (const QString& path : lessonsIn(series)) {
        const std::shared_ptr<const Lesson> lesson = window.pane().lesson();
        QCOMPARE(qt(lesson->title), titleOfLesson(path));
        for (const LessonStep& step : lesson->steps) {
          const QString place = path + ", " + qt(step.title) + ": ";
          checkAnswers(window, step);
          if (QTest::currentTestFailed()) QFAIL(qPrintable(place));
          for (const QString& thing : missingFrom(window, step)) faults += place + thing;
          if (window.size() != size) faults += place + "room in the window";
          QVERIFY(window.press(presents ? QKeySequence(Qt::Key_PageDown) : Qt::ALT | Qt::Key_Right));
        }
      }
      QVERIFY(!window.child<QAbstractButton>("lessonNext").isEnabled());
    }
    for (const QString& fault : faults) qWarning() << fault;
    QCOMPARE(faults.size(), 0);
    QVERIFY(thingsSought_ > 200);
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::LessonReplayTest)
#include "lesson_replay_test.moc"
