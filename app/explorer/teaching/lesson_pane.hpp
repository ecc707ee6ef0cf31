#pragma once

#include "app/explorer/teaching/progress.hpp"
#include "core/lessons/lesson.hpp"
#include "widgets/common/card.hpp"
#include "widgets/common/job.hpp"

class QComboBox;
class QLabel;
class QPushButton;
class QTextBrowser;

namespace sadic {

class ExerciseBox;
class MainWindow;
class Pointer;
class Stage;

/// The text of a lesson beside the window that it drives. Closing it keeps the reader's place.
class LessonPane : public Card {
  Q_OBJECT

 public:
  LessonPane(MainWindow& window, Stage& stage);

  /// Reads in the background, and starts where the reader left off. A fault is told in the window's notice.
  void open(const QString& path);
  /// Does nothing outside the lesson, except that the step after the last starts the next built-in lesson.
  void goTo(int step);
  void move(int steps) { goTo(step_ + steps); }
  /// Shows the pane again, and sets the window as the step has it.
  void resume() { goTo(step_); }
  /// The same, and drops the reader's answer to the step.
  void reset();

  /// Null before the first lesson.
  const std::shared_ptr<const Lesson>& lesson() const { return lesson_; }
  int step() const { return step_; }
  Progress& progress() { return progress_; }

 signals:
  void stepShown();

 protected:
  void hideEvent(QHideEvent* event) override;

 private:
  void makeContent();
  void start();
  void showStep();
  void tellFaults();
  bool enter(const QString& path, const LessonStep& step, bool asAnotherDocument);
  void keepAnswer();
  void noteSolved();
  const LessonStep& currentStep() const { return lesson_->steps[static_cast<std::size_t>(step_)]; }
  QString followingLesson() const;

  MainWindow& window_;
  Stage& stage_;
  QString path_;
  QString loadingPath_;
  std::shared_ptr<const Lesson> lesson_;
  int step_ = 0;
  Job<Lesson> loading_;
  Job<std::vector<std::string>> checking_;
  Progress progress_;
  /// The place in the undo history from which A is the reader's answer to this step.
  std::optional<int> answerFrom_;
  Pointer* pointer_;
  QLabel* title_;
  QComboBox* steps_;
  QTextBrowser* text_;
  ExerciseBox* exercise_;
  QLabel* kept_;
  QPushButton* back_;
  QPushButton* next_;
};

}  // namespace sadic
