#include "app/explorer/files/file_actions.hpp"

#include <QApplication>
#include <QDir>
#include <QDropEvent>
#include <QMainWindow>
#include <QMimeData>
#include <QToolBar>
#include <algorithm>
#include <utility>

#include "app/explorer/files/file_dialogs.hpp"
#include "app/explorer/files/recent_files_menu.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/files.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr std::chrono::seconds recoveryDelay{1};

std::string nativePath(const QString& path) { return QFile::encodeName(path).toStdString(); }

QString documentName(const QString& path) {
  return path.isEmpty() ? QObject::tr("Untitled") : QFileInfo(path).fileName();
}

QString lastUsedFolder() {
  const QStringList recent = RecentFilesMenu::paths();
  return recent.isEmpty() ? QDir::currentPath() : QFileInfo(recent.first()).path();
}

Document blankDocument() { return {.automaton = {.states = {{.position = Point{}, .initial = true}}}}; }

}  // namespace

FileActions::FileActions(Workspace& workspace) : workspace_(workspace) {
  addActions();
  followSession();
  connect(&reading_, &JobBase::finished, this, &FileActions::finishReading);
  connect(&reading_, &JobBase::changed, this, [this] {
    if (!reading_.progress().isEmpty())
      workspace_.notify(tr("Opening “%1”…").arg(documentName(readingPath_)));
  });
  workspace.mainWindow().setAcceptDrops(true);
  QApplication::instance()->installEventFilter(this);
  setOrigin({}, false);
}

FileActions::~FileActions() {
  if (discarded_) recovery_.drop();
}

