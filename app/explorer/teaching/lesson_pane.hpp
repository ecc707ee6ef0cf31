#pragma once

#include <QDockWidget>

#include "core/lessons/lesson.hpp"
#include "widgets/common/job.hpp"

class QComboBox;
class QLabel;
class QPushButton;
class QTextBrowser;

namespace sadic {

class ExerciseBox;
class MainWindow;
class Stage;

/// The text of a lesson beside the window that it drives. Closing it keeps the reader's place.
class LessonPane : public QDockWidget {
  Q_OBJECT

 public:
  LessonPane(MainWindow& window, Stage& stage);

  /// Reads in the background, and starts at the first step. A fault is told in the window's notice.
  void open(const QString& path);
  /// Does nothing outside the lesson, except that the step after the last starts the next built-in lesson.
  void goTo(int step);
  void move(int steps) { goTo(step_ + steps); }
  /// Shows the pane again, and sets the window as the step has it.
  void resume() { goTo(step_); }

  /// Null before the first lesson.
  const std::shared_ptr<const Lesson>& lesson() const { return lesson_; }
  int step() const { return step_; }

 signals:
  void stepShown();

 protected:
  void changeEvent(QEvent* event) override;

 private:
  QWidget* makeContent();
  void start();
  void showStep();
  void tellFaults();
  void fitWidth();
  QString followingLesson() const;

  MainWindow& window_;
  Stage& stage_;
  QString path_;
  QString loadingPath_;
  std::shared_ptr<const Lesson> lesson_;
  int step_ = 0;
  Job<Lesson> loading_;
  Job<std::vector<std::string>> checking_;
  QComboBox* steps_;
  QTextBrowser* text_;
  ExerciseBox* exercise_;
  QLabel* kept_;
  QPushButton* back_;
  QPushButton* next_;
};

}  // namespace sadic
