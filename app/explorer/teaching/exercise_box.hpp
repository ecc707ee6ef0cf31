#pragma once

#include <QWidget>

#include "app/explorer/session.hpp"
#include "core/lessons/marking.hpp"

class QLabel;
class QPushButton;

namespace sadic {

class Card;
class WordStrip;

/// Marks A against a goal after every change. Hidden while there is no goal.
class ExerciseBox : public QWidget {
  Q_OBJECT

 public:
  explicit ExerciseBox(Session& session);

  void setGoal(std::optional<Goal> goal, bool hasShownSolution);
  bool hasShownSolution() const { return hasShownSolution_; }

 signals:
  /// Not once a solution has been shown.
  void solved();

 private:
  void showRun(const FailingWord& word);
  void showMarking();
  void chooseCounterexample();
  void showSolution();

  Session& session_;
  bool hasShownSolution_ = false;
  std::optional<Goal> goal_;
  Query<Marking, AutomatonQuestion> marking_;
  Card* banner_;
  QLabel* outcome_;
  QLabel* remark_;
  WordStrip* run_;
  QLabel* hint_;
  QPushButton* choose_;
  QPushButton* showHint_;
};

}  // namespace sadic
