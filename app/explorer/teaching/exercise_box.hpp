#pragma once

#include <QWidget>

#include "app/explorer/workspace.hpp"
#include "core/lessons/marking.hpp"

class QLabel;
class QPushButton;

namespace sadic {

class Card;

/// Marks A against a goal after every change. Hidden while there is no goal.
class ExerciseBox : public QWidget {
  Q_OBJECT

 public:
  explicit ExerciseBox(Workspace& workspace);

  void setGoal(std::optional<Goal> goal, bool hasShownSolution);
  bool hasShownSolution() const { return hasShownSolution_; }

 signals:
  /// A right answer does not count as solved once a solution has been shown.
  void marked(bool isSolved);

 private:
  void mark();
  void showMarking();
  void chooseCounterexample();
  void showSolution();

  Workspace& workspace_;
  Session& session_;
  bool hasShownSolution_ = false;
  std::optional<Goal> goal_;
  Job<Marking> job_;
  Card* banner_;
  QLabel* outcome_;
  QLabel* remark_;
  QLabel* hint_;
  QPushButton* choose_;
  QPushButton* showHint_;
};

}  // namespace sadic
