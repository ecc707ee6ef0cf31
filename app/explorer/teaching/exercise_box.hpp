#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "core/lessons/marking.hpp"

class QLabel;
class QPushButton;

namespace sadic {

/// Marks A against a goal after every change. Hidden while there is no goal.
class ExerciseBox : public QWidget {
  Q_OBJECT

 public:
  explicit ExerciseBox(Session& session);
  void setGoal(std::optional<Goal> goal);

 private:
  void mark();
  void showMarking();
  void chooseCounterexample();
  void showSolution();

  Session& session_;
  std::optional<Goal> goal_;
  Job<Marking> job_;
  QLabel* outcome_;
  QLabel* remark_;
  QLabel* hint_;
  QPushButton* choose_;
  QPushButton* showHint_;
};

}  // namespace sadic
