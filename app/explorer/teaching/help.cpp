#include "app/explorer/teaching/help.hpp"

#include <QDialog>
#include <QDialogButtonBox>
#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QTextBrowser>
#include <QVBoxLayout>

#include "core/base/text.hpp"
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

void showKeys(QMainWindow& window) {
  QString html = "<table cellpadding=3>";
  for (const QAction* title : window.menuBar()->actions()) {
    const QString rows = keyRowsOf(*title->menu());
    if (!rows.isEmpty()) html += keyHeading(title->text().remove('&')) + rows;
  }
  auto* dialog = new QDialog(&window);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(QObject::tr("Keys"));
  auto* text = new QTextBrowser;
  text->setAccessibleName(dialog->windowTitle());
  text->setHtml(html + keysOutsideMenus() + "</table>");
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  auto* column = new QVBoxLayout(dialog);
  column->addWidget(text);
  column->addWidget(buttons);
  dialog->resize((QSize(36, 38) * window.fontMetrics().height()).boundedTo(window.size() * 0.9));
  dialog->open();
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

void addHelpActions(Workspace& workspace) {
  QMainWindow& window = workspace.mainWindow();
  QMenu& menu = workspace.menu(Menu::Help);
  menu.addAction(QObject::tr("&Keys"), Qt::Key_F1, &window, [&window] { showKeys(window); })
      ->setObjectName("keys");
  menu.addAction(QObject::tr("&About Sadic"), &window, [&window] { showAbout(window); });
}

}  // namespace sadic
