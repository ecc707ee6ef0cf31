#pragma once

#include "core/addition/sturmian/slope_numeration.hpp"

namespace sadic::addition::sturmian {

/// All Sturmian words, each named by its slope and by the Ostrowski digits N of its intercept. It is for
/// formulas that `withPositions` has made.
///
/// The point N + x ends in the digits of N, so a track holds the bits in which the two differ. But N may be
/// *singular*, that is −m for some m ≥ 1, and then N + x is a plain numeral for x ≥ m. The first letter of a
/// word is no digit: it has a 1 on the tracks that hold differences, and its symbol means nothing.
///
/// Digits that do not end are the limit of their beginnings. So each atom is built for characteristic words,
/// and holds as long as the digits read so far can still satisfy it.
class InterceptNumeration final : public TailNumeration {
 public:
  InterceptNumeration() : TailNumeration(wordSymbols) {}

  Dfa valid(bool withTrack, Calculus& calculus) override;
  /// These three are about lengths.
  Dfa zero(const Term& term, Calculus& calculus) override;
  Dfa natural(const Term& term, Calculus& calculus) override;
  Dfa letterIn(const std::vector<bool>& allowed, Calculus& calculus) override;
  Dfa native(const Formula& atom, Calculus& calculus) override;
  Dfa determinised(Nfa automaton, Calculus& calculus) override;

  /// The part of an automaton in which the digits of N are legal.
  Dfa onLegalIntercepts(const Dfa& automaton, Calculus& calculus);

 private:
  Calculus finiteCalculus(const Calculus& calculus) { return {slopes_, memory_, calculus.budget()}; }
  /// `finite` has N on track 0 and the variable x on track x + 1. `positions` is the sum of those that are.
  Dfa inTheLimit(const Dfa& finite, const Term& positions, Calculus& calculus);
  /// Colours each state by the tails on which, with no more digits, it never comes to a state that `fails`.
  void colourByAvoiding(Dfa& automaton, const std::vector<bool>& fails, Calculus& calculus);
  TailSet singularTails(Calculus& calculus);
  Dfa points(bool fromOrigin, Calculus& calculus);

  SlopeNumeration slopes_;
  NumerationMemory memory_;
};

}  // namespace sadic::addition::sturmian
