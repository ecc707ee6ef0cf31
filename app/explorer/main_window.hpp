#pragma once

#include <QMainWindow>
#include <array>

#include "app/explorer/workspace.hpp"

namespace sadic {

class FileActions;
class NoticeBar;
class PanelLayout;
class QuestionLine;
class VerdictBar;

/// Wires the parts of the explorer together. It opens on a worked example.
class MainWindow : public QMainWindow, public Workspace {
  Q_OBJECT

 public:
  MainWindow();
  ~MainWindow() override;

  Session& session() override { return session_; }
  QMainWindow& mainWindow() override { return *this; }
  QMenu& menu(Menu which) override { return *menus_[static_cast<std::size_t>(which)]; }
  QToolBar& toolBar() override { return *toolBar_; }
  void addPanel(Region region, const QString& name, const QString& title, QWidget* panel) override;
  bool showPanel(const QString& name) override;
  void notify(const QString& text) override;

  FileActions& files() { return *files_; }
  PanelLayout& panels() { return *panels_; }
  /// Takes the size of the window and its panes from when it was last closed. False if it never was.
  bool restoreLayout();
  /// In an exercise, the verdict on one word must not be taken for the result.
  void setExercising(bool isExercising);

 protected:
  void closeEvent(QCloseEvent* event) override;
  bool focusNextPrevChild(bool next) override;

 private:
  void makeMenus();
  void addEditActions();
  void addViewActions();
  QList<QAction*> addWorkspaceActions();
  void arrangeParts(QWidget* rail);
  void linkWordTabs();

  Session session_;
  std::array<QMenu*, 7> menus_{};
  QToolBar* toolBar_;
  NoticeBar* notice_;
  PanelLayout* panels_;
  QuestionLine* question_;
  VerdictBar* verdict_;
  std::unique_ptr<FileActions> files_;
};

}  // namespace sadic
