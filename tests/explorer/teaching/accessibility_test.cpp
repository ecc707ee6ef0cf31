#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSlider>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

#include "app/explorer/panel_layout.hpp"
#include "app/explorer/teaching/lesson_files.hpp"
#include "tests/explorer/teaching/window_helpers.hpp"

namespace sadic {

class AccessibilityTest : public QObject {
  Q_OBJECT

  template <class... Kinds>
  static bool isOneOf(const QWidget* widget) {
    return (... || (dynamic_cast<const Kinds*>(widget) != nullptr));
  }

  /// What a user operates, leaving out the parts that Qt builds its own controls from.
  static bool isControl(const QWidget* widget) {
    if (!widget->isVisible() || !widget->isEnabled()) return false;
    if (isOneOf<QScrollBar, QHeaderView, QLabel, QScrollArea, QTabWidget>(widget)) return false;
    if (isOneOf<QComboBox, QAbstractSpinBox, QLineEdit, QTabBar, QAbstractScrollArea>(widget->parentWidget()))
      return false;
    if (widget->objectName().startsWith("qt_") || hasTwinInAMenu(widget)) return false;
    if (isOneOf<QAbstractButton, QComboBox, QLineEdit, QAbstractSpinBox, QAbstractSlider, QTabBar,
                QAbstractScrollArea>(widget)) {
      return true;
    }
    return widget->focusPolicy() != Qt::NoFocus && widget->focusProxy() == nullptr;
  }

  static bool hasTwinInAMenu(const QWidget* widget) {
    const auto* button = qobject_cast<const QToolButton*>(widget);
    return button != nullptr && button->defaultAction() != nullptr &&
           std::ranges::any_of(button->defaultAction()->associatedObjects(),
                               [](const QObject* holder) { return holder->inherits("QMenu"); });
  }

  static QString nameOf(QWidget* widget) {
    // Qt offers a combo box's present text in place of a missing name.
    if (isOneOf<QComboBox>(widget)) return widget->accessibleName();
    const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(widget);
    return accessible != nullptr ? accessible->text(QAccessible::Name) : QString();
  }

  /// Presses Tab until the focus comes round again.
  static QSet<QWidget*> reachedByTab(QWidget& window) {
    QSet<QWidget*> reached;
    for (int repeats = 0; repeats < 3;) {
      QTest::keyClick(window.focusWidget() != nullptr ? window.focusWidget() : &window, Qt::Key_Tab);
      repeats = reached.contains(window.focusWidget()) ? repeats + 1 : 0;
      reached += window.focusWidget();
    }
    return reached;
  }

  static bool shareAGroup(const QAbstractButton& one, const QAbstractButton& other) {
    if (one.group() != nullptr) return one.group() == other.group();
    return one.autoExclusive() && other.autoExclusive() && one.parent() == other.parent();
  }

  /// Tab stops at one button of a group, and the arrows lead to the others.
  static bool isReached(const QWidget* control, const QSet<QWidget*>& reached) {
    const auto* button = qobject_cast<const QAbstractButton*>(control);
    return std::ranges::any_of(reached, [&](const QWidget* stop) {
      const auto* other = qobject_cast<const QAbstractButton*>(stop);
      return stop == control || stop == control->focusProxy() ||
             (button != nullptr && other != nullptr && shareAGroup(*button, *other));
    });
  }

  void inspect(QWidget& window, const QString& place) {
    QVERIFY(test::settle());
    const QSet<QWidget*> reached = reachedByTab(window);
    for (QWidget* widget : window.findChildren<QWidget*>()) {
      if (widget->window() != &window || !isControl(widget)) continue;
      inspected_ += widget;
      const QString control = QString("%1 '%2' '%3' in %4")
                                  .arg(widget->metaObject()->className(), widget->objectName(),
                                       nameOf(widget), widget->parent()->metaObject()->className());
      if (nameOf(widget).trimmed().isEmpty()) faults_.insert(control + " has no name", place);
      if (!isReached(widget, reached)) faults_.insert(control + " is not reached by Tab", place);
    }
  }

  /// Also with each page that the panel's own tabs and lists lead to.
  void inspectPanel(test::ShownWindow& window, const QString& name) {
    window.panels().bringToFront(name);
    inspect(window, name);
    const auto& panel = window.child<QWidget>(name);
    for (QTabBar* tabs : panel.findChildren<QTabBar*>()) {
      for (int page = 0; page < tabs->count(); ++page) {
        tabs->setCurrentIndex(page);
        inspect(window, name + '/' + tabs->tabText(page));
      }
    }
    for (const char* list : {"formulaLanguage", "semigroupPicture", "classPages"}) {
      auto* pages = panel.findChild<QComboBox*>(list);
      for (int page = 0; pages != nullptr && page < pages->count(); ++page) {
        pages->setCurrentIndex(page);
        emit pages->activated(page);
        inspect(window, name + '/' + pages->itemText(page));
      }
    }
  }

  QSet<QWidget*> inspected_;
  QMap<QString, QString> faults_;

 private slots:
  void cleanup() { QSettings().clear(); }

  void everyControlHasANameAndIsReachedByTab() {
    test::ShownWindow window;
    QVERIFY(window.isReady);
    inspect(window, "the window");
    window.panels().enlarge(Region::Automaton);
    for (const QString& name : window.panels().panelNames()) inspectPanel(window, name);
    window.session().undoStack().setClean();
    QVERIFY(window.trigger(lessonsIn(":/exercises").first()));
    window.notify("A notice");
    inspect(window, "an exercise");
    QVERIFY(window.trigger("gallery"));
    QWidget* gallery = QApplication::activeModalWidget();
    QVERIFY(QTest::qWaitForWindowActive(gallery));
    inspect(*gallery, "the gallery");

    for (const QString& fault : faults_.keys()) qWarning() << faults_[fault] << fault;
    QCOMPARE(faults_.size(), 0);
    QVERIFY2(inspected_.size() > 80, qPrintable(QString::number(inspected_.size())));
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::AccessibilityTest)
#include "accessibility_test.moc"
