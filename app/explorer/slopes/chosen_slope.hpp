#pragma once

#include "app/explorer/session.hpp"
#include "core/analysis/slopes/stern_brocot.hpp"
#include "core/questions/slope_summary.hpp"

namespace sadic {

/// The slope and the intercept of the chosen word, of whatever kind it is, for the views that show and move
/// them.
class ChosenSlope : public QObject {
  Q_OBJECT

 public:
  explicit ChosenSlope(Session& session, QObject* parent);

  Session& session() { return session_; }
  /// It fails for a word without a slope, and for illegal digits.
  Query<SlopeSummary, WordQuestion>& summary() { return summary_; }
  /// The place of the word on the map, if it has one.
  std::optional<WordPoint> point() const;

  /// Choose a word inside a part of a picture. Choices in a row make one undo step, until `endPicking`.
  void pickWord(const Range& slopes, const Range& intercepts);
  void pickCharacteristicWord(const Range& slopes);
  void pickSlope(const Range& slopes);
  void pickIntercept(const Range& intercepts);
  void endPicking();

 private:
  void pick(const std::string& slope, const std::string& intercept);
  WordChoice newestChoice() const;
  void passHeldPickOn();

  Session& session_;
  Query<SlopeSummary, WordQuestion> summary_;
  /// Waits until the word before it is shown. Each pick would otherwise stop the summary of the last, and a
  /// fast mouse would see none.
  std::optional<WordChoice> heldPick_;
};

}  // namespace sadic
