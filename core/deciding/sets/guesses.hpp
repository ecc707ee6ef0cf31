#pragma once

#include <deque>

#include "core/base/budget.hpp"
#include "core/base/interner.hpp"
#include "core/words/substitution_set.hpp"

namespace sadic {

/// The part of B's guess that does not depend on A: a set K of letters that have stopped growing, and
/// perhaps one letter a that grows for ever. Guesses are numbered as they are met, and one that no
/// sequence can bear out is never given out.
class Guesses {
 public:
  using Guess = std::uint32_t;
  static constexpr Letter noLetter = UINT32_MAX;

  struct Lift {
    Letter substitution;
    Letter letter;  ///< The b with σ(b) = a·v, or `noLetter`.
    Guess next;
    bool advances;  ///< Whether v is not empty; always, without a growing letter.
  };

  Guesses(const SubstitutionSet& set, Budget& budget) : set_(set), budget_(budget) {}

  std::size_t size() const { return lifts_.size(); }
  /// `bounded` is sorted.
  std::optional<Guess> find(const Word& bounded, Letter growing);
  /// Stays valid as more guesses are met.
  const std::vector<Lift>& lifts(Guess guess) const { return lifts_[guess]; }

 private:
  std::vector<Lift> allLifts(Guess guess);
  void dropHopeless(Guess first);

  const SubstitutionSet& set_;
  Budget& budget_;
  Interner<Letter> keys_;  ///< K, then a.
  std::deque<std::vector<Lift>> lifts_;
};

}  // namespace sadic
