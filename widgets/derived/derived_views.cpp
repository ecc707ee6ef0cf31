#include "widgets/derived/derived_views.hpp"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QComboBox>
#include <QStackedWidget>
#include <QStandardItemModel>
#include <QToolButton>
#include <algorithm>

#include "widgets/derived/transition_table.hpp"
#include "widgets/derived/tree_view.hpp"
#include "widgets/graph/graph_view.hpp"

namespace sadic {

DerivedViews::DerivedViews(QWidget* parent)
    : QWidget(parent),
      tree_(new TreeView),
      graph_(new GraphView),
      table_(new TransitionTableView),
      pages_(new QStackedWidget),
      buttons_(new QButtonGroup(this)),
      names_(new QComboBox),
      legend_(new GraphLegend) {
  tree_->setObjectName("treeOfB");
  tree_->setAccessibleName(tr("The derived automaton B, as a tree"));
  graph_->setObjectName("graphOfB");
  graph_->setAccessibleName(tr("The derived automaton B"));
  graph_->setOptions(optionsForB);
  table_->setObjectName("tableOfB");
  legend_->setObjectName("legendOfB");
  for (QWidget* page : QList<QWidget*>{tree_, graph_, table_}) pages_->addWidget(page);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(0);
  column->addLayout(makeControls());
  column->addWidget(pages_, 1);

  // While the names are being found, the old B is still on screen, and its numbers mean nothing.
  const auto forward = [this](auto* page) {
    using Sender = std::remove_pointer_t<decltype(page)>;
    connect(page, &Sender::stateClicked, this, [this](std::size_t state) {
      if (naming_.current()) emit stateClicked(state);
    });
    connect(page, &Sender::edgeClicked, this, [this](std::size_t edge) {
      if (naming_.current()) emit edgeClicked(edge);
    });
  };
  forward(table_);
  for (DiagramView* page : QList<DiagramView*>{tree_, graph_}) {
    forward(page);
    connect(page, &DiagramView::laidOut, this, &DerivedViews::showLegend);
  }
  connect(&naming_, &JobBase::finished, this, &DerivedViews::showPage);
  showPage();
}

QLayout* DerivedViews::makeControls() {
  auto* row = new QHBoxLayout;
  row->setContentsMargins(4, 2, 6, 2);
  row->setSpacing(0);
  const auto add = [&](Page page, const char* name, const QString& text, const QString& purpose) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(purpose);
    button->setAccessibleName(purpose);
    button->setCheckable(true);
    button->setAutoRaise(true);
    buttons_->addButton(button, static_cast<int>(page));
    row->addWidget(button);
  };
  add(Page::Tree, "showTree", tr("Tree"), tr("B as a tree round the path of the chosen word"));
  add(Page::Graph, "showGraph", tr("Graph"), tr("The whole of B as a graph"));
  add(Page::Table, "showTable", tr("Table"), tr("B as a table of transitions"));
  connect(buttons_, &QButtonGroup::idClicked, this,
          [this](int page) { choosePage(static_cast<Page>(page)); });
  names_->setObjectName("namesOfB");
  names_->setAccessibleName(tr("How the states of B are named"));
  names_->setToolTip(
      tr("Name each state by a shortest sequence that leads to it (ε is the empty one),\n"
         "by the slopes whose sequence starts with that one, or by its number."));
  names_->addItems({tr("Sequences"), tr("Slopes"), tr("Numbers")});
  connect(names_, &QComboBox::activated, this, &DerivedViews::startNaming);
  row->addSpacing(6);
  row->addWidget(names_);
  row->addSpacing(10);
  legend_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  row->addWidget(legend_, 1);
  return row;
}

void DerivedViews::setDiagram(std::shared_ptr<const Diagram> diagram, bool ofSlopes) {
  if (diagram == diagram_) return;
  diagram_ = std::move(diagram);
  highlight_ = {};
  constexpr auto slopes = static_cast<int>(StateNaming::Slopes);
  qobject_cast<QStandardItemModel*>(names_->model())->item(slopes)->setEnabled(ofSlopes);
  if (!ofSlopes && names_->currentIndex() == slopes) names_->setCurrentIndex(0);
  startNaming();
}

void DerivedViews::startNaming() {
  if (!diagram_) {
    naming_.stop();
    return showPage();
  }
  naming_.start(
      [diagram = diagram_, naming = static_cast<StateNaming>(names_->currentIndex())](Budget& budget) {
        return Named{withMeaningfulNames(*diagram, naming, budget), marksIn(*diagram)};
      });
}

std::shared_ptr<const Diagram> DerivedViews::namedDiagram() const {
  const std::shared_ptr<const Named> named = naming_.current();
  return named ? std::shared_ptr<const Diagram>(named, &named->diagram) : nullptr;
}

DerivedViews::Page DerivedViews::page() const { return static_cast<Page>(pages_->currentIndex()); }

DiagramView* DerivedViews::view() const { return qobject_cast<DiagramView*>(pages_->currentWidget()); }

void DerivedViews::choosePage(Page page) {
  chosen_ = page;
  showPage();
}

void DerivedViews::showPage() {
  const std::shared_ptr<const Diagram> named = namedDiagram();
  const Page shown =
      chosen_.value_or(named && named->states.size() > mostStatesAsGraph ? Page::Tree : Page::Graph);
  pages_->setCurrentIndex(static_cast<int>(shown));
  buttons_->button(static_cast<int>(shown))->setChecked(true);
  tree_->setDiagram(shown == Page::Tree ? named : nullptr);
  graph_->setDiagram(shown == Page::Graph ? named : nullptr);
  table_->setDiagram(shown == Page::Table ? named : nullptr);
  setHighlight(highlight_);
}

void DerivedViews::setHighlight(GraphHighlight highlight) {
  highlight_ = std::move(highlight);
  if (naming_.isRunning()) return;
  table_->setHighlight(highlight_);
  tree_->setHighlight(highlight_);
  graph_->setHighlight(highlight_);
  showLegend();
}

void DerivedViews::setUsesLeaves(bool uses) { graph_->setUsesLeaves(uses); }

void DerivedViews::setUsesPowers(bool uses) {
  tree_->setUsesPowers(uses);
  graph_->setUsesPowers(uses);
}

void DerivedViews::showLegend() {
  if (view() != nullptr && view()->isLayingOut()) return;
  LegendMarks marks = naming_.current() ? naming_.current()->marks : LegendMarks();
  marks.deadEnd = highlight_.deadEnd && view() != nullptr;
  marks.path = !highlight_.edges.empty();
  if (const auto picture = view() != nullptr ? view()->picture() : nullptr) {
    // A tree always has these two, so that the legend keeps still as it unfolds.
    marks.leaves = page() == Page::Tree || std::ranges::any_of(picture->shapes.states, &StateShape::leaf);
    marks.folded = page() == Page::Tree || !picture->part.border.empty();
    marks.powers = picture->hasPowers;
  } else {
    marks.sinks = false;
  }
  legend_->setMarks(marks);
}

}  // namespace sadic
