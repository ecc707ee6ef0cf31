#include "core/analysis/precision/normal_runs.hpp"

#include "core/analysis/grammar/phrase_reader.hpp"

namespace sadic {

const Run& NormalRuns::operator[](std::size_t index) {
  while (runs_.size() <= index) addQuotient();
  return runs_[index];
}

Integer NormalRuns::leading(Letter letter, std::size_t index) {
  Integer count = 0;
  if ((*this)[index].letter == letter) count = (*this)[index++].count;
  return firstLetterUnder((*this)[index].letter) == letter ? Integer(count + 1) : count;
}

/// L_i^(a − b) R_i^b (γ) is L_i^a (γ) without its first b letters. Whole images among those are dropped from
/// γ.
void NormalRuns::addQuotient() {
  const Letter i = word_.run(runsRead_, *budget_).letter % 2;
  Integer quotient = 0;
  Integer digit = dropped_;
  for (;; ++runsRead_) {
    budget_->poll();
    const Run run = word_.run(runsRead_, *budget_);
    if (run.letter % 2 != i) break;
    quotient += run.count;
    if (!isLeft(run.letter)) digit += run.count;
  }
  dropped_ = 0;
  for (const Letter letter : digit == 0 ? Word{} : lettersAt(withoutRuns(word_, runsRead_), 0, 2, *budget_)) {
    const Integer image = letter == i ? Integer(1) : Integer(quotient + 1);
    if (digit < image) break;
    digit -= image;
    ++dropped_;
  }
  if (digit < quotient) runs_.push_back({i, quotient - digit});
  if (digit > 0) runs_.push_back({2 + i, digit});
}

}  // namespace sadic
