#include "app/explorer/teaching/exercise_box.hpp"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include "widgets/common/card.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

ExerciseBox::ExerciseBox(Workspace& workspace)
    : workspace_(workspace),
      session_(workspace.session()),
      job_(this),
      banner_(new Card),
      outcome_(plainLabel()),
      remark_(plainLabel()),
      hint_(plainLabel()),
      choose_(new QPushButton(tr("Choose this word"))),
      showHint_(new QPushButton(tr("Hint"))) {
  auto* solve = new QPushButton(tr("Show a solution"));
  outcome_->setObjectName("exerciseOutcome");
  remark_->setObjectName("exerciseRemark");
  choose_->setObjectName("exerciseCounterexample");
  solve->setObjectName("exerciseSolution");
  emphasise(*outcome_, 1.8);
  auto* inBanner = new QVBoxLayout(banner_);
  inBanner->addWidget(outcome_);
  inBanner->addWidget(remark_);
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  int row = 0;
  for (QWidget* wide : std::initializer_list<QWidget*>{banner_, choose_, hint_}) {
    grid->addWidget(wide, row++, 0, 1, 2);
  }
  grid->addWidget(showHint_, row, 0);
  grid->addWidget(solve, row, 1);

  job_.setLimits({.states = 1'000'000});
  connect(&job_, &JobBase::changed, this, &ExerciseBox::showMarking);
  connect(&session_, &Session::automatonChanged, this, &ExerciseBox::mark);
  connect(choose_, &QPushButton::clicked, this, &ExerciseBox::chooseCounterexample);
  connect(showHint_, &QPushButton::clicked, hint_, &QWidget::show);
  connect(solve, &QPushButton::clicked, this, &ExerciseBox::showSolution);
  hide();
}

void ExerciseBox::setGoal(std::optional<Goal> goal, bool hasShownSolution) {
  hasShownSolution_ = hasShownSolution;
  goal_ = std::move(goal);
  setVisible(goal_.has_value());
  for (QLabel* label : {outcome_, remark_}) label->clear();
  hint_->hide();
  hint_->setText(goal_ ? qt(goal_->hint) : QString());
  showHint_->setEnabled(!hint_->text().isEmpty());
  mark();
}

void ExerciseBox::mark() {
  if (!goal_) return job_.stop();
  job_.start([attempt = session_.automaton(), goal = *goal_](Budget& budget) {
    return markingOf(*attempt, goal, budget);
  });
}

void ExerciseBox::showMarking() {
  if (job_.isRunning() && job_.progress().isEmpty()) return;
  const std::shared_ptr<const Marking> marking = job_.current();
  choose_->setVisible(marking != nullptr && marking->counterexample);
  if (marking != nullptr) {
    const bool isBorrowed = marking->isSolved && hasShownSolution_;
    outcome_->setText(isBorrowed ? tr("A solution") : marking->isSolved ? tr("✓ Solved") : tr("✗ Not yet"));
    banner_->setFill(isBorrowed          ? &Theme::openFill
                     : marking->isSolved ? &Theme::acceptFill
                                         : &Theme::rejectFill);
    remark_->setText(
        isBorrowed
            ? tr("It was shown to you, so it does not count as solved. Press Reset to try it yourself.")
            : qt(marking->remark));
    emit marked(marking->isSolved && !isBorrowed);
  } else {
    banner_->setFill(&Theme::openFill);
    const std::optional<Failure>& failure = job_.failure();
    outcome_->setText(job_.isRunning() ? tr("Checking…") : tr("Not checked"));
    remark_->setText(failure ? failure->message : job_.progress());
  }
}

void ExerciseBox::chooseCounterexample() {
  const std::shared_ptr<const Marking> marking = job_.current();
  if (marking == nullptr || !marking->counterexample) return;
  session_.editWords(choosing(*marking->counterexample, session_.words()), tr("choose the counterexample"));
  workspace_.showPanel("strip");
}

void ExerciseBox::showSolution() {
  hasShownSolution_ = true;
  if (goal_) session_.editDiagram(goal_->solution, tr("show a solution"));
}

}  // namespace sadic
