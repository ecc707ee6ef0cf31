#pragma once

#include <QDialog>

#include "core/lessons/lesson.hpp"
#include "widgets/common/job.hpp"

class QListWidget;
class QTextBrowser;

namespace sadic {

/// The examples, each with a picture of its automaton. Accepted when one is to be opened.
class Gallery : public QDialog {
  Q_OBJECT

 public:
  Gallery(const std::vector<std::string>& panels, QWidget* parent);

  /// Null until the examples are read.
  const LessonStep* chosen() const;

 private:
  void showExamples();
  void drawNextThumbnail();

  Job<Lesson> reading_;
  Job<Diagram> layout_;
  int thumbnails_ = 0;
  QListWidget* list_;
  QTextBrowser* description_;
};

}  // namespace sadic
