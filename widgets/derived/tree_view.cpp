#include "widgets/derived/tree_view.hpp"

#include <QKeyEvent>
#include <QMenu>
#include <algorithm>
#include <utility>

namespace sadic {

TreeView::TreeView(QWidget* parent) : DiagramView(parent) {
  setAccessibleName(tr("Tree"));
  connect(&job_, &JobBase::finished, this, &TreeView::plant);
  connect(&job_, &JobBase::changed, this, qOverload<>(&QWidget::update));
}

void TreeView::followDiagram() {
  tree_.reset();
  job_.stop();
  if (!diagram()) return;
  job_.start([whole = diagram(), ruler = TextRuler(font())](Budget& budget) {
    return TreeSource(whole, ruler, budget);
  });
}

void TreeView::setUsesPowers(bool uses) {
  if (std::exchange(usesPowers_, uses) != uses && tree_) plant();
}

void TreeView::plant() {
  if (!job_.current()) return;
  tree_.emplace(job_.current(), highlight_, usesPowers_);
  tended_ = false;
  placeCursor(std::nullopt);
  showTree();
  fitAtLeast(0.75);
}

void TreeView::showTree() {
  setPicture(std::make_shared<const DiagramPicture>(tree_->picture()));
  lightTree();
  emit laidOut();
}

void TreeView::lightTree() {
  GraphHighlight places = tree_->placesOf(highlight_);
  if (highlight_.current) {
    const bool clicked = cursorSpot() && picture()->part.states[cursorSpot()->state] == highlight_.current;
    const bool sink = clicked && picture()->shapes.states[cursorSpot()->state].leaf;
    places.current = clicked && !sink ? cursorSpot()->state : placeOf(*highlight_.current, places.edges);
  }
  if (highlight_.deadEnd) places.deadEnd = placeOf(*highlight_.deadEnd, places.edges);
  setLit(std::move(places));
}

void TreeView::setHighlight(GraphHighlight highlight) {
  if (highlight == highlight_) return;
  const std::vector<std::size_t> before = std::exchange(highlight_, std::move(highlight)).edges;
  if (!tree_) return;
  const std::vector<std::size_t>& after = highlight_.edges;
  if (after == before) return lightTree();
  const bool goesOn = !before.empty() && after.size() == before.size() + 1 &&
                      std::equal(before.begin(), before.end(), after.begin());
  if (!tended_ && !goesOn) return plant();
  holdView();
  tree_->follow(highlight_);
  showTree();
  if (goesOn) reveal(picture()->shapes.states.back().box);
}

void TreeView::activate(Spot spot) {
  if (spot.edge || !tree_ || !tree_->canUnfold(spot.state)) return DiagramView::activate(spot);
  const std::size_t first = picture()->shapes.states.size();
  tended_ = true;
  holdView();
  tree_->unfold(spot.state);
  showTree();
  reveal(picture()->shapes.states[first].box | picture()->shapes.states.back().box);
}

void TreeView::fold(std::size_t node) {
  if (!tree_ || node >= picture()->shapes.states.size()) return;
  tended_ = true;
  holdView();
  tree_->fold(node);
  placeCursor(Spot{node});
  showTree();
}

void TreeView::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Backspace && cursorSpot()) return fold(cursorSpot()->state);
  DiagramView::keyPressEvent(event);
}

void TreeView::contextMenuEvent(QContextMenuEvent* event) {
  const auto spot = event->reason() == QContextMenuEvent::Mouse ? spotAt(event->pos()) : cursorSpot();
  auto* menu = new QMenu(this);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  if (spot && tree_ && !tree_->canUnfold(spot->state) && !picture()->shapes.states[spot->state].leaf)
    menu->addAction(tr("&Fold this state"), this, [this, node = spot->state] { fold(node); });
  menu->addAction(tr("Show only the &path"), this, &TreeView::plant);
  menu->popup(event->globalPos());
}

}  // namespace sadic
