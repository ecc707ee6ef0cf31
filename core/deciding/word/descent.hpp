#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/verdict.hpp"
#include "core/base/budget.hpp"
#include "core/words/substitution.hpp"

namespace sadic {

/// Follows one valid sequence over L_i and R_i (numbered as in `substitutionsOf`) through the automata A_h.
/// Along every valid sequence, `verdict` has a value after finitely many powers, by the theorem of the
/// paper's section "Partial Quotients".
class Descent {
 public:
  Descent(const Automaton& automaton, Budget& budget);

  void read(const LetterPower& power, Budget& budget);
  /// The verdict, once it is proved the same for every valid continuation.
  std::optional<Verdict> verdict() const { return verdict_; }

 private:
  void settle(Budget& budget);

  Automaton desubstituted_;
  std::size_t powersRead_ = 0;
  std::optional<Verdict> verdict_;
};

}  // namespace sadic
