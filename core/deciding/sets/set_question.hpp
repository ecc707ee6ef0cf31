#pragma once

#include "core/automata/verdict.hpp"
#include "core/deciding/sets/sequence_automaton.hpp"

namespace sadic {

/// Which sequences over S give a word that A accepts?
struct SetQuestion {
  Automaton automaton;
  SubstitutionSet set;
  Reading reading = Reading::Directed;
  std::optional<Automaton> restriction;  ///< Over S.
  bool weaklyPrimitive = false;

  /// The directed words of a class are those of its valid sequences.
  bool isOverValidSequences() const { return set.wordClass && reading == Reading::Directed; }
};

/// One state, with priority 2 on every letter.
Automaton acceptingEverything(const Alphabet& alphabet);

/// Deterministic. A transition has priority 2 exactly when it ends a partial quotient: a shortest block whose
/// composition is positive.
Automaton weaklyPrimitiveSequences(const SubstitutionSet& set, Budget& budget);

/// The automaton over S × Σ that ignores the letters.
Automaton ignoringLetters(const Automaton& overS, const SubstitutionSet& set);

/// B within the restrictions, as a reduced Büchi automaton.
Automaton acceptedSequences(const SetQuestion& question, Budget& budget);
/// All that the question ranges over: B for an A that accepts every word.
Automaton eligibleSequences(const SetQuestion& question, Budget& budget);

struct SetOutcome {
  Outcome outcome = Outcome::None;
  std::optional<Lasso> accepted;
  std::optional<Lasso> rejected;  ///< Missing under `None` only if no sequence is eligible.
};

/// `b` is `acceptedSequences(question)`. This may have to complement it.
SetOutcome outcomeOf(const SetQuestion& question, const Automaton& b, Budget& budget);
/// Nothing unless `b` is deterministic or rejects a short sequence.
std::optional<SetOutcome> quickOutcomeOf(const SetQuestion& question, const Automaton& b, Budget& budget);

}  // namespace sadic
