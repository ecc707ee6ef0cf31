#include "app/explorer/teaching/stage.hpp"

#include <algorithm>

#include "app/explorer/files/file_actions.hpp"
#include "app/explorer/main_window.hpp"
#include "app/explorer/panel_layout.hpp"
#include "app/explorer/shell/pane.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

QString stepUndoText() { return QObject::tr("go to a step of the lesson"); }

}  // namespace

Stage::Stage(MainWindow& window) : QObject(&window), window_(window) {
  Session& session = window.session();
  connect(&session.answer(), &JobBase::finished, this, &Stage::chooseStateOfB);
  connect(&session.derivation(), &JobBase::finished, this, &Stage::chooseStateOfB);
  connect(&session, &Session::automatonChanged, this, [this] { awaitedStateOfB_.reset(); });
  connect(&session, &Session::wordsChanged, this, [this] { awaitedStateOfB_.reset(); });
}

bool Stage::open(const LessonStep& step) {
  if (!window_.files().openUntitled(step.document)) return false;
  arrange(step);
  return true;
}

bool Stage::moveTo(const LessonStep& step) {
  Session& session = window_.session();
  // A step must never be one Save away from replacing the user's file.
  if (session.undoStack().isClean() || window_.files().hasFile()) return open(step);
  session.edit(step.document, stepUndoText(), "lesson");
  arrange(step);
  return true;
}

bool Stage::coversChanges() const { return window_.session().undoStack().undoText() == stepUndoText(); }

void Stage::showViews(const LessonStep& step) {
  PanelLayout& panels = window_.panels();
  QList<Region> regions;
  const auto bringForward = [&](const std::string& name) {
    const std::optional<Region> region = panels.regionOf(qt(name));
    if (!region) return;
    panels.pane(*region).bringToFront(qt(name));
    regions += *region;
  };
  panels.pane(Region::Automaton).bringToFront("draw");
  for (const auto* names : {&step.panels, &step.panes}) std::ranges::for_each(*names, bringForward);
  if (step.enlarged) bringForward(*step.enlarged);
  if (step.panes.empty()) {
    // The text of such a step may speak of A without asking for it.
    regions = QList{Region::Automaton} + regions;
    regions = workspaceFor(regions.last())->regions + regions;
  } else {
    panels.setDetailsShown(std::ranges::count(step.panes, detailsPane) > 0);
  }
  panels.showRegions(regions);
  if (step.enlarged) panels.enlarge(panels.regionOf(qt(*step.enlarged)));
}

void Stage::arrange(const LessonStep& step) {
  showViews(step);
  window_.session().select({.position = step.position, .factor = step.factor});
  awaitedStateOfB_ = step.stateOfB;
  chooseStateOfB();
}

void Stage::chooseStateOfB() {
  Session& session = window_.session();
  const std::shared_ptr<const Derivation> derivation = session.derivation().current();
  if (!awaitedStateOfB_ || derivation == nullptr || session.answer().isRunning()) return;
  Selection selection = session.selection();
  if (*awaitedStateOfB_ < derivation->diagram.states.size()) selection.stateOfB = awaitedStateOfB_;
  awaitedStateOfB_.reset();
  session.select(std::move(selection));
}

}  // namespace sadic
