#include <QDialog>
#include <QDialogButtonBox>
#include <QMenuBar>
#include <QMessageBox>
#include <QTextBrowser>
#include <QToolBar>
#include <QVBoxLayout>

#include "app/explorer/features.hpp"
#include "app/explorer/help/command_palette.hpp"
#include "app/explorer/help/manual.hpp"
#include "app/explorer/help/manual_window.hpp"
#include "app/explorer/help/term_tips.hpp"
#include "app/explorer/main_window.hpp"
#include "app/explorer/panel_layout.hpp"
#include "app/explorer/shell/pane.hpp"
#include "core/base/text.hpp"
#include "widgets/common/icons.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

QString keyHeading(const QString& title) { return "<tr><td colspan=2><h3>" + title + "</h3></td></tr>"; }

QString keyRow(const QString& keys, const QString& meaning) {
  return "<tr><td><b>" + keys.toHtmlEscaped() + "</b></td><td>" + meaning.toHtmlEscaped() + "</td></tr>";
}

/// Read off the menus, so that the list cannot go out of date.
QString keyRowsOf(const QMenu& menu, const QString& prefix = {}) {
  QString rows;
  for (const QAction* action : menu.actions()) {
    const QString text = prefix + action->text().remove('&');
    if (const QMenu* inner = action->menu()) rows += keyRowsOf(*inner, text + ": ");
    if (!action->shortcut().isEmpty())
      rows += keyRow(action->shortcut().toString(QKeySequence::NativeText), text);
  }
  return rows;
}

QString keysOutsideMenus() {
  return keyHeading(QObject::tr("In a presentation")) +
         keyRow(QObject::tr("Page Down, Page Up"),
                QObject::tr("Next or previous step of the lesson, or else view")) +
         keyRow(QObject::tr("Esc"), QObject::tr("Leave the presentation")) +
         keyHeading(QObject::tr("In the views")) +
         keyRow(QObject::tr("Tab, Shift+Tab"), QObject::tr("Next or previous control")) +
         keyRow(QObject::tr("Arrows"), QObject::tr("Move between states, letters, slopes or cells")) +
         keyRow("+, −", QObject::tr("Zoom")) + keyRow("F", QObject::tr("Fit a graph into its view")) +
         keyRow("0", QObject::tr("Show all slopes again"));
}

void showReadingMatter(QMainWindow& window, const QString& title, const QString& html) {
  auto* dialog = new QDialog(&window);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(title);
  auto* text = new QTextBrowser;
  text->setAccessibleName(title);
  text->document()->setDocumentMargin(12);
  text->setHtml(html);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  auto* column = new QVBoxLayout(dialog);
  column->addWidget(text);
  column->addWidget(buttons);
  dialog->resize((QSize(36, 38) * window.fontMetrics().height()).boundedTo(window.size() * 0.9));
  dialog->open();
}

void showKeys(QMainWindow& window) {
  QString html = "<table cellpadding=3>";
  for (const QAction* title : window.menuBar()->actions()) {
    const QString rows = keyRowsOf(*title->menu());
    if (!rows.isEmpty()) html += keyHeading(title->text().remove('&')) + rows;
  }
  showReadingMatter(window, QObject::tr("Keys"), html + keysOutsideMenus() + "</table>");
}

void showManual(QMainWindow& window, const QString& address) {
  auto* manual = window.findChild<ManualWindow*>();
  if (manual == nullptr) manual = new ManualWindow(&window);
  manual->showAddress(address);
  manual->raise();
  manual->activateWindow();
}

void showPalette(MainWindow& window) {
  QList<PaletteCommand> commands;
  for (const Menu which : {Menu::View, Menu::Learn, Menu::Automaton, Menu::File, Menu::Edit, Menu::Help})
    commands += commandsOf(window.menu(which), window.menu(which).title().remove('&'));
  for (const ManualSection& section : manualSections()) {
    commands += PaletteCommand{
        section.heading, QObject::tr("Manual ▸ %1").arg(section.pageTitle), {}, [&window, &section] {
          showManual(window, section.address());
        }};
  }
  (new CommandPalette(std::move(commands), &window))->show();
}

void showAbout(QMainWindow& window) {
  QMessageBox::about(
      &window, QObject::tr("About Sadic"),
      QObject::tr("<h3>Sadic %1</h3><p>An explorer for automata on S-adic words.</p>"
                  "<p>The mathematics is that of <i>Automata on S-adic words</i>, by Valérie Berthé, Toghrul "
                  "Karimov and Mihir Vahanwala. If Sadic helps your work, please cite their paper.</p>"
                  "<p>Built with Qt %2. Graphs are laid out by Graphviz.</p>")
          .arg(qt(programVersion()), qVersion()));
}

}  // namespace

void addHelp(Workspace& workspace) {
  auto& window = static_cast<MainWindow&>(workspace);
  const auto add = [&window](const char* name, const QString& text, const QKeySequence& keys, auto act) {
    QAction* action = window.menu(Menu::Help).addAction(text, keys, &window, act);
    action->setObjectName(name);
    return action;
  };
  QAction* manual = add("manual", QObject::tr("&Manual for this view"), Qt::Key_F1, [&window] {
    showManual(window, window.panels().pane(window.panels().currentRegion()).front()->manualPage);
  });
  manual->setIcon(iconNamed("manual"));
  manual->setIconText(QObject::tr("Manual"));
  manual->setToolTip(QObject::tr("Open the manual at this view (F1)"));
  add("tour", QObject::tr("A &tour of the window"), {}, [&window] { showManual(window, "tour.md"); });
  add("terms", QObject::tr("&Explain the terms on screen"), Qt::SHIFT | Qt::Key_F1, [&window] {
    showReadingMatter(window, QObject::tr("The terms on screen"), definitionsIn(*window.centralWidget()));
  });
  add("glossary", QObject::tr("&Glossary"), {}, [&window] { showManual(window, "glossary.md"); });
  QAction* palette = add("palette", QObject::tr("&Find a command…"), Qt::CTRL | Qt::Key_K,
                         [&window] { showPalette(window); });
  palette->setIcon(iconNamed("search"));
  palette->setToolTip(QObject::tr("Find an action, a view, an example or a term (Ctrl+K)"));
  window.toolBar().addSeparator();
  window.toolBar().addAction(palette);
  add("keys", QObject::tr("&Keys"), Qt::CTRL | Qt::Key_F1, [&window] { showKeys(window); });
  add("about", QObject::tr("&About Sadic"), {}, [&window] { showAbout(window); });
  new TermTips(window);
}

}  // namespace sadic
