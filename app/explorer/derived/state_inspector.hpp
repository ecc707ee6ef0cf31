#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "core/questions/derived_path.hpp"

class QLabel;

namespace sadic {

class GraphView;

/// Shows what the chosen state of B stands for. Hidden while none is chosen.
class StateInspector : public QWidget {
  Q_OBJECT

 public:
  explicit StateInspector(Session& session, QWidget* parent = nullptr);

 private:
  void followSelection();
  void showMeaning(const std::shared_ptr<const StateMeaning>& meaning);

  Session& session_;
  std::optional<State> state_;
  GraphView* view_;
  QLabel* explanation_;
  Query<StateMeaning, FamilyQuestion> meaning_;
};

}  // namespace sadic
