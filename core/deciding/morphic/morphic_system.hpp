#pragma once

#include "core/automata/automaton.hpp"
#include "core/deciding/morphic/limit.hpp"

namespace sadic {

/// σ on `letters`, and π from those into words over `target`.
struct MorphicSystem {
  Alphabet letters;
  Alphabet target;
  Substitution sigma;
  Substitution pi;
};

/// Which words π(σ^ω(a)) an automaton over `target` accepts from which states. Each is decided once.
class LetterLimits {
 public:
  /// The arguments must outlive this object.
  LetterLimits(const Automaton& automaton, const MorphicSystem& system, Budget& budget);

  /// False unless the limit is infinite.
  bool acceptedFrom(State state, Letter letter);

 private:
  const Automaton& automaton_;
  const MorphicSystem& system_;
  Budget& budget_;
  std::vector<std::vector<bool>> accepting_;  ///< By letter, then by state; empty until asked for.
};

}  // namespace sadic
