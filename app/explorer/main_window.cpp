#include "app/explorer/main_window.hpp"

#include <QActionGroup>
#include <QCloseEvent>
#include <QMenuBar>
#include <QSettings>
#include <QToolBar>
#include <QVBoxLayout>

#include "app/explorer/features.hpp"
#include "app/explorer/files/file_actions.hpp"
#include "app/explorer/first_example.hpp"
#include "app/explorer/panel_layout.hpp"
#include "app/explorer/panels/notice_bar.hpp"
#include "app/explorer/panels/periodic_panel.hpp"
#include "app/explorer/panels/verdict_bar.hpp"
#include "app/explorer/shell/following.hpp"
#include "app/explorer/shell/note_list.hpp"
#include "app/explorer/shell/pane.hpp"
#include "app/explorer/shell/question_line.hpp"
#include "app/explorer/shell/rail.hpp"
#include "app/explorer/tab_order.hpp"
#include "widgets/common/icons.hpp"

namespace sadic {
namespace {

/// In the order of `WordKind`.
constexpr std::array wordTabNames{"slope", "sequence", "morphic", "periodic"};

}  // namespace

MainWindow::MainWindow()
    : toolBar_(new QToolBar(tr("Tools"))),
      notice_(new NoticeBar),
      panels_(new PanelLayout(this)),
      question_(new QuestionLine(*this, *panels_)),
      verdict_(new VerdictBar(session_, question_)) {
  makeMenus();
  files_ = std::make_unique<FileActions>(*this);
  menu(Menu::File).addSeparator();
  menu(Menu::File).addMenu(&menu(Menu::Export));
  menu(Menu::File).addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
  addEditActions();
  for (const auto add : {addEditorPanels, addLogicPanels, addDerivedPanel, addSlopePanels, addWordPanels,
                         addSetPanels, addAlgebraPanels, addTheoremPanels}) {
    add(*this);
  }
  addPanel(Region::Words, "periodic", tr("Periodic"), new PeriodicPanel(session_));
  const QList<QAction*> workspaces = addWorkspaceActions();
  addViewActions();
  addTeaching(*this);
  addHelp(*this);
  linkWordTabs();
  followQuestion(*panels_, session_);
  session_.reset(firstExample());
  for (const auto& [name, icon] :
       {std::pair("newDocument", "new"), std::pair("openFile", "open"), std::pair("saveDocument", "save")}) {
    findChild<QAction*>(name)->setIcon(iconNamed(icon));
  }
  arrangeParts(makeRail(workspaces, {findChild<QAction*>("learn"), findChild<QAction*>("gallery"),
                                     findChild<QAction*>("manual")}));
}

void MainWindow::arrangeParts(QWidget* rail) {
  auto* column = new QVBoxLayout;
  column->addWidget(verdict_);
  column->addWidget(new NoteList(session_));
  column->addWidget(invitationTo(*this));
  column->addWidget(notice_);
  column->addWidget(panels_, 1);
  auto* centre = new QWidget;
  auto* row = new QHBoxLayout(centre);
  row->setContentsMargins(6, 2, 6, 6);
  row->setSpacing(6);
  row->addLayout(column, 1);
  row->insertWidget(0, rail);
  setCentralWidget(centre);
  connect(&session_, &Session::documentReset, notice_, &QWidget::hide);
  connect(findChild<QAction*>("presentation"), &QAction::toggled, rail, &QWidget::setHidden);
  connect(panels_, &PanelLayout::rearranged, verdict_,
          [this] { verdict_->setWanted(panels_->workspace().asksOfA); });
}

// The panels refer to the session, so they must go before it does.
MainWindow::~MainWindow() {
  session_.blockSignals(true);
  session_.undoStack().blockSignals(true);
  panels_->blockSignals(true);
  files_.reset();
  delete takeCentralWidget();
}

void MainWindow::makeMenus() {
  const QStringList titles{tr("&File"), tr("&Export"), tr("&Edit"), tr("&Automaton"),
                           tr("&View"), tr("&Learn"),  tr("&Help")};
  for (std::size_t i = 0; i < menus_.size(); ++i) {
    menus_[i] = new QMenu(titles[static_cast<qsizetype>(i)], this);
    if (static_cast<Menu>(i) != Menu::Export) menuBar()->addMenu(menus_[i]);
  }
  // Beside the menus, the tools cost no height on a small screen.
  toolBar_->setAccessibleName(tr("Tools"));
  toolBar_->setIconSize({18, 18});
  toolBar_->layout()->setContentsMargins(0, 0, 0, 0);
  menuBar()->setCornerWidget(toolBar_);
}

void MainWindow::addEditActions() {
  QAction* undo = session_.undoStack().createUndoAction(this, tr("&Undo"));
  QAction* redo = session_.undoStack().createRedoAction(this, tr("&Redo"));
  undo->setShortcuts(QKeySequence::Undo);
  redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
  undo->setIcon(iconNamed("undo"));
  redo->setIcon(iconNamed("redo"));
  menu(Menu::Edit).addActions({undo, redo});
  menu(Menu::Edit).addAction(tr("Type the &word"), Qt::CTRL | Qt::Key_E, question_, &QuestionLine::focusWord);
  menu(Menu::Edit).addSeparator();
  toolBar_->addSeparator();
  toolBar_->addActions({undo, redo});
}

QList<QAction*> MainWindow::addWorkspaceActions() {
  auto* group = new QActionGroup(this);
  for (const WorkspacePlan* plan : panels_->offeredWorkspaces()) {
    QAction* action = group->addAction(iconNamed(plan->name), tr("%1 workspace").arg(plan->title));
    action->setObjectName(plan->name + "Workspace");
    action->setIconText(plan->title);
    action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + group->actions().size()));
    action->setToolTip(
        tr("%1 (%2)").arg(plan->purpose, action->shortcut().toString(QKeySequence::NativeText)));
    action->setCheckable(true);
    action->setChecked(plan == &panels_->workspace());
    connect(action, &QAction::triggered, this, [this, plan] {
      panels_->showWorkspace(*plan);
      panels_->pane(plan->mainRegion).setFocus();
    });
    connect(panels_, &PanelLayout::rearranged, action, [this, action, plan] {
      if (plan == &panels_->workspace()) action->setChecked(true);
    });
  }
  QMenu& view = menu(Menu::View);
  QAction* firstOfPanels = view.actions().value(0);
  view.insertActions(firstOfPanels, group->actions());
  view.insertSeparator(firstOfPanels);
  return group->actions();
}

