#pragma once

#include "app/explorer/session.hpp"
#include "core/analysis/slopes/sequence_point.hpp"
#include "core/analysis/slopes/stern_brocot.hpp"
#include "core/questions/slope_summary.hpp"

namespace sadic {

/// The slope and the intercept of the session, read once for all the panels that show them.
class ChosenSlope : public QObject {
  Q_OBJECT

 public:
  explicit ChosenSlope(Session& session, QObject* parent);

  Session& session() { return session_; }
  Job<SlopeSummary>& job() { return job_; }
  /// The last summary whose digits are legal, or null.
  const std::shared_ptr<const SlopeSummary>& word() const { return word_; }
  /// Whether that is the word that the session asks about, rather than one of another kind.
  bool isCurrent() const;
  /// The place of the session's word on the map, if it was chosen by its slope or by a Sturmian sequence.
  std::optional<WordPoint> point() const;

  /// Choose a word inside a part of a picture. Choices in a row make one undo step, until `endPicking`.
  void pickWord(const Range& slopes, const Range& intercepts);
  void pickCharacteristicWord(const Range& slopes);
  void pickSlope(const Range& slopes);
  void pickIntercept(const Range& intercepts);
  void endPicking();

 signals:
  /// `word()` or `isCurrent()` may have changed.
  void changed();

 private:
  void read();
  void pick(const std::string& slope, const std::string& intercept);
  const WordChoice& newestChoice() const { return heldPick_ ? *heldPick_ : session_.words(); }
  bool isAboutToShowAWord() const { return job_.isRunning() && !job_.isStale(); }
  void passHeldPickOn();

  Session& session_;
  Job<SlopeSummary> job_;
  std::optional<WordChoice> read_;
  /// Waits until the word before it is shown. Each pick would otherwise stop the summary of the last, and a
  /// fast mouse would see none.
  std::optional<WordChoice> heldPick_;
  std::shared_ptr<const SlopeSummary> word_;
};

}  // namespace sadic
