#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/verdict.hpp"
#include "core/deciding/sets/congenial.hpp"

namespace sadic {

struct JudgedExpansion {
  CongenialExpansion expansion;
  Verdict verdict = Verdict::Reject;  ///< A finite word is rejected.
};

struct SequenceVerdict {
  std::vector<JudgedExpansion> expansions;
  /// An accepted word that the sequence directs: a congenial one, if one of those is accepted.
  std::optional<DirectedWord> accepted;
};

/// Follows stem · loop^ω alone, without building B. A power σ^k costs log k products if its images are few
/// powers, and otherwise a few times as many as h ∘ σ^n needs to repeat.
SequenceVerdict judgeSequence(const Automaton& automaton, const SubstitutionSet& set,
                              const DirectiveSequence& sequence, Budget& budget);

/// The first infinite congenial word, or else the first finite one repeated for ever.
DirectedWord someDirectedWord(const std::vector<CongenialExpansion>& expansions);

/// Whether an automaton over S accepts the sequence.
bool acceptsSequence(const Automaton& automaton, const DirectiveSequence& sequence, Budget& budget);

}  // namespace sadic