void FileActions::addActions() {
  QMenu& menu = workspace_.menu(Menu::File);
  const auto add = [&](const char* name, const QString& text, const QKeySequence& keys, const auto& act) {
    QAction* action = menu.addAction(text, keys, this, act);
    action->setObjectName(name);
    action->setIconText(QString(text).remove('&').remove(u'…'));
    return action;
  };
  QAction* create =
      add("newDocument", tr("&New"), Qt::CTRL | Qt::Key_N, [this] { openUntitled(blankDocument()); });
  QAction* choose = add("openFile", tr("&Open…"), Qt::CTRL | Qt::Key_O, [this] {
    const QString path = askFileToOpen(workspace_.mainWindow(), lastUsedFolder());
    if (!path.isEmpty()) open(path);
  });
  auto* recent = new RecentFilesMenu(&menu);
  menu.addMenu(recent);
  connect(recent, &RecentFilesMenu::chosen, this, &FileActions::open);
  QAction* recover = add("recoverWork", tr("Re&cover unsaved work…"), {}, [this] { offerRecovery(); });
  connect(&menu, &QMenu::aboutToShow, this,
          [recover] { recover->setVisible(!RecoveryStore::orphans().empty()); });
  menu.addSeparator();
  QAction* store = add("saveDocument", tr("&Save"), Qt::CTRL | Qt::Key_S, [this] { save(); });
  add("saveDocumentAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { saveAs(); });
  workspace_.toolBar().addActions({create, choose, store});
}

void FileActions::followSession() {
  Session& session = workspace_.session();
  recoveryTimer_.setSingleShot(true);
  recoveryTimer_.setInterval(recoveryDelay);
  connect(&recoveryTimer_, &QTimer::timeout, this, &FileActions::keepRecoveryCopy);
  connect(&session, &Session::documentChanged, this, [this] {
    discarded_ = false;
    if (!recoveryTimer_.isActive()) recoveryTimer_.start();
  });
  connect(&session.undoStack(), &QUndoStack::cleanChanged, this, [this](bool clean) {
    workspace_.mainWindow().setWindowModified(!clean);
    if (clean) recovery_.drop();
  });
  // Whoever puts another document in the window, it must not be saved over the old one's file.
  connect(&session, &Session::documentReset, this, [this] {
    recovery_.drop();
    workspace_.mainWindow().setWindowModified(isModified());
    setOrigin({}, false);
  });
}

bool FileActions::isModified() const { return !workspace_.session().undoStack().isClean(); }

void FileActions::setOrigin(const QString& path, bool isDocument, std::string digest) {
  origin_ = path;
  originDigest_ = std::move(digest);
  savesToOrigin_ = isDocument;
  workspace_.mainWindow().setWindowTitle(documentName(path).replace("[*]", "[*][*]") + "[*] – Sadic");
  if (QFileInfo(path).isFile()) RecentFilesMenu::remember(path);
}

void FileActions::open(const QString& path) {
  startReading(QFileInfo(path).absoluteFilePath(), std::nullopt);
}

bool FileActions::openUntitled(Document document) {
  if (!mayDiscard()) return false;
  reading_.stop();
  workspace_.session().reset(std::move(document));
  return true;
}

void FileActions::startReading(const QString& path, std::optional<RecoveryStore::Orphan> orphan) {
  readingPath_ = path;
  readingOrphan_ = std::move(orphan);
  reading_.start([path = nativePath(path)](Budget& budget) { return openingOf(path, budget); });
}

void FileActions::finishReading() {
  const QString path = readingPath_;
  const std::optional<RecoveryStore::Orphan> orphan = std::exchange(readingOrphan_, std::nullopt);
  if (const std::optional<Failure> failure = reading_.failure()) {
    if (!QFileInfo::exists(path)) RecentFilesMenu::forget(path);
    workspace_.notify(tr("“%1” was not opened. %2").arg(documentName(path), failure->message));
    return;
  }
  const std::shared_ptr<const Opening> opening = reading_.value();
  if (opening->substitution) return showSubstitution(*opening->substitution, opening->file.notes);
  const bool wasModified = isModified();
  if (!mayDiscard()) return workspace_.notify(tr("“%1” was not opened.").arg(documentName(path)));
  if (wasModified && !isModified() && origin_ == path) return;  // Just saved over what was read.
  orphan ? showRecovered(opening->file.document, *orphan) : showOpened(*opening, path);
}

void FileActions::showOpened(const Opening& opening, const QString& path) {
  const OpenedFile& file = opening.file;
  Document document = file.document;
  if (!file.isDocument)
    document.words = wordsForImport(document.automaton.alphabet, workspace_.session().document());
  workspace_.session().reset(std::move(document));
  setOrigin(path, file.isDocument, opening.digest);
  QString notes = qt(joined(file.notes, " "));
  if (std::ranges::count(RecoveryStore::orphans(), path, &RecoveryStore::Orphan::origin) > 0) {
    notes += tr(" Unsaved work on this file was left by a crash: choose File ▸ Recover unsaved work.");
  }
  if (!notes.isEmpty()) workspace_.notify(notes.trimmed());
}

void FileActions::showRecovered(const Document& document, const RecoveryStore::Orphan& orphan) {
  workspace_.session().reset(document);
  workspace_.session().undoStack().resetClean();
  recovery_.adopt(orphan);
  setOrigin(orphan.origin, orphan.origin.endsWith(".sadic"), orphan.digest);
  workspace_.notify(tr("This work was recovered, and is not saved yet."));
}

void FileActions::showSubstitution(const SubstitutionFile& substitution,
                                   const std::vector<std::string>& notes) {
  WordChoice words = workspace_.session().words();
  words.kind = WordKind::Morphic;
  words.sigma = substitution.rules;
  words.pi = substitution.pi;
  words.start.clear();
  workspace_.session().editWords(std::move(words), tr("open a substitution"));
  workspace_.notify(tr("“%1” holds a substitution, which is now σ of the morphic word. %2")
                        .arg(documentName(readingPath_), qt(joined(notes, " ")))
                        .trimmed());
}

bool FileActions::mayDiscard() {
  if (!isModified()) return true;
  const Fate fate = askAboutUnsavedWork(workspace_.mainWindow(), documentName(origin_));
  discarded_ = fate == Fate::Discard;
  return discarded_ || (fate == Fate::Keep && save());
}

bool FileActions::originHasChanged() const {
  if (!QFileInfo(origin_).isFile()) return false;
  try {
    return digestOf(readFile(nativePath(origin_))) != originDigest_;
  } catch (const InputError&) {
    return true;
  }
}

bool FileActions::save() {
  if (!savesToOrigin_) return saveAs();
  const Fate other = originHasChanged() ? askAboutChangedFile(workspace_.mainWindow(), documentName(origin_))
                                        : Fate::Discard;
  return other == Fate::Discard ? saveTo(origin_) : other == Fate::Keep && saveAs();
}

bool FileActions::saveAs() {
  const QFileInfo old(origin_.isEmpty() ? QDir(lastUsedFolder()).filePath(documentName({})) : origin_);
  const QString path =
      askFileToSave(workspace_.mainWindow(), old.dir().filePath(old.completeBaseName() + ".sadic"));
  return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path) {
  std::string bytes;
  try {
    bytes = writeDocument(workspace_.session().document());
    writeFile(nativePath(path), bytes);
  } catch (const std::exception& error) {
    showFileError(
        workspace_.mainWindow(), tr("“%1” was not saved.").arg(documentName(path)),
        qt(error.what()) + "\n\n" + tr("Nothing was overwritten. Your work is still open: try Save as."));
    return false;
  }
  workspace_.session().undoStack().setClean();
  setOrigin(QFileInfo(path).absoluteFilePath(), true, digestOf(bytes));
  return true;
}

void FileActions::keepRecoveryCopy() {
  if (!isModified()) return;
  recovery_.keep(workspace_.session().document(), origin_, originDigest_, [this](const QString& reason) {
    QMetaObject::invokeMethod(this, [this, reason] {
      disconnect(&recoveryTimer_, nullptr, this, nullptr);
      workspace_.notify(tr("Unsaved work cannot be kept safe from a crash, so save often. %1").arg(reason));
    });
  });
}

void FileActions::offerRecovery() {
  for (const RecoveryStore::Orphan& orphan : RecoveryStore::orphans()) {
    const Fate fate = askAboutRecovery(workspace_.mainWindow(), documentName(orphan.origin), orphan.time);
    if (fate == Fate::Keep) return startReading(orphan.file, orphan);
    if (fate == Fate::Discard) RecoveryStore::discard(orphan);
  }
}

bool FileActions::eventFilter(QObject* watched, QEvent* event) {
  const QEvent::Type type = event->type();
  if (type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop) return false;
  const auto* widget = qobject_cast<QWidget*>(watched);
  if (widget == nullptr || widget->window() != &workspace_.mainWindow()) return false;
  auto* drop = static_cast<QDropEvent*>(event);
  const QUrl url = drop->mimeData()->urls().value(0);
  if (!url.isLocalFile()) return false;
  drop->setDropAction(Qt::CopyAction);
  drop->accept();
  if (type == QEvent::Drop) open(url.toLocalFile());
  return true;
}

}  // namespace sadic
