#include "app/explorer/files/file_actions.hpp"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <utility>

#include "app/explorer/files/recent_files_menu.hpp"
#include "app/explorer/main_window.hpp"
#include "core/formats/files.hpp"
#include "tests/qt_support/qt_test.hpp"

namespace sadic {

class FileActionsTest : public QObject {
  Q_OBJECT

  std::unique_ptr<QTemporaryDir> folder_;
  std::unique_ptr<MainWindow> window_;
  QTimer user_;
  QStringList answers_;  ///< For the dialogs to come: the text of a button, or a path.
  QStringList questions_;

  void answerDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog == nullptr) return;
    const QString answer = answers_.isEmpty() ? QString() : answers_.takeFirst();
    if (auto* box = qobject_cast<QMessageBox*>(dialog)) {
      questions_ << box->text();
      for (QAbstractButton* button : box->buttons()) {
        if (button->text().remove('&') == answer) return button->click();
      }
    } else if (!answer.isEmpty()) {
      // A selected file would count instead, as the field is not typed in.
      dialog->findChild<QAbstractItemView*>("listView")->clearSelection();
      dialog->findChild<QLineEdit*>("fileNameEdit")->setText(answer);
      return static_cast<QDialog*>(dialog)->accept();
    }
    dialog->close();
  }

  QString fileWith(const QString& name, std::string_view content) {
    writeFile(folder_->filePath(name).toStdString(), content);
    return folder_->filePath(name);
  }
  static std::string slopeSavedIn(const QString& path) {
    Budget budget;
    return readAnyFile(readFile(path.toStdString()), budget).document.words.slope;
  }
  static QStringList recoveryCopies() { return recoveryFolder().entryList({"*.sadic"}); }
  static QDir recoveryFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
  }

  void chooseSlope(const std::string& slope) {
    window_->session().editWords({.slope = slope}, "change the slope");
  }
  std::string slope() const { return window_->session().words().slope; }
  QString notice() const { return window_->findChild<QLabel*>("notice")->text(); }
  void trigger(const char* action) { window_->findChild<QAction*>(action)->trigger(); }
  bool opened(const QString& path) {
    window_->files().open(path);
    return test::settle();
  }
  void restart() {
    window_.reset();
    window_ = std::make_unique<MainWindow>();
    window_->show();
  }

 private slots:
  void initTestCase() {
    connect(&user_, &QTimer::timeout, this, &FileActionsTest::answerDialog);
    user_.start(5);
  }

  void init() {
    folder_ = std::make_unique<QTemporaryDir>();
    questions_.clear();
    recoveryFolder().removeRecursively();
    restart();
    QVERIFY(test::settle());
  }

  void cleanup() {
    window_.reset();
    QCOMPARE(std::exchange(answers_, {}), QStringList());
  }

  void asksBeforeOverwritingWhatAnotherWindowSaved() {
    const QString path = folder_->filePath("shared.sadic");
    QVERIFY(window_->files().saveTo(path));
    {
      MainWindow other;
      other.files().open(path);
      QVERIFY(test::settle());
      other.session().editWords({.slope = "pi-3"}, "change the slope");
      QVERIFY(other.files().save());
      QCOMPARE(questions_, QStringList());
    }
    chooseSlope("e-2");
    answers_ = {"Cancel"};
    QVERIFY(!window_->files().save());
    QVERIFY(questions_.last().contains("has changed on the disk"));
    QCOMPARE(slopeSavedIn(path), "pi-3");
    answers_ = {"Overwrite"};
    QVERIFY(window_->files().save());
    QCOMPARE(slopeSavedIn(path), "e-2");

    chooseSlope("3/8");
    QVERIFY(window_->files().save());
    QCOMPARE(questions_.size(), 2);
    fileWith("shared.sadic", writeDocument({.words = {.slope = "1/7"}}));
    answers_ = {"Save as…", folder_->filePath("mine")};
    QVERIFY(window_->files().save());
    QCOMPARE(slopeSavedIn(path), "1/7");
    QCOMPARE(slopeSavedIn(folder_->filePath("mine.sadic")), "3/8");
  }

  void offersACopyWhoseLockIsEmptyOrFromAnotherMachine() {
    QDir().mkpath(recoveryFolder().path());
    for (const auto& [name, lock] :
         {std::pair("empty.sadic", ""), {"foreign.sadic", "1\nsadic-explorer\nelsewhere\n"}}) {
      const std::string copy = recoveryFolder().filePath(name).toStdString();
      writeFile(copy, writeDocument({}));
      writeFile(copy + ".lock", lock);
    }
    const std::vector<RecoveryStore::Orphan> orphans = RecoveryStore::orphans();
    QCOMPARE(orphans.size(), 2U);
    QVERIFY(RecoveryStore::orphans().empty());  // Their locks are now alive.
  }

  void savesAndOpensTheWholeDocument() {
    QVERIFY(!window_->isWindowModified());
    chooseSlope("e-2");
    QVERIFY(window_->isWindowModified());
    const Document saved = window_->session().document();
    answers_ = {folder_->filePath("a&b")};
    trigger("saveDocument");
    QVERIFY(!window_->isWindowModified());
    QCOMPARE(window_->windowTitle(), QString("a&b.sadic[*] – Sadic"));
    trigger("newDocument");
    QCOMPARE(window_->session().diagram().states.size(), 1U);
    auto* recent = window_->findChild<RecentFilesMenu*>();
    emit recent->aboutToShow();
    QVERIFY(recent->actions().first()->text().contains("a&&b.sadic"));
    recent->actions().first()->trigger();
    QVERIFY(test::settle());
    QVERIFY(window_->session().document() == saved);
    chooseSlope("pi-3");
    trigger("saveDocument");
    QCOMPARE(slopeSavedIn(folder_->filePath("a&b.sadic")), "pi-3");
    QCOMPARE(questions_, QStringList());
  }

  void neverSavesOverAnotherToolsFile() {
    const QString path = fileWith("x.ba", "a,p->p\nb,p->p\nc,p->p\n");
    QVERIFY(opened(path));
    QVERIFY(notice().contains("every state accepts"));
    QCOMPARE(window_->session().answer().current()->verdict, Verdict::Accept);
    answers_ = {folder_->filePath("x.sadic")};
    trigger("saveDocument");
    QCOMPARE(readFile(path.toStdString()), "a,p->p\nb,p->p\nc,p->p\n");
    QVERIFY(QFile::exists(folder_->filePath("x.sadic")));
  }

  void neverSavesAnotherDocumentOverTheFile() {
    const QString path = fileWith("x.sadic", writeDocument({.words = {.slope = "e-2"}}));
    QVERIFY(opened(path));
    window_->session().reset({});
    QVERIFY(!window_->files().save());
    QCOMPARE(slopeSavedIn(path), "e-2");
  }

  void aBadOrNewerFileLosesNothing() {
    chooseSlope("e-2");
    QVERIFY(opened(fileWith("bad.hoa", "HOA: v1\nStates: <b>")));
    QVERIFY(notice().contains("line 2, column 9"));
    QVERIFY(opened(fileWith("new.sadic", R"({"format": "sadic", "version": 3})")));
    QVERIFY(notice().contains("newer Sadic"));
    QCOMPARE(slope(), "e-2");
    QCOMPARE(questions_, QStringList());
  }

  void aFailedSaveSaysSoAndStopsTheClose() {
    QVERIFY(QDir(folder_->path()).mkdir("gone"));
    QVERIFY(window_->files().saveTo(folder_->filePath("gone/x.sadic")));
    QVERIFY(QDir(folder_->filePath("gone")).removeRecursively());
    chooseSlope("e-2");
    answers_ = {"Save", "OK"};
    QVERIFY(!window_->close());
    QVERIFY(questions_.last().contains("“x.sadic” was not saved"));
    QVERIFY(window_->isWindowModified());
  }

  void asksBeforeWorkIsThrownAway() {
    const QString path = fileWith("x.sadic", writeDocument({.words = {.slope = "pi-3"}}));
    chooseSlope("e-2");
    answers_ = {"Cancel", "Cancel", "Cancel", "Save", ""};
    trigger("newDocument");
    QVERIFY(opened(path));
    QVERIFY(!window_->close());
    trigger("newDocument");
    QCOMPARE(slope(), "e-2");
    answers_ << "Discard";
    QVERIFY(opened(path));
    QCOMPARE(slope(), "pi-3");
    chooseSlope("1/phi");
    answers_ << "Save";
    QVERIFY(window_->close());
    QCOMPARE(slopeSavedIn(path), "1/phi");
  }

  void reopeningAFileJustSavedShowsWhatWasSaved() {
    const QString path = folder_->filePath("x.sadic");
    QVERIFY(window_->files().saveTo(path));
    chooseSlope("e-2");
    answers_ = {"Save"};
    QVERIFY(opened(path));
    QCOMPARE(slope(), "e-2");
    QCOMPARE(slopeSavedIn(path), "e-2");
  }

  void opensAFileDroppedOnATextField() {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(fileWith("x.sadic", writeDocument({.words = {.slope = "pi-3"}})))});
    auto* field = window_->findChild<QLineEdit*>();
    QDragEnterEvent enter({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(field, &enter);
    QVERIFY(enter.isAccepted());
    QDropEvent drop({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(field, &drop);
    QVERIFY(test::settle());
    QCOMPARE(slope(), "pi-3");
  }

  void aWordAutomatonBecomesTheMorphicWord() {
    const Diagram before = window_->session().diagram();
    QVERIFY(opened(fileWith("T.txt", "msd_2\n0 1\n0 -> 0\n1 -> 1\n1 0\n0 -> 1\n1 -> 0\n")));
    QCOMPARE(window_->session().words().sigma, "0->01, 1->10");
    QCOMPARE(window_->session().words().pi, "0->1, 1->0");
    QVERIFY(window_->session().diagram() == before);
  }

  void unsavedWorkComesBack() {
    const QString path = folder_->filePath("x.sadic");
    QVERIFY(window_->files().saveTo(path));
    chooseSlope("e-2");
    QTRY_COMPARE(recoveryCopies().size(), 1);
    QVERIFY(RecoveryStore::orphans().empty());
    restart();
    answers_ = {"Later", "Recover"};
    window_->files().offerRecovery();
    window_->files().offerRecovery();
    QVERIFY(test::settle());
    QVERIFY(questions_.last().contains("x.sadic"));
    QCOMPARE(slope(), "e-2");
    QVERIFY(window_->isWindowModified());
    QCOMPARE(recoveryCopies().size(), 1);
    trigger("saveDocument");
    QCOMPARE(slopeSavedIn(path), "e-2");
    QTRY_COMPARE(recoveryFolder().entryList(QDir::Files), QStringList());
  }

  void discardedWorkDoesNotComeBack() {
    chooseSlope("e-2");
    QTRY_COMPARE(recoveryCopies().size(), 1);
    answers_ = {"Discard"};
    QVERIFY(window_->close());
    restart();
    QCOMPARE(recoveryCopies(), QStringList());
  }
};

}  // namespace sadic

SADIC_QT_TEST(sadic::FileActionsTest)
#include "file_actions_test.moc"
