#include <QApplication>
#include <QHelpEvent>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBrowser>
#include <QToolTip>

#include "app/explorer/help/command_palette.hpp"
#include "app/explorer/help/glossary.hpp"
#include "app/explorer/help/manual.hpp"
#include "app/explorer/help/manual_window.hpp"
#include "app/explorer/panel_layout.hpp"
#include "core/words/word_text.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"
#include "widgets/common/painted_text.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

class HelpTest : public QObject {
  Q_OBJECT

  static QStringList termsOf(const QString& text) {
    QStringList found;
    for (const TermInText& term : termsIn(text)) found += text.mid(term.start, term.length);
    return found;
  }

  /// Rests the mouse on those words, wherever the part paints them.
  static QString tipOver(QWidget& part, const QString& words) {
    for (QWidget* widget : part.findChildren<QWidget*>()) {
      const PaintedText painted = widget->isVisible() ? paintedTextOf(*widget) : PaintedText();
      const qsizetype index = painted.text.indexOf(words);
      if (index < 0) continue;
      const QPoint place = painted.boxes[index].center().toPoint();
      QHelpEvent event(QEvent::ToolTip, place, widget->mapToGlobal(place));
      QApplication::sendEvent(widget, &event);
      return QToolTip::text();
    }
    return "not painted";
  }

  static bool runFromPalette(test::ShownWindow& window, const QString& query) {
    if (!window.trigger("palette")) return false;
    auto* field = QApplication::activePopupWidget()->findChild<QLineEdit*>();
    QTest::keyClicks(field, query);
    QTest::keyClick(field, Qt::Key_Return);
    return test::settle();
  }

 private slots:
  void termsAreWholeWordsAndTheLongestWins() {
    QCOMPARE(termsOf("Partial quotients of λ₀³λ₁ in B, by Ξ_L"),
             QStringList({"Partial quotients", "λ₀", "λ₁", "B", "Ξ_L"}));
    QCOMPARE(termsOf("Bread, running, a factory, and b"), QStringList());
  }

  void eachTermIsDefinedOnceAndFindsItself() {
    QVERIFY(glossary().size() > 60);
    for (const GlossaryEntry& entry : glossary()) {
      QVERIFY2(entry.definition.size() > 20, qPrintable(entry.forms.first()));
      for (const QString& form : entry.forms) {
        const QList<TermInText> terms = termsIn(form);
        QVERIFY2(terms.size() == 1 && terms.first().entry == &entry && terms.first().length == form.size(),
                 qPrintable(form));
      }
    }
  }

  void theGlossaryHasTheRulesThatTheProgramUses() {
    const SubstitutionSet set = substitutionsOf(WordClass::Sturmian, Alphabet());
    for (Letter i = 0; i < set.size(); ++i) {
      const auto image = [&](Letter letter) {
        return qt(wordText(set.substitutions[i](letter), set.alphabet));
      };
      const QString definition = termsIn(qt(set.displayNames().name(i))).first().entry->definition;
      QVERIFY2(definition.contains(QString("0 → %1, 1 → %2,").arg(image(0), image(1))),
               qPrintable(definition));
    }
  }

  void aTermIsExplainedWhereverItIsPainted() {
    test::ShownWindow window;
    QVERIFY(tipOver(window.child<QWidget>("derived"), "λ₀").contains("1 → 01"));
    QVERIFY(tipOver(window.child<QWidget>("strip"), "saturated prefix").contains("shortest beginning"));
    QVERIFY(tipOver(window.child<QWidget>("invitation"), "Fibonacci").contains("0100101001001"));
    const QString ownAndTerm = tipOver(window.child<QWidget>("strip"), "λ₁");
    QVERIFY2(ownAndTerm.contains("Step 2") && ownAndTerm.contains("0 → 10"), qPrintable(ownAndTerm));
  }

  void everyViewHasItsPlaceInTheManual() {
    MainWindow window;
    QStringList addresses;
    for (const ManualSection& section : manualSections()) addresses += section.address();
    for (const ViewPlace& place : viewPlaces()) {
      if (window.panels().regionOf(place.name))
        QVERIFY2(addresses.contains(place.manualPage), qPrintable(place.manualPage));
    }
  }

  void theManualOpensAtTheViewAndCanBeSearched() {
    test::ShownWindow window;
    QVERIFY(window.showPanel("map") && window.press(Qt::Key_F1));
    auto& manual = window.child<ManualWindow>();
    const auto* page = manual.findChild<QTextBrowser*>();
    QCOMPARE(manual.address(), "slopes.md#map");
    QVERIFY(page->verticalScrollBar()->value() > 0);
    QTest::keyClicks(manual.findChild<QLineEdit*>("manualQuery"), "return word");
    QCOMPARE(manual.address(), "glossary.md#return-word");
    QVERIFY(!page->extraSelections().isEmpty());
  }

  void thePaletteFindsActionsViewsAndExamples() {
    test::ShownWindow window;
    QVERIFY(runFromPalette(window, "tower"));
    QVERIFY(window.child<QWidget>("tower").isVisible());
    QVERIFY(runFromPalette(window, "powers of 2"));
    QCOMPARE(window.session().words().slope, "log(2)/log(6)");
    QVERIFY(runFromPalette(window, "buchi and parity"));
    QVERIFY(window.pane().isVisible());
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::HelpTest)
#include "help_test.moc"
