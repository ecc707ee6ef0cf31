#include "app/explorer/sets/tower_panel.hpp"

#include <QComboBox>
#include <algorithm>

namespace sadic {

TowerPanel::TowerPanel(Session& session, TowerView* view)
    : FigurePanel(tr("Each row's substitution expands its letters into those just below, down to the word."),
                  view),
      session_(session),
      view_(view),
      zoom_(new QComboBox),
      tower_(session, view) {
  zoom_->setObjectName("towerLetters");
  zoom_->setAccessibleName(tr("Letters shown"));
  for (const int letters : {10, 20, 50, 100, 200, 500})
    zoom_->addItem(tr("%1 letters").arg(letters), letters);
  zoom_->setCurrentIndex(2);
  addControl(zoom_);

  const auto refresh = [this] { startTower(); };
  startTower();
  connect(zoom_, &QComboBox::currentIndexChanged, this, refresh);
  connect(view, &TowerView::roomChanged, this, refresh);
  connect(&session, &Session::selectionChanged, this, [this, refresh] {
    view_->setPosition(session_.selection().position);
    if (pageStart() != requestedStart_) refresh();
  });
  tower_.onResult(this, [this](const auto& tower) { view_->setTower(tower, {}); });
  connect(view, &TowerView::zoomRequested, this, [this](int steps) {
    zoom_->setCurrentIndex(std::clamp(zoom_->currentIndex() - steps, 0, zoom_->count() - 1));
  });
  connect(view, &TowerView::positionChosen, this, [this](const Integer& position) {
    Selection selection = session_.selection();
    selection.position = position;
    session_.select(std::move(selection));
  });
}

std::size_t TowerPanel::pageLength() const { return zoom_->currentData().toUInt(); }

Integer TowerPanel::pageStart() const {
  return session_.selection().position.value_or(0) / pageLength() * pageLength();
}

void TowerPanel::startTower() {
  requestedStart_ = pageStart();
  tower_.ask([from = requestedStart_, length = pageLength(), rows = view_->rowsThatFit()](
                 const Question& question, Budget& budget) {
    question.infiniteWord(budget);  // Refuses a choice without one.
    return namedTowerOf(*question.answer(budget), from, length, rows, budget);
  });
}

}  // namespace sadic
