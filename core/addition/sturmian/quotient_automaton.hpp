#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"
#include "core/numbers/continued_fraction.hpp"

namespace sadic::addition::sturmian {

/// Finitely many classes of quotients. Class c holds the quotient c + 1, and from class `loopStart` on they
/// repeat.
struct QuotientClasses {
  Letter count = 1;
  Letter loopStart = 0;

  Letter period() const { return count - loopStart; }
  Letter classOf(const Integer& quotient) const;
  /// The class of the quotients that are larger by one.
  Letter next(Letter own) const { return own + 1 == count ? loopStart : own + 1; }
  bool operator==(const QuotientClasses&) const = default;
};

/// An automaton that reads the quotients of a slope. Its letters are their classes.
struct QuotientAutomaton {
  Automaton automaton;
  QuotientClasses classes;
};

/// Reads a whole quotient in each step, where `automaton` is Büchi and reads its bits. The language must
/// be eventually periodic in each quotient, as is everything that addition defines. The period is proved, not
/// guessed. The states of a minimal deterministic automaton follow that period; those of any other may not,
/// and it needs its `complement`.
QuotientAutomaton overQuotients(const Automaton& automaton, const Automaton* complement, Budget& budget);

/// The same transitions with as few classes as they need.
QuotientAutomaton withFewestClasses(const QuotientAutomaton& automaton);

/// The least quotients in those classes.
Terms quotientsOf(const Lasso& classes);

}  // namespace sadic::addition::sturmian
