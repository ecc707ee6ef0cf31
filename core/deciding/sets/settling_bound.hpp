#pragma once

#include "core/deciding/sets/set_question.hpp"
#include "core/words/directive_sequence.hpp"

namespace sadic {

/// For every n, stem · loop^n · accepted is accepted and stem · loop^n · rejected is not.
struct Fork {
  Word stem;
  Word loop;
  Lasso accepted;
  Lasso rejected;

  DirectiveSequence branch(Verdict verdict, std::size_t repeats) const;
};

/// How much of a sequence settles the verdict, whatever follows: the theorem of the paper's section "Partial
/// Quotients".
struct SettlingBound {
  /// The paper's N counts partial quotients, each with its letter, of weakly primitive congenial expansions.
  /// If the question has no such expansion, this counts substitutions of any sequence instead.
  bool inPartialQuotients = true;
  std::optional<std::size_t> count;  ///< The least that is always enough, if there is one.
  std::optional<Fork> fork;          ///< Otherwise; its loop holds at least one of what is counted.
  Alphabet alphabet;                 ///< Of the fork: S × Σ or S.
};

/// Complements A or B, whichever is smaller.
SettlingBound settlingBoundOf(const SetQuestion& question, Budget& budget);

}  // namespace sadic
