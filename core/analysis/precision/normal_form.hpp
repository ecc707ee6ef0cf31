#pragma once

#include <deque>

#include "core/words/sturmian_word.hpp"

namespace sadic {

/// The directive sequence of a Sturmian word in Ostrowski's normal form, produced on demand: a step is L_i
/// if the word that remains starts with i, and R_i if it starts with the other letter.
class NormalForm {
 public:
  NormalForm(SturmianWord word, Budget& budget) : word_(std::move(word)), budget_(&budget) {}

  /// Neighbours differ.
  const LetterPower& operator[](std::size_t index);
  /// How many times `letter` stands at the start of the word that the powers from `index` on direct.
  Integer leading(Letter letter, std::size_t index);

  static bool isLeft(Letter step) { return step < 2; }
  static Letter firstLetterUnder(Letter step) { return isLeft(step) ? step : 3 - step; }

 private:
  void addQuotient();

  SturmianWord word_;
  Budget* budget_;
  std::deque<LetterPower> powers_;
  std::size_t powersRead_ = 0;
  /// The word that remains is what the unread powers direct, without so many letters. At most 2.
  unsigned dropped_ = 0;
};

}  // namespace sadic