void MainWindow::addViewActions() {
  QAction* details = menu(Menu::View).addAction(tr("Details of the &word"), Qt::Key_F4, this, [this] {
    panels_->setDetailsShown(!panels_->showsDetails());
    if (panels_->showsDetails()) panels_->pane(Region::Words).takeFocus();
  });
  details->setCheckable(true);
  connect(panels_, &PanelLayout::rearranged, details,
          [this, details] { details->setChecked(panels_->showsDetails()); });
  menu(Menu::View).addAction(tr("&Enlarge or restore this pane"), Qt::CTRL | Qt::Key_M, this, [this] {
    panels_->enlarge(panels_->enlarged() ? std::nullopt : std::optional(panels_->currentRegion()));
  });
  menu(Menu::View).addSeparator();
}

void MainWindow::linkWordTabs() {
  connect(panels_, &PanelLayout::frontPanelChanged, this, [this](Region region, const QString& name) {
    const auto* found = std::ranges::find(wordTabNames, name);
    if (region != Region::Words || found == wordTabNames.end()) return;
    WordChoice words = session_.words();
    words.kind = static_cast<WordKind>(found - wordTabNames.begin());
    session_.editWords(words, tr("change the kind of word"), "kind");
  });
  connect(&session_, &Session::wordsChanged, this, [this] {
    panels_->pane(Region::Words).bringToFront(wordTabNames[static_cast<std::size_t>(session_.words().kind)]);
  });
}

void MainWindow::addPanel(Region region, const QString& name, const QString& title, QWidget* panel) {
  panels_->add(region, name, title, panel);
}

bool MainWindow::showPanel(const QString& name) { return panels_->bringToFront(name); }

void MainWindow::setExercising(bool isExercising) { verdict_->setQuiet(isExercising); }

void MainWindow::notify(const QString& text) { notice_->showText(text); }

bool MainWindow::focusNextPrevChild(bool next) {
  QWidget* stop = nextTabStop(*this, *panels_, next);
  if (stop == nullptr) return false;
  setAttribute(Qt::WA_KeyboardFocusChange);  // Or the style draws no focus frame.
  stop->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
  return true;
}

bool MainWindow::restoreLayout() {
  const QSettings settings;
  panels_->restore(settings);
  return restoreGeometry(settings.value("layout/window").toByteArray());
}

void MainWindow::closeEvent(QCloseEvent* event) {
  event->setAccepted(files_->mayDiscard());
  if (!event->isAccepted()) return;
  QSettings settings;
  panels_->save(settings);
  if (!isFullScreen()) settings.setValue("layout/window", saveGeometry());
}

}  // namespace sadic
