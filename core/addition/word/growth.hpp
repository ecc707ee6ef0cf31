#pragma once

#include "core/addition/word/position_tree.hpp"
#include "core/base/error.hpp"

namespace sadic::addition {

/// The word is not one on which we can decide addition.
class NoNumeration : public LimitReached {
 public:
  using LimitReached::LimitReached;
};

/// How the lengths in a tree grow with the rounds: each is a constant, which is 0 off the root's leftmost
/// path, plus a sequence that obeys the recurrence of X^delay · P, where P is the polynomial of a Pisot
/// number. A *weight* is a sum of multiples of such lengths and of a constant, given by its values for 0 to
/// `order()` − 1 rounds.
class Growth {
 public:
  using Weight = std::vector<Integer>;

  /// Throws `NoNumeration` unless the lengths grow so.
  Growth(PositionTree& tree, Budget& budget);

  std::size_t order() const { return recurrence_.size(); }
  /// Appends the next value.
  void extend(Weight& weight) const;
  /// True only if no value, for any number of rounds, is negative. Of the weights whose other parts than that
  /// of the Pisot number itself are bounded, it misses only finitely many.
  bool staysNatural(Weight weight) const;

 private:
  std::vector<Integer>
      recurrence_;  ///< The next value is Σ recurrence_[i] · (the i-th of the last `order()`).
  std::size_t delay_ = 0;
  std::size_t degree_ = 0;
  std::size_t stride_ = 0;
};

}  // namespace sadic::addition
