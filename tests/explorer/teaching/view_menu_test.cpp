#include <QApplication>
#include <QSettings>
#include <QTableView>
#include <QTextBrowser>

#include "app/explorer/panel_layout.hpp"
#include "app/explorer/shell/pane.hpp"
#include "app/explorer/teaching/lesson_files.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"
#include "widgets/common/theme.hpp"
#include "widgets/sets/incidence_view.hpp"

namespace sadic {

class ViewMenuTest : public QObject {
  Q_OBJECT

  static QStringList visiblePanels(test::ShownWindow& window) {
    QStringList names = window.panels().panelNames();
    names.removeIf([&](const QString& name) { return !window.child<QWidget>(name).isVisible(); });
    return names;
  }

 private slots:
  void cleanup() { QSettings().clear(); }

  void aPresentationShowsEachViewAloneInLargeType() {
    test::ShownWindow window;
    const int usualHeight = window.fontMetrics().height();
    const QStringList usualPanels = visiblePanels(window);
    QVERIFY(window.press(Qt::Key_F5));
    QVERIFY(window.fontMetrics().height() > usualHeight * 1.3);
    QSet<QString> seen;
    qsizetype views = 0;
    for (const PanePlan& plan : panePlans()) {
      if (plan.region != Region::Words) views += window.panels().pane(plan.region).offeredNames().size();
    }
    for (qsizetype i = 0; i < views; ++i) {
      QCOMPARE(visiblePanels(window).size(), 1);
      seen += visiblePanels(window).first();
      QVERIFY(window.press(Qt::Key_PageDown));
    }
    QCOMPARE(seen.size(), views);
    QVERIFY(window.session().undoStack().isClean());
    QVERIFY(window.press(Qt::Key_Escape));
    QVERIFY(!window.isFullScreen());
    QCOMPARE(window.fontMetrics().height(), usualHeight);
    QCOMPARE(visiblePanels(window).size(), usualPanels.size());
  }

  void tablesAndFieldsGrowWithTheType() {
    test::ShownWindow window;
    QVERIFY(window.press(Qt::Key_F4));
    auto& table = window.child<QTableView>("termTable");
    const QWidget& matrix = *window.findChild<IncidenceView*>();
    const QWidget& length = window.child<QWidget>("factorLength");
    const auto sizes = [&] {
      return std::array{table.rowHeight(0), table.columnWidth(0), matrix.minimumHeight(),
                        length.maximumWidth()};
    };
    const auto usual = sizes();
    QVERIFY(window.press(Qt::Key_F5));
    for (std::size_t i = 0; i < usual.size(); ++i) QVERIFY(sizes()[i] > 1.2 * usual[i]);
    QVERIFY(window.press(Qt::Key_Escape));
    QVERIFY(sizes() == usual);
  }

  void pageDownFollowsAnOpenLesson() {
    test::ShownWindow window;
    QVERIFY(window.trigger(lessonsIn(":/lessons")[1]));
    QVERIFY(window.press(Qt::Key_F5));
    QCOMPARE(visiblePanels(window), QStringList{"geometry"});
    for (int i = 0; i < 4; ++i) QVERIFY(window.press(Qt::Key_PageDown));
    QCOMPARE(window.pane().step(), 4);
    QCOMPARE(visiblePanels(window), QStringList({"factors", "strip"}));
  }

  void theRepeatingTailDarkensWithTheTheme() {
    test::ShownWindow window;
    QVERIFY(window.trigger("darkTheme") && window.press(Qt::Key_F4));
    auto& table = window.child<QTableView>("termTable");
    const QPoint corner = table.visualRect(table.model()->index(0, 3)).topLeft() + QPoint(2, 2);
    QVERIFY(table.viewport()->grab().toImage().pixelColor(corner).lightness() < 80);
  }

  void themeAndTypeAreRemembered() {
    const QFont usual = QApplication::font();
    {
      test::ShownWindow window;
      QVERIFY(window.trigger("darkTheme"));
      QVERIFY(window.press(Qt::CTRL | Qt::Key_Equal));
    }
    test::ShownWindow window;
    QVERIFY(themeOf(window.palette()).dark);
    QVERIFY(window.child<QAction>("darkTheme").isChecked());
    QVERIFY(window.font().pointSizeF() > usual.pointSizeF());
    QVERIFY(window.trigger("systemTheme"));
    QVERIFY(window.trigger("usualType"));
    QVERIFY(!themeOf(window.palette()).dark);
    QCOMPARE(window.font().pointSizeF(), usual.pointSizeF());
  }

  void keysMoveTheFocusBetweenThePanes() {
    test::ShownWindow window;
    QVERIFY(window.press(Qt::Key_F4));
    for (const Region region :
         {Region::Words, Region::Automaton, Region::Derived, Region::Strip, Region::Words}) {
      QVERIFY(window.panels().focusedRegion() == region);
      QVERIFY(window.press(Qt::Key_F6));
    }
  }

  void noTwoActionsShareAKey() {
    test::ShownWindow window;
    QSet<QKeySequence> taken;
    for (const QAction* action : window.findChildren<QAction*>()) {
      if (action->shortcutContext() != Qt::WindowShortcut) continue;
      for (const QKeySequence& keys : action->shortcuts()) {
        QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
        taken += keys;
      }
    }
  }

  void helpListsTheKeysOfTheMenus() {
    test::ShownWindow window;
    QVERIFY(window.press(Qt::CTRL | Qt::Key_F1));
    const QString keys = QApplication::activeModalWidget()->findChild<QTextBrowser*>()->toPlainText();
    QVERIFY(keys.contains("Ctrl+S") && keys.contains("Slopes workspace"));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::ViewMenuTest)
#include "view_menu_test.moc"
