#include "app/explorer/files/file_dialogs.hpp"

#include <QDateTime>
#include <QFileDialog>
#include <QLocale>
#include <QMessageBox>
#include <QPushButton>

namespace sadic {
namespace {

/// One text, since Qt 6.4 takes an informative text for HTML if it looks like it.
void setPlainMessage(QMessageBox& box, QMessageBox::Icon icon, const QString& first, const QString& second) {
  box.setWindowTitle("Sadic");
  box.setIcon(icon);
  box.setTextFormat(Qt::PlainText);
  box.setText(first + "\n\n" + second);
}

Fate askForFate(QMessageBox& box, const QString& keep, const QString& undecided,
                const QString& discard = QObject::tr("&Discard")) {
  QPushButton* keepButton = box.addButton(keep, QMessageBox::AcceptRole);
  const QPushButton* discardButton = box.addButton(discard, QMessageBox::DestructiveRole);
  box.setEscapeButton(box.addButton(undecided, QMessageBox::RejectRole));
  box.setDefaultButton(keepButton);
  box.exec();
  if (box.clickedButton() == keepButton) return Fate::Keep;
  return box.clickedButton() == discardButton ? Fate::Discard : Fate::Undecided;
}

}  // namespace

QString askFileToOpen(QWidget& window, const QString& folder) {
  return QFileDialog::getOpenFileName(
      &window, QObject::tr("Open"), folder,
      QObject::tr("Documents, automata and substitutions (*.sadic *.hoa "
                  "*.ehoa *.aut *.ba *.gff *.jff *.jflap *.never *.pml *.txt);;"
                  "Sadic documents (*.sadic);;All files (*)"));
}

QString askFileToSave(QWidget& window, const QString& suggestion) {
  QFileDialog dialog(&window, QObject::tr("Save as"), suggestion, QObject::tr("Sadic documents (*.sadic)"));
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setDefaultSuffix("sadic");
  return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

Fate askAboutUnsavedWork(QWidget& window, const QString& name) {
  QMessageBox box(&window);
  setPlainMessage(box, QMessageBox::Question, QObject::tr("Save the changes to “%1”?").arg(name),
                  QObject::tr("If you discard them, they are lost."));
  return askForFate(box, QObject::tr("&Save"), QObject::tr("Cancel"));
}

Fate askAboutChangedFile(QWidget& window, const QString& name) {
  QMessageBox box(&window);
  setPlainMessage(
      box, QMessageBox::Warning, QObject::tr("“%1” has changed on the disk.").arg(name),
      QObject::tr("Another window or program has written to it. If you overwrite it, that work is lost."));
  return askForFate(box, QObject::tr("Save &as…"), QObject::tr("Cancel"), QObject::tr("&Overwrite"));
}

Fate askAboutRecovery(QWidget& window, const QString& name, const QDateTime& time) {
  QMessageBox box(&window);
  setPlainMessage(box, QMessageBox::Question, QObject::tr("Recover the unsaved work on “%1”?").arg(name),
                  QObject::tr("Sadic ended before it was saved. The copy is from %1.")
                      .arg(QLocale().toString(time, QLocale::ShortFormat)));
  return askForFate(box, QObject::tr("&Recover"), QObject::tr("&Later"));
}

void showFileError(QWidget& window, const QString& what, const QString& why) {
  QMessageBox box(&window);
  setPlainMessage(box, QMessageBox::Warning, what, why);
  box.exec();
}

}  // namespace sadic
