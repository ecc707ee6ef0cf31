#pragma once

#include <QObject>
#include <QTimer>

#include "app/explorer/files/opening.hpp"
#include "app/explorer/files/recovery_store.hpp"
#include "app/explorer/workspace.hpp"

namespace sadic {

/// The File menu, and the file that the document lives in. The window adds Export and Quit after it.
class FileActions : public QObject {
  Q_OBJECT

 public:
  explicit FileActions(Workspace& workspace);
  ~FileActions() override;

  /// Reads in the background, and asks about unsaved work only once the file has proved good.
  void open(const QString& path);
  /// Opens a document that has no file, such as an example, after `mayDiscard`.
  bool openUntitled(Document document);
  /// Asks what to do with unsaved work, if there is any. False if the user wants to stay.
  bool mayDiscard();
  /// Whether Save would write to a file without asking for one.
  bool hasFile() const { return savesToOrigin_; }
  /// Offers the work that a crash left behind. The program calls it once, at the start.
  void offerRecovery();

  /// Each is false if the document was not saved; the user then knows.
  bool save();
  bool saveAs();
  bool saveTo(const QString& path);

 protected:
  /// Takes files dropped anywhere on the window, before a text field can take them for text.
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void addActions();
  void followSession();
  void startReading(const QString& path, std::optional<RecoveryStore::Orphan> orphan);
  void finishReading();
  void showOpened(const Opening& opening, const QString& path);
  void showRecovered(const Document& document, const RecoveryStore::Orphan& orphan);
  void showSubstitution(const SubstitutionFile& substitution, const std::vector<std::string>& notes);
  void keepRecoveryCopy();
  void setOrigin(const QString& path, bool isDocument, std::string digest = {});
  bool originHasChanged() const;
  bool isModified() const;

  Workspace& workspace_;
  QString origin_;              ///< The file that the document came from or was saved to, or empty.
  std::string originDigest_;    ///< Of its content when this window last read or wrote it.
  bool savesToOrigin_ = false;  ///< Never for another tool's file.
  bool discarded_ = false;      ///< The user gave up the unsaved changes, and has made none since.
  QString readingPath_;
  std::optional<RecoveryStore::Orphan> readingOrphan_;
  Job<Opening> reading_;
  QTimer recoveryTimer_;
  RecoveryStore recovery_;
};

}  // namespace sadic
