#pragma once

#include <QString>
#include <cstdint>

class QDateTime;
class QWidget;

// The questions of the File menu. A path is empty if the user cancels.
namespace sadic {

enum class Fate : std::uint8_t { Keep, Discard, Undecided };

QString askFileToOpen(QWidget& window, const QString& folder);
QString askFileToSave(QWidget& window, const QString& suggestion);
Fate askAboutUnsavedWork(QWidget& window, const QString& name);
/// `Keep` keeps what is on the disk, and `Discard` overwrites it.
Fate askAboutChangedFile(QWidget& window, const QString& name);
Fate askAboutRecovery(QWidget& window, const QString& name, const QDateTime& time);
void showFileError(QWidget& window, const QString& what, const QString& why);

}  // namespace sadic
