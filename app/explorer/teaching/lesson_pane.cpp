#include "app/explorer/teaching/lesson_pane.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QHideEvent>
#include <QLabel>
#include <QPushButton>
#include <QTextBrowser>
#include <QToolButton>
#include <utility>

#include "app/explorer/help/glossary.hpp"
#include "app/explorer/main_window.hpp"
#include "app/explorer/panel_layout.hpp"
#include "app/explorer/teaching/exercise_box.hpp"
#include "app/explorer/teaching/lesson_files.hpp"
#include "app/explorer/teaching/pointer.hpp"
#include "app/explorer/teaching/prose.hpp"
#include "app/explorer/teaching/stage.hpp"
#include "core/base/text.hpp"
#include "core/lessons/facts.hpp"
#include "widgets/common/style.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

LessonPane::LessonPane(MainWindow& window, Stage& stage)
    : window_(window),
      stage_(stage),
      loading_(this),
      checking_(this),
      pointer_(new Pointer(window)),
      title_(shortenedLabel()),
      steps_(new QComboBox),
      text_(new QTextBrowser),
      exercise_(new ExerciseBox(window.session())),
      kept_(plainLabel(tr("Your own changes are kept: Undo brings them back."))),
      back_(new QPushButton(tr("Back"))),
      next_(new QPushButton) {
  setObjectName("lesson");
  setAccessibleName(tr("Lesson"));
  makeContent();
  hide();
  window.panels().addSidePane(this);
  loading_.setLimits({.states = 200'000});
  checking_.setLimits({.states = 1'000'000, .seconds = 60});
  connect(&loading_, &JobBase::finished, this, &LessonPane::start);
  connect(&checking_, &JobBase::finished, this, &LessonPane::tellFaults);
  connect(&window.session().undoStack(), &QUndoStack::indexChanged, this, [this] {
    kept_->setVisible(stage_.coversChanges());
    keepAnswer();
  });
  connect(&window.session(), &Session::documentReset, this, [this] { answerFrom_.reset(); });
  connect(exercise_, &ExerciseBox::solved, this, &LessonPane::noteSolved);
}

void LessonPane::makeContent() {
  auto* restore = new QPushButton(tr("Reset"));
  restore->setObjectName("lessonReset");
  restore->setAccessibleName(tr("Set the window as this step has it"));
  restore->setToolTip(restore->accessibleName());
  QToolButton* close = iconButton("close", tr("Hide the lesson; Ctrl+L brings it back"));
  emphasise(*title_);
  back_->setObjectName("lessonBack");
  next_->setObjectName("lessonNext");
  makePrimary(*next_);
  steps_->setAccessibleName(tr("Steps of the lesson"));
  steps_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  text_->setObjectName("lessonText");
  text_->setAccessibleName(tr("Text of the step"));
  text_->setFrameShape(QFrame::NoFrame);
  text_->document()->setDocumentMargin(1);
  kept_->setForegroundRole(QPalette::PlaceholderText);
  kept_->hide();
  connect(back_, &QPushButton::clicked, this, [this] { move(-1); });
  connect(next_, &QPushButton::clicked, this, [this] { move(1); });
  connect(restore, &QPushButton::clicked, this, &LessonPane::reset);
  connect(close, &QToolButton::clicked, this, &QWidget::hide);
  connect(steps_, &QComboBox::activated, this, &LessonPane::goTo);

  auto* header = new QHBoxLayout;
  header->addWidget(title_, 1);
  header->addWidget(close);
  auto* buttons = new QHBoxLayout;
  for (QPushButton* button : {back_, restore, next_}) buttons->addWidget(button);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(11, 4, 9, 9);
  column->addLayout(header);
  column->addWidget(steps_);
  column->addWidget(text_, 1);
  column->addWidget(exercise_);
  column->addWidget(kept_);
  column->addLayout(buttons);
}

void LessonPane::open(const QString& path) {
  loadingPath_ = path;
  loading_.start([path, panels = showablePanels(window_.panels())](Budget& budget) {
    return loadLesson(path, panels, budget);
  });
}

void LessonPane::start() {
  const QString path = loadingPath_;
  if (const std::optional<Failure>& failure = loading_.failure()) {
    return window_.notify(
        tr("The lesson “%1” was not opened: %2").arg(QFileInfo(path).fileName(), failure->message));
  }
  const std::shared_ptr<const Lesson> lesson = loading_.value();
  const int left = progress_.placeIn(path);
  const int first = left > 0 && left < std::ssize(lesson->steps) ? left : 0;
  if (!enter(path, lesson->steps[static_cast<std::size_t>(first)], !isVisible())) return;
  path_ = path;
  lesson_ = lesson;
  step_ = first;
  title_->setText(qt(lesson->title));
  steps_->clear();
  for (const LessonStep& step : lesson->steps) {
    steps_->addItem(
        QString("%1/%2  %3").arg(steps_->count() + 1).arg(lesson->steps.size()).arg(qt(step.title)));
  }
  steps_->setVisible(lesson->steps.size() > 1);
  showStep();
  next_->setFocus();
  checking_.stop();
  // The built-in lessons are checked by the tests.
  if (!path.startsWith(':')) checking_.start([lesson](Budget& budget) { return faultsOf(*lesson, budget); });
}

void LessonPane::tellFaults() {
  const auto faults = checking_.current();
  if (faults == nullptr || faults->empty()) return;
  const std::vector<std::string> first(faults->begin(),
                                       faults->begin() + std::min<qsizetype>(3, std::ssize(*faults)));
  window_.notify(
      tr("This lesson has %1: %2.").arg(qt(counted(faults->size(), "fault")), qt(joined(first, "; "))));
}

QString LessonPane::followingLesson() const {
  if (!path_.startsWith(':')) return {};
  const QStringList series = lessonsIn(QFileInfo(path_).path());
  return series.value(series.indexOf(path_) + 1);
}

void LessonPane::goTo(int step) {
  const std::shared_ptr<const Lesson> lesson = lesson_;
  if (lesson == nullptr || step < 0) return;
  if (step >= std::ssize(lesson->steps)) {
    if (const QString following = followingLesson(); !following.isEmpty()) open(following);
    return;
  }
  const LessonStep& target = lesson->steps[static_cast<std::size_t>(step)];
  // While the user was asked about unsaved work, another lesson may have arrived.
  if (!enter(path_, target, false) || lesson != lesson_) return steps_->setCurrentIndex(step_);
  step_ = step;
  showStep();
}

void LessonPane::reset() {
  if (currentStep().goal) progress_.setAttempt(path_, currentStep(), {});
  resume();
}

bool LessonPane::enter(const QString& path, const LessonStep& step, bool asAnotherDocument) {
  LessonStep answered = step;
  if (step.goal) {
    answered.document.automaton = progress_.attemptAt(path, step).answer.value_or(step.document.automaton);
  }
  const std::optional<int> before = std::exchange(answerFrom_, std::nullopt);
  const bool hasMoved = asAnotherDocument ? stage_.open(answered) : stage_.moveTo(answered);
  if (!hasMoved) answerFrom_ = before;
  return hasMoved;
}

void LessonPane::showStep() {
  const LessonStep& step = currentStep();
  const bool isLast = step_ + 1 == std::ssize(lesson_->steps);
  const bool leadsOn = isLast && !followingLesson().isEmpty();
  steps_->setCurrentIndex(step_);
  text_->setHtml(htmlOf(step));
  underlineTerms(*text_->document());
  exercise_->setGoal(step.goal, progress_.attemptAt(path_, step).sawSolution);
  window_.setExercising(step.goal.has_value());
  if (step.goal) answerFrom_ = window_.session().undoStack().index();
  back_->setEnabled(step_ > 0);
  next_->setEnabled(!isLast || leadsOn);
  next_->setText(leadsOn && path_.startsWith(":/lessons") ? tr("Next lesson") : tr("Next"));
  progress_.setPlace(path_, step_);
  if (isLast && !step.goal) progress_.finish(path_);
  if (isHidden()) {
    show();
    window_.panels().shareRoom();
  }
  pointer_->pointAt(step.pointedAt);
  emit stepShown();
}

void LessonPane::keepAnswer() {
  Session& session = window_.session();
  if (!answerFrom_ || session.undoStack().index() < *answerFrom_) return;
  progress_.setAttempt(path_, currentStep(), {session.diagram(), exercise_->hasShownSolution()});
}

void LessonPane::noteSolved() {
  if (answerFrom_ && step_ + 1 == std::ssize(lesson_->steps)) progress_.finish(path_);
}

void LessonPane::hideEvent(QHideEvent* event) {
  if (event->spontaneous()) return;
  pointer_->pointAt({});
  exercise_->setGoal(std::nullopt, false);
  window_.setExercising(false);
  answerFrom_.reset();
}

}  // namespace sadic
