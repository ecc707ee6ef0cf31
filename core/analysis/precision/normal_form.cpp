#include "core/analysis/precision/normal_form.hpp"

#include "core/analysis/grammar/symbol_reader.hpp"

namespace sadic {

const LetterPower& NormalForm::operator[](std::size_t index) {
  while (powers_.size() <= index) addQuotient();
  return powers_[index];
}

Integer NormalForm::leading(Letter letter, std::size_t index) {
  Integer count = 0;
  if ((*this)[index].letter == letter) count = (*this)[index++].count;
  return firstLetterUnder((*this)[index].letter) == letter ? Integer(count + 1) : count;
}

/// L_i^(a − b) R_i^b (γ) is L_i^a (γ) without its first b letters. Whole images among those are dropped from
/// γ.
void NormalForm::addQuotient() {
  const Letter i = word_.power(powersRead_, *budget_).letter % 2;
  Integer quotient = 0;
  Integer digit = dropped_;
  for (;; ++powersRead_) {
    budget_->poll();
    const LetterPower power = word_.power(powersRead_, *budget_);
    if (power.letter % 2 != i) break;
    quotient += power.count;
    if (!isLeft(power.letter)) digit += power.count;
  }
  dropped_ = 0;
  for (const Letter letter :
       digit == 0 ? Word{} : lettersAt(withoutPowers(word_, powersRead_), 0, 2, *budget_)) {
    const Integer image = letter == i ? Integer(1) : Integer(quotient + 1);
    if (digit < image) break;
    digit -= image;
    ++dropped_;
  }
  if (digit < quotient) powers_.push_back({i, quotient - digit});
  if (digit > 0) powers_.push_back({2 + i, digit});
}

}  // namespace sadic
