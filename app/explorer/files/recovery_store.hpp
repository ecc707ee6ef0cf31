#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>
#include <functional>
#include <memory>

#include "core/formats/document.hpp"

namespace sadic {

/// Copies of unsaved work in the user's data folder, one for each window. A window locks its copy, so a
/// copy whose lock can be taken was left by a window that died.
class RecoveryStore {
 public:
  struct Orphan {
    QString file;
    QString origin;      ///< The file that the work came from, or empty.
    std::string digest;  ///< Of that file as it then was; empty if not known.
    QDateTime time;
    std::shared_ptr<QLockFile> lock;  ///< Keeps other windows from offering it too.
  };

  RecoveryStore();

  /// Writes in the background. `whenFailed` is called there, with the reason.
  void keep(Document document, const QString& origin, const std::string& digest,
            std::function<void(const QString&)> whenFailed);
  void drop();

  /// The newest first.
  static std::vector<Orphan> orphans();
  static void discard(const Orphan& orphan);
  /// Makes the orphan this window's copy, so that the work is on the disk at every moment.
  void adopt(const Orphan& orphan);

 private:
  QString file_;
  std::shared_ptr<QLockFile> lock_;
  QThreadPool writer_;  ///< One thread, so that writing and removing stay in order.
};

}  // namespace sadic
