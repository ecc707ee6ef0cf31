#include "app/explorer/teaching/navigation.hpp"

#include <QMenu>

#include "app/explorer/main_window.hpp"
#include "app/explorer/panel_layout.hpp"
#include "app/explorer/shell/pane.hpp"

namespace sadic {

Navigation::Navigation(MainWindow& window) : QObject(&window), window_(window) {
  QMenu& menu = window.menu(Menu::View);
  addViews(*menu.addMenu(tr("&Go to")));
  menu.addAction(tr("&Next view"), Qt::Key_F8, this, [this] { turnView(1); });
  menu.addAction(tr("Pre&vious view"), Qt::Key_F7, this, [this] { turnView(-1); });
  menu.addAction(tr("Ne&xt pane"), Qt::Key_F6, this, [this] { turnPane(1); });
  menu.addAction(tr("P&revious pane"), Qt::SHIFT | Qt::Key_F6, this, [this] { turnPane(-1); });
  addPresentationActions();
  menu.addSeparator();
}

void Navigation::addViews(QMenu& menu) {
  for (const PanePlan& plan : panePlans()) {
    const Pane& pane = window_.panels().pane(plan.region);
    if (plan.region == Region::Words) continue;
    menu.addSeparator();
    for (const QString& name : pane.names()) {
      const QString text = pane.names().size() == 1 ? plan.title : pane.titleOf(name) + " – " + plan.title;
      menu.addAction(text, this, [this, name] { goToView(name); });
    }
  }
}

void Navigation::addPresentationActions() {
  presenting_ = window_.menu(Menu::View).addAction(tr("&Presentation"), Qt::Key_F5);
  presenting_->setObjectName("presentation");
  presenting_->setCheckable(true);
  connect(presenting_, &QAction::toggled, this, &Navigation::setPresenting);
  const auto addKey = [this](Qt::Key key, auto act) {
    QAction* action = window_.addAction(QString(), key, this, act);
    action->setEnabled(false);
    connect(presenting_, &QAction::toggled, action, &QAction::setEnabled);
  };
  addKey(Qt::Key_PageDown, [this] { emit pageTurned(1); });
  addKey(Qt::Key_PageUp, [this] { emit pageTurned(-1); });
  addKey(Qt::Key_Escape, [this] { presenting_->setChecked(false); });
}

void Navigation::setPresenting(bool isPresenting) {
  PanelLayout& panels = window_.panels();
  if (isPresenting) {
    stateBefore_ = window_.windowState();
    enlargedBefore_ = panels.enlarged();
    panels.enlarge(panels.currentRegion());
    window_.setWindowState(stateBefore_ | Qt::WindowFullScreen);
  } else {
    panels.enlarge(enlargedBefore_);
    window_.setWindowState(stateBefore_);
  }
  emit presentingChanged(isPresenting);
}

void Navigation::goToView(const QString& name) {
  PanelLayout& panels = window_.panels();
  panels.bringToFront(name);
  if (const std::optional<Region> region = panels.regionOf(name)) panels.pane(*region).setFocus();
}

void Navigation::turnPane(int direction) {
  const PanelLayout& panels = window_.panels();
  const QList<Region> shown = panels.shownRegions();
  const std::optional<Region> focused = panels.focusedRegion();
  const qsizetype next = focused ? shown.indexOf(*focused) + direction + shown.size() : 0;
  panels.pane(shown[next % shown.size()]).takeFocus();
}

void Navigation::turnView(int direction) {
  const PanelLayout& panels = window_.panels();
  QStringList names;
  for (const PanePlan& plan : panePlans()) {
    if (plan.region != Region::Words) names += panels.pane(plan.region).offeredNames();
  }
  const qsizetype current = std::max<qsizetype>(0, names.indexOf(panels.frontPanel(panels.currentRegion())));
  goToView(names[(current + direction + names.size()) % names.size()]);
}

}  // namespace sadic
