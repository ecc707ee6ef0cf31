#include "app/explorer/algebra/exploration_panel.hpp"

#include <QBoxLayout>
#include <QToolButton>

#include "app/explorer/panels/figure_panel.hpp"
#include "core/formats/algebra_diagrams.hpp"
#include "widgets/common/text.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {
namespace {

/// A small automaton is drawn whole, and of a larger one only the first states.
constexpr std::size_t statesOfSmallAutomaton = 20;
constexpr std::size_t statesAtFirst = 6;

}  // namespace

ExplorationPanel::ExplorationPanel(Session& session, const QString& name, QWidget* parent)
    : QWidget(parent),
      graph_(new GraphView),
      frame_(new FigurePanel({}, graph_)),
      more_(new QToolButton),
      session_(session),
      job_(session, graph_) {
  setObjectName(name);
  graph_->setAccessibleName(name);
  more_->setText(tr("More"));
  more_->setObjectName("exploreMore");
  more_->setAccessibleName(tr("Explore more states"));
  more_->setToolTip(tr("Explore about twice as many states"));
  frame_->addControl(more_);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(0, 0, 0, 0);
  column->addWidget(frame_);

  job_.setLimits({.states = 1'000'000});
  connect(&job_, &JobBase::finished, this, &ExplorationPanel::showDrawing);
  connect(&job_, &JobBase::changed, this, [this] {
    if (job_.isStale()) frame_->setCaption({});
  });
  connect(&session, &Session::questionChanged, this, [this] {
    const std::shared_ptr<const Question> question = session_.question();
    if (explored_ && question && question->ofAutomaton() == explored_->ofAutomaton() &&
        question->ofFamily() != explored_->ofFamily()) {
      explore(caption_, explorer_);
    }
  });
  connect(graph_, &GraphView::stateClicked, this, &ExplorationPanel::visit);
  connect(more_, &QToolButton::clicked, this, [this] {
    const auto drawing = job_.current();
    if (!drawing) return;
    bounds_ = {2 * drawing->exploration.automaton.size(), {}};
    visited_.reset();
    start();
  });
}

void ExplorationPanel::addControl(QWidget* control) { frame_->addControl(control); }

void ExplorationPanel::explore(const QString& caption, Explorer explorer) {
  caption_ = caption;
  explorer_ = std::move(explorer);
  bounds_ = {statesAtFirst, {}};
  visited_.reset();
  explored_ = session_.question();
  start();
}

void ExplorationPanel::start() {
  if (!explorer_) return;
  job_.askOnce([explorer = explorer_, bounds = bounds_](const FamilyQuestion& question, Budget& budget) {
    Drawing drawing{explorer(question, {statesOfSmallAutomaton, {}}, budget), {}};
    if (!drawing.exploration.isComplete()) drawing.exploration = explorer(question, bounds, budget);
    drawing.diagram = diagramOf(drawing.exploration);
    return drawing;
  });
}

void ExplorationPanel::showDrawing() {
  const auto drawing = job_.current();
  // In layers, the successors of a single state would make one tall column.
  const bool isStar = drawing && std::ranges::count(drawing->exploration.expanded, true) == 1;
  graph_->setLayoutStyle(isStar ? LayoutStyle::Springs : LayoutStyle::Layers);
  graph_->setDiagram(drawing ? std::shared_ptr<const Diagram>(drawing, &drawing->diagram) : nullptr);
  more_->setEnabled(drawing && !drawing->exploration.isComplete());
  showCaption();
}

void ExplorationPanel::showCaption() {
  const auto drawing = job_.current();
  if (!drawing) return;
  graph_->setHighlight({.states = {}, .edges = {}, .current = visited_});
  if (visited_) {
    frame_->setCaption(tr("State: %1").arg(qt(drawing->exploration.stateNames[*visited_])));
  } else {
    frame_->setCaption(caption_ + (drawing->exploration.isComplete() ? "" : tr(" Click … to go on.")) +
                       (drawing->exploration.isTrimmed ? "" : tr(" It is too large to be trimmed in full.")));
  }
}

void ExplorationPanel::visit(std::size_t state) {
  const auto drawing = job_.current();
  if (!drawing || state >= drawing->exploration.automaton.size()) return;
  visited_ = state;
  showCaption();
  if (drawing->exploration.expanded[state]) return;
  bounds_.thenExpand.push_back(static_cast<State>(state));
  start();
}

}  // namespace sadic
