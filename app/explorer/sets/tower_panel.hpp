#pragma once

#include "app/explorer/panels/figure_panel.hpp"
#include "app/explorer/session.hpp"
#include "widgets/sets/tower_view.hpp"

class QComboBox;

namespace sadic {

/// The tower of the chosen word, over the page of letters that holds the chosen position.
class TowerPanel : public FigurePanel {
  Q_OBJECT

 public:
  explicit TowerPanel(Session& session) : TowerPanel(session, new TowerView) {}

 private:
  TowerPanel(Session& session, TowerView* view);
  void startTower();
  std::size_t pageLength() const;
  Integer pageStart() const;

  Session& session_;
  TowerView* view_;
  QComboBox* zoom_;
  Query<NamedTower> tower_;
  Integer requestedStart_;
};

}  // namespace sadic
