#include "app/explorer/teaching/exercise_box.hpp"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include "widgets/common/card.hpp"
#include "widgets/common/text.hpp"
#include "widgets/word/word_strip.hpp"

namespace sadic {

ExerciseBox::ExerciseBox(Session& session)
    : session_(session),
      marking_(session_),
      banner_(new Card),
      outcome_(plainLabel()),
      remark_(plainLabel()),
      run_(new WordStrip),
      hint_(plainLabel()),
      choose_(new QPushButton(tr("Choose this word"))),
      showHint_(new QPushButton(tr("Hint"))) {
  auto* solve = new QPushButton(tr("Show a solution"));
  outcome_->setObjectName("exerciseOutcome");
  remark_->setObjectName("exerciseRemark");
  run_->setObjectName("exerciseRun");
  run_->setAccessibleName(tr("The run that goes wrong"));
  choose_->setObjectName("exerciseCounterexample");
  solve->setObjectName("exerciseSolution");
  emphasise(*outcome_, 1.8);
  auto* inBanner = new QVBoxLayout(banner_);
  inBanner->addWidget(outcome_);
  inBanner->addWidget(remark_);
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(0, 0, 0, 0);
  int row = 0;
  for (QWidget* wide : std::initializer_list<QWidget*>{banner_, run_, choose_, hint_}) {
    grid->addWidget(wide, row++, 0, 1, 2);
  }
  grid->addWidget(showHint_, row, 0);
  grid->addWidget(solve, row, 1);

  marking_.setLimits({.states = 1'000'000});
  connect(&marking_, &JobBase::changed, this, &ExerciseBox::showMarking);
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
  if (!goal_) return marking_.forget();
  marking_.ask([goal = *goal_](const AutomatonQuestion& question, Budget& budget) {
    return markingOf(question.automaton(), goal, budget);
  });
}

void ExerciseBox::showMarking() {
  if (marking_.isAboutToFinish()) return;
  const std::shared_ptr<const Marking> marking = marking_.current();
  const bool hasWord = marking != nullptr && marking->counterexample;
  choose_->setVisible(hasWord);
  run_->setVisible(hasWord);
  if (hasWord) showRun(*marking->counterexample);
  const auto say = [this](const QString& outcome, QColor Theme::* fill, const QString& remark) {
    outcome_->setText(outcome);
    banner_->setFill(fill);
    remark_->setText(remark);
  };
  if (marking == nullptr) {
    say(marking_.isRunning() ? tr("Checking…") : tr("Not checked"), &Theme::openFill,
        marking_.failure() ? marking_.failure()->message : marking_.progress());
  } else if (!marking->isSolved) {
    say(tr("✗ Not yet"), &Theme::rejectFill, qt(marking->remark));
  } else if (hasShownSolution_) {
    say(tr("A solution"), &Theme::openFill,
        tr("You have seen a solution, so this does not count as solved. Press Reset to try it yourself."));
  } else {
    say(tr("✓ Solved"), &Theme::acceptFill, qt(marking->remark));
    emit solved();
  }
}

void ExerciseBox::showRun(const FailingWord& word) {
  const Diagram& diagram = session_.diagram();
  QStringList names;
  for (State state = 0; state < diagram.states.size(); ++state) names += qt(diagram.stateName(state));
  run_->setStateNames(std::move(names));
  run_->setPage(std::make_shared<const StripPage>(
      StripPage{word.run, diagram.alphabet, session_.automaton()->isDeterministic()}));
  run_->setMarks({.run = RunFacts{word.facts.death, word.facts.recurring, std::nullopt}});
  const std::size_t lead = run_->cellsInView() * 2 / 3;
  run_->scrollTo(std::max(word.run.from, Integer(word.facts.death.value_or(0) - lead)));
}

void ExerciseBox::chooseCounterexample() {
  const std::shared_ptr<const Marking> marking = marking_.current();
  if (marking == nullptr || !marking->counterexample) return;
  session_.editWords(marking->counterexample->choice, tr("choose the counterexample"));
  if (const std::optional<Integer>& death = marking->counterexample->facts.death)
    session_.select({.position = death});
}

void ExerciseBox::showSolution() {
  hasShownSolution_ = true;
  if (goal_) session_.editDiagram(goal_->solution, tr("show a solution"));
}

}  // namespace sadic
