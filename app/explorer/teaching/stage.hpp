#pragma once

#include <QObject>

#include "core/lessons/lesson.hpp"

namespace sadic {

class MainWindow;

/// Puts a step of a lesson, or an example, into the window.
class Stage : public QObject {
 public:
  explicit Stage(MainWindow& window);

  /// As another document, after asking about unsaved work. False if the user would rather stay.
  bool open(const LessonStep& step);
  /// The same, but changes to a document without a file are kept behind one Undo instead of asked about.
  bool moveTo(const LessonStep& step);
  /// Shows the panes of the step, and changes nothing else.
  void showViews(const LessonStep& step);
  /// Whether Undo would bring back changes that a step has replaced.
  bool coversChanges() const;

 private:
  void arrange(const LessonStep& step);
  void chooseStateOfB();

  MainWindow& window_;
  std::optional<State> awaitedStateOfB_;
};

}  // namespace sadic
