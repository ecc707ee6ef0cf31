#pragma once

#include <QDialog>
#include <functional>

class QLineEdit;
class QMenu;
class QTreeWidget;

namespace sadic {

struct PaletteCommand {
  QString title;
  QString place;  ///< Where else it is found, such as a menu.
  QString keys;
  std::function<void()> run;
};

/// The actions of a menu and its submenus that can be used now.
QList<PaletteCommand> commandsOf(const QMenu& menu, const QString& place);

/// A list that shrinks to what is typed. Enter runs the chosen command. It deletes itself when closed.
class CommandPalette : public QDialog {
  Q_OBJECT

 public:
  CommandPalette(QList<PaletteCommand> commands, QWidget* parent);

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void filter();
  void runChosen();

  QList<PaletteCommand> commands_;
  QLineEdit* query_;
  QTreeWidget* list_;
};

}  // namespace sadic
