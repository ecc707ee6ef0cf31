#include "app/explorer/slopes/chosen_slope.hpp"

#include <utility>

#include "core/analysis/slopes/picking.hpp"
#include "core/numbers/number_text.hpp"

namespace sadic {

ChosenSlope::ChosenSlope(Session& session, QObject* parent)
    : QObject(parent), session_(session), summary_(session) {
  // An edit from elsewhere is newer than a pick that waits.
  connect(&session, &Session::documentChanged, this, [this] { heldPick_.reset(); });
  connect(&summary_, &JobBase::changed, this, [this] {
    if (!summary_.isAboutToFinish()) passHeldPickOn();
  });
  summary_.setLimits(sideLimits);
  summary_.ask([](const WordQuestion& question, Budget& budget) {
    question.word(budget);  // Refuses illegal digits, which a summary only tells of.
    return question.slopeSummary(budget);
  });
}

std::optional<WordPoint> ChosenSlope::point() const {
  const std::shared_ptr<const SlopeSummary> word = summary_.current();
  return word ? std::optional(WordPoint{word->slope, word->intercept}) : std::nullopt;
}

/// Whatever else the word was chosen by gives way to a slope and an intercept that can be moved. Digits that
/// are legal for one slope are not for the next.
WordChoice ChosenSlope::newestChoice() const {
  if (heldPick_) return *heldPick_;
  WordChoice words = session_.words();
  const std::shared_ptr<const SlopeSummary> word = summary_.current();
  if (word == nullptr) return words;
  const bool isOtherKind = words.kind != WordKind::Slope;
  if (isOtherKind && word->quotients) words.slope = continuedFractionText(*word->quotients);
  if (isOtherKind || !words.digits.empty()) words.intercept = decimalText(word->intercept, 6);
  return words;
}

void ChosenSlope::pick(const std::string& slope, const std::string& intercept) {
  WordChoice words = newestChoice();
  words.kind = WordKind::Slope;
  words.slope = slope;
  words.intercept = intercept == "0" ? "" : intercept;
  words.digits.clear();
  heldPick_ = std::move(words);
  if (!summary_.isAboutToFinish()) passHeldPickOn();
}

void ChosenSlope::passHeldPickOn() {
  if (std::optional<WordChoice> words = std::exchange(heldPick_, std::nullopt))
    session_.dragWords(std::move(*words));
}

void ChosenSlope::endPicking() {
  passHeldPickOn();
  session_.endMerge();
}

void ChosenSlope::pickWord(const Range& slopes, const Range& intercepts) {
  pick(slopeInside(slopes), decimalInside(intercepts));
}

void ChosenSlope::pickCharacteristicWord(const Range& slopes) { pick(slopeInside(slopes), "0"); }

void ChosenSlope::pickSlope(const Range& slopes) { pick(slopeInside(slopes), newestChoice().intercept); }

void ChosenSlope::pickIntercept(const Range& intercepts) {
  pick(newestChoice().slope, decimalInside(intercepts));
}

}  // namespace sadic
