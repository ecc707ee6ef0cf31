#pragma once

#include <QObject>
#include <QTimer>
#include <map>

#include "core/lessons/lesson.hpp"

namespace sadic {

/// What the reader has made of an exercise.
struct Attempt {
  std::optional<Diagram> answer;
  bool sawSolution = false;
};

/// The reader's place in each lesson, and answers, kept in the settings. A lesson goes by its path.
class Progress : public QObject {
  Q_OBJECT

 public:
  Progress();
  ~Progress() override;

  int placeIn(const QString& lesson) const;
  void setPlace(const QString& lesson, int step);
  bool isFinished(const QString& lesson) const;
  /// The next reading starts from the first step again.
  void finish(const QString& lesson);

  Attempt attemptAt(const QString& lesson, const LessonStep& step) const;
  void setAttempt(const QString& lesson, const LessonStep& step, Attempt attempt);

  void forget();

 signals:
  void finishedChanged();

 private:
  void writeAttempts();

  std::map<QString, Attempt> attempts_;  ///< Those of this run, by their keys in the settings.
  QTimer writing_;                       ///< So that a drag is not written at every step.
};

}  // namespace sadic
