#include "app/explorer/files/recovery_store.hpp"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>
#include <utility>

#include "core/formats/document_file.hpp"
#include "core/formats/files.hpp"

namespace sadic {
namespace {

QDir recoveryFolder() {
  return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}
QString originFileOf(const QString& copy) { return copy + ".origin"; }

std::shared_ptr<QLockFile> lockOn(const QString& copy) {
  auto lock = std::make_shared<QLockFile>(copy + ".lock");
  lock->setStaleLockTime(0);  // Only the death of its process makes a lock stale.
  // Qt cannot judge a lock that a power cut left empty, or that names another machine. But a living window
  // also holds the system's own lock on that file, and then it is not removed.
  return lock->tryLock() || (lock->removeStaleLockFile() && lock->tryLock()) ? lock : nullptr;
}

void removeCopy(const QString& copy) {
  QFile::remove(copy);
  QFile::remove(originFileOf(copy));
}

}  // namespace

RecoveryStore::RecoveryStore() { writer_.setMaxThreadCount(1); }

void RecoveryStore::keep(Document document, const QString& origin, const std::string& digest,
                         std::function<void(const QString&)> whenFailed) {
  if (!lock_) {
    QDir().mkpath(recoveryFolder().path());
    file_ = recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".sadic");
    lock_ = lockOn(file_);
  }
  writer_.start([file = file_, document = std::move(document), origin = origin.toStdString() + '\0' + digest,
                 whenFailed = std::move(whenFailed)] {
    try {
      writeFile(QFile::encodeName(originFileOf(file)).toStdString(), origin);
      writeFile(QFile::encodeName(file).toStdString(), writeDocument(document));
    } catch (const std::exception& error) {
      whenFailed(QString::fromUtf8(error.what()));
    }
  });
}

void RecoveryStore::drop() {
  if (file_.isEmpty()) return;
  writer_.start([file = std::exchange(file_, {}), lock = std::move(lock_)] { removeCopy(file); });
}

std::vector<RecoveryStore::Orphan> RecoveryStore::orphans() {
  std::vector<Orphan> found;
  for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.sadic"}, QDir::Files, QDir::Time)) {
    std::shared_ptr<QLockFile> lock = lockOn(copy.filePath());
    if (!lock || !QFile::exists(copy.filePath())) continue;
    QFile origin(originFileOf(copy.filePath()));
    const QByteArrayList pathAndDigest =
        (origin.open(QIODevice::ReadOnly) ? origin.readAll() : QByteArray()).split('\0');
    found.push_back({copy.filePath(), QString::fromUtf8(pathAndDigest.value(0)),
                     pathAndDigest.value(1).toStdString(), copy.lastModified(), std::move(lock)});
  }
  return found;
}

void RecoveryStore::discard(const Orphan& orphan) { removeCopy(orphan.file); }

void RecoveryStore::adopt(const Orphan& orphan) {
  drop();
  file_ = orphan.file;
  lock_ = orphan.lock;
}

}  // namespace sadic
