#include "app/explorer/teaching/lesson_pane.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QTextBrowser>

#include "app/explorer/main_window.hpp"
#include "app/explorer/teaching/exercise_box.hpp"
#include "app/explorer/teaching/lesson_files.hpp"
#include "app/explorer/teaching/prose.hpp"
#include "app/explorer/teaching/stage.hpp"
#include "core/base/text.hpp"
#include "core/lessons/facts.hpp"
#include "widgets/common/text.hpp"

namespace sadic {

LessonPane::LessonPane(MainWindow& window, Stage& stage)
    : window_(window),
      stage_(stage),
      loading_(this),
      checking_(this),
      steps_(new QComboBox),
      text_(new QTextBrowser),
      exercise_(new ExerciseBox(window.session())),
      kept_(plainLabel(tr("Your own changes are kept: Undo brings them back."))),
      back_(new QPushButton(tr("Back"))),
      next_(new QPushButton) {
  setObjectName("lesson");
  setAccessibleName(tr("Lesson"));
  setFeatures(DockWidgetClosable);
  setWidget(makeContent());
  window.addDockWidget(Qt::RightDockWidgetArea, this);
  window.setContextMenuPolicy(Qt::PreventContextMenu);  // Its list of docks would show an empty pane.
  hide();
  loading_.setLimits({.states = 200'000});
  checking_.setLimits({.states = 1'000'000, .seconds = 60});
  connect(&loading_, &JobBase::finished, this, &LessonPane::start);
  connect(&checking_, &JobBase::finished, this, &LessonPane::tellFaults);
  connect(&window.session().undoStack(), &QUndoStack::indexChanged, this,
          [this] { kept_->setVisible(stage_.coversChanges()); });
}

QWidget* LessonPane::makeContent() {
  auto* restore = new QPushButton(tr("Reset"));
  restore->setObjectName("lessonReset");
  restore->setAccessibleName(tr("Set the window as this step has it"));
  restore->setToolTip(restore->accessibleName());
  back_->setObjectName("lessonBack");
  next_->setObjectName("lessonNext");
  steps_->setAccessibleName(tr("Steps of the lesson"));
  steps_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  text_->setObjectName("lessonText");
  text_->setAccessibleName(tr("Text of the step"));
  text_->document()->setDocumentMargin(8);
  kept_->hide();
  connect(back_, &QPushButton::clicked, this, [this] { move(-1); });
  connect(next_, &QPushButton::clicked, this, [this] { move(1); });
  connect(restore, &QPushButton::clicked, this, &LessonPane::resume);
  connect(steps_, &QComboBox::activated, this, &LessonPane::goTo);

  auto* buttons = new QHBoxLayout;
  for (QPushButton* button : {back_, restore, next_}) buttons->addWidget(button);
  auto* content = new QWidget;
  auto* column = new QVBoxLayout(content);
  column->setContentsMargins(0, 2, 4, 4);
  column->addWidget(steps_);
  column->addWidget(text_, 1);
  column->addWidget(exercise_);
  column->addWidget(kept_);
  column->addLayout(buttons);
  return content;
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
  const LessonStep& first = lesson->steps.front();
  if (!(isVisible() ? stage_.moveTo(first) : stage_.open(first))) return;
  path_ = path;
  lesson_ = lesson;
  step_ = 0;
  setWindowTitle(qt(lesson->title).replace('&', "&&"));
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
  if (!stage_.moveTo(target) || lesson != lesson_) return steps_->setCurrentIndex(step_);
  step_ = step;
  showStep();
}

void LessonPane::showStep() {
  const LessonStep& step = lesson_->steps[static_cast<std::size_t>(step_)];
  const bool isLast = step_ + 1 == std::ssize(lesson_->steps);
  const bool leadsOn = isLast && !followingLesson().isEmpty();
  steps_->setCurrentIndex(step_);
  text_->setHtml(htmlOf(step));
  exercise_->setGoal(step.goal);
  back_->setEnabled(step_ > 0);
  next_->setEnabled(!isLast || leadsOn);
  next_->setText(leadsOn && path_.startsWith(":/lessons") ? tr("Next lesson") : tr("Next"));
  if (isHidden()) {
    show();
    fitWidth();
  }
  emit stepShown();
}

void LessonPane::fitWidth() {
  window_.resizeDocks({this}, {std::min(20 * fontMetrics().height(), window_.width() * 3 / 10)},
                      Qt::Horizontal);
}

void LessonPane::changeEvent(QEvent* event) {
  QDockWidget::changeEvent(event);
  if (event->type() == QEvent::FontChange && isVisible()) {
    QMetaObject::invokeMethod(this, &LessonPane::fitWidth, Qt::QueuedConnection);
  }
}

}  // namespace sadic
