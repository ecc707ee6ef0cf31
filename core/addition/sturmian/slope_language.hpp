#pragma once

#include "core/addition/engine/dfa.hpp"
#include "core/addition/sturmian/quotient_automaton.hpp"
#include "core/addition/sturmian/tails.hpp"
#include "core/automata/verdict.hpp"

namespace sadic::addition::sturmian {

/// The slopes whose characteristic word satisfies a sentence.
struct SlopeLanguage {
  /// Complete and deterministic, with the initial state 0.
  QuotientAutomaton quotients;
  /// For each state, whether all, some or none of the ways to go on are accepted.
  std::vector<Outcome> outcomes;
  /// The same, apart from sets of measure 0.
  std::vector<Outcome> almostSure;

  const Transition& step(State state, Letter quotientClass) const {
    return quotients.automaton.from(state)[quotientClass];
  }
};

/// `sentence` has no tracks, and its colours are sets of `tails`.
SlopeLanguage slopeLanguageOf(const Dfa& sentence, const Tails& tails, Budget& budget);

/// Whether finitely many quotients decide the verdict of every slope.
bool alwaysSettles(const SlopeLanguage& language);

/// Small quotients of a slope with that verdict, if there is one.
std::optional<Terms> slopeWith(Verdict verdict, const SlopeLanguage& language, Budget& budget);

/// Accepts what a complete deterministic automaton rejects.
Automaton withOppositePriorities(const Automaton& automaton);
/// For each state of a complete deterministic automaton, which words it accepts.
std::vector<Outcome> outcomesOf(const Automaton& automaton, Budget& budget);

inline Outcome either(Outcome left, Outcome right) { return left == right ? left : Outcome::Some; }

}  // namespace sadic::addition::sturmian
