#include "app/explorer/slopes/chosen_slope.hpp"

#include <utility>

#include "core/analysis/slopes/picking.hpp"
#include "core/numbers/number_text.hpp"

namespace sadic {

ChosenSlope::ChosenSlope(Session& session, QObject* parent) : QObject(parent), session_(session), job_(this) {
  connect(&session, &Session::documentChanged, this, &ChosenSlope::read);
  connect(&job_, &JobBase::finished, this, [this] {
    if (job_.value() && !job_.value()->illegalDigit) word_ = job_.value();
    emit changed();
  });
  connect(&job_, &JobBase::changed, this, [this] {
    if (!isAboutToShowAWord()) passHeldPickOn();
  });
  read();
}

bool ChosenSlope::isCurrent() const {
  return word_ && word_ == job_.value() && !job_.failure() && session_.words().kind == WordKind::Slope;
}

std::optional<WordPoint> ChosenSlope::point() const {
  if (isCurrent()) return WordPoint{word_->slope, word_->intercept};
  const std::shared_ptr<const Answer> answer = session_.answer().current();
  if (!answer || !answer->sequence || !answer->set) return std::nullopt;
  const bool isSturmian =
      answer->set->wordClass && answer->set->alphabet.size() == 2 && isValid(*answer->sequence, 2);
  return isSturmian ? std::optional(pointOf(*answer->sequence, SlopeSummary::bits)) : std::nullopt;
}

void ChosenSlope::read() {
  heldPick_.reset();  // The edit that calls this is newer.
  const WordChoice& words = session_.words();
  const WordChoice choice{.kind = words.kind,
                          .slope = words.slope,
                          .intercept = words.intercept,
                          .digits = words.digits,
                          .ceiling = words.ceiling};
  if (choice == read_) return;
  read_ = choice;
  job_.start([choice](Budget& budget) { return summarise(choice, budget); });
}

void ChosenSlope::pick(const std::string& slope, const std::string& intercept) {
  WordChoice words = newestChoice();
  words.kind = WordKind::Slope;
  words.slope = slope;
  words.intercept = intercept == "0" ? "" : intercept;
  words.digits.clear();
  heldPick_ = std::move(words);
  if (!isAboutToShowAWord()) passHeldPickOn();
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

void ChosenSlope::pickSlope(const Range& slopes) {
  // Digits that are legal for one slope are not for the next, so their sum takes their place.
  const bool hasDigits = !newestChoice().digits.empty() && word_;
  pick(slopeInside(slopes), hasDigits ? decimalText(word_->intercept, 6) : newestChoice().intercept);
}

void ChosenSlope::pickIntercept(const Range& intercepts) {
  pick(newestChoice().slope, decimalInside(intercepts));
}

}  // namespace sadic
