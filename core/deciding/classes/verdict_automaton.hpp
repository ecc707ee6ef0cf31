#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/verdict.hpp"
#include "core/base/budget.hpp"
#include "core/words/directive_sequence.hpp"

namespace sadic {

/// B for a class: the minimal complete deterministic machine that tells, for each finite sequence over S,
/// whether all, some or none of its valid continuations direct an accepted word. State 0 is initial, and
/// states are numbered breadth first. A state whose outcome is not `Some` is a sink.
struct VerdictAutomaton {
  SubstitutionSet set;
  std::vector<State> targets;  ///< That of state q and substitution s is at q · |S| + s.
  std::vector<Outcome> outcomes;

  std::size_t size() const { return outcomes.size(); }
  Outcome outcome() const { return outcomes.front(); }
  bool isOpen(State state) const { return outcomes[state] == Outcome::Some; }
  State next(State state, Letter substitution) const { return targets[state * set.size() + substitution]; }
  /// Takes at most three times as many steps as there are states, whatever the count.
  State next(State state, const LetterPower& power) const;
};

/// Computes the paper's Main Result for Arnoux-Rauzy words, as docs/algorithms.md explains. The result does
/// not depend on the number of threads.
VerdictAutomaton deriveVerdicts(const Automaton& automaton, WordClass wordClass, Budget& budget);

/// A shortest sequence that leads to `state`.
Word sequenceTo(const VerdictAutomaton& machine, State state);
/// A valid sequence with that verdict and a shortest stem, if there is one.
std::optional<DirectiveSequence> exampleOf(const VerdictAutomaton& machine, Verdict verdict);

/// The paper's automaton C: a deterministic Büchi automaton over S that accepts the valid sequences that
/// direct an accepted word.
Automaton buchiAutomatonOf(const VerdictAutomaton& machine);

}  // namespace sadic
