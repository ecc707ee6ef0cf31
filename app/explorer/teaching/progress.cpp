#include "app/explorer/teaching/progress.hpp"

#include <QCryptographicHash>
#include <QSettings>

#include "core/base/error.hpp"
#include "core/formats/document_file.hpp"
#include "widgets/common/text.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostStatesOfKeptAnswer = 200;

QString progressKey(const QString& subject) {
  return "progress/" + QCryptographicHash::hash(subject.toUtf8(), QCryptographicHash::Sha1).toHex().left(16);
}

/// By its words and not its number, so that an answer never lands in another task when the lesson is edited.
QString attemptKey(const QString& lesson, const LessonStep& step) {
  QString subject = lesson + '\n' + qt(step.title);
  for (const std::string& paragraph : step.paragraphs) subject += '\n' + qt(paragraph);
  return progressKey(subject);
}

std::optional<Diagram> keptAnswer(const QByteArray& text) {
  try {
    Budget budget;
    return readAnyFile(text.toStdString(), budget).document.automaton;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

Progress::Progress() {
  writing_.setSingleShot(true);
  writing_.setInterval(1000);
  connect(&writing_, &QTimer::timeout, this, &Progress::writeAttempts);
}

Progress::~Progress() {
  if (writing_.isActive()) writeAttempts();
}

int Progress::placeIn(const QString& lesson) const {
  return QSettings().value(progressKey(lesson) + "/step").toInt();
}

void Progress::setPlace(const QString& lesson, int step) {
  QSettings().setValue(progressKey(lesson) + "/step", step);
}

bool Progress::isFinished(const QString& lesson) const {
  return QSettings().value(progressKey(lesson) + "/finished").toBool();
}

void Progress::finish(const QString& lesson) {
  setPlace(lesson, 0);
  QSettings().setValue(progressKey(lesson) + "/finished", true);
  emit finishedChanged();
}

Attempt Progress::attemptAt(const QString& lesson, const LessonStep& step) const {
  const QString key = attemptKey(lesson, step);
  if (const auto found = attempts_.find(key); found != attempts_.end()) return found->second;
  const QSettings settings;
  const QByteArray answer = settings.value(key + "/answer").toByteArray();
  return {answer.isEmpty() ? std::nullopt : keptAnswer(answer),
          settings.value(key + "/sawSolution").toBool()};
}

void Progress::setAttempt(const QString& lesson, const LessonStep& step, Attempt attempt) {
  attempts_[attemptKey(lesson, step)] = std::move(attempt);
  if (!writing_.isActive()) writing_.start();
}

void Progress::writeAttempts() {
  QSettings settings;
  for (const auto& [key, attempt] : attempts_) {
    const bool isKept = attempt.answer && attempt.answer->states.size() <= mostStatesOfKeptAnswer;
    settings.setValue(key + "/answer",
                      QByteArray::fromStdString(isKept ? writeDocument({.automaton = *attempt.answer}) : ""));
    settings.setValue(key + "/sawSolution", attempt.sawSolution);
  }
}

void Progress::forget() {
  attempts_.clear();
  QSettings().remove("progress");
  emit finishedChanged();
}

}  // namespace sadic
