#pragma once

#include "core/addition/sturmian/exceptions.hpp"
#include "core/analysis/slopes/slope_set.hpp"

namespace sadic::addition::sturmian {

/// B for a sentence: which sequences over λ₀ and λ₁ direct a characteristic word that satisfies it.
struct SlopeVerdicts {
  SlopeLanguage language;
  /// If B settles, this is the verdict automaton, and all that takes one applies. Otherwise it need not be
  /// minimal, and `priorities` judge the valid sequences that stay in its open states.
  VerdictAutomaton machine;
  /// One for each of `machine.targets`; none if B settles.
  std::vector<Priority> priorities;
  /// The verdict automaton apart from sets of slopes of measure 0. It gives the measure.
  VerdictAutomaton almostSure;
  /// Where B differs from `almostSure`, if it does not settle.
  std::optional<Exceptions> exceptions;

  /// Whether every valid sequence leaves the open states.
  bool settles() const { return priorities.empty(); }
};

SlopeVerdicts verdictsOf(SlopeLanguage language, Budget& budget);

/// B as a deterministic parity automaton with the states of `machine`. It is right on valid sequences.
Automaton parityAutomatonOf(const SlopeVerdicts& verdicts);
/// Accepts just the valid sequences whose word satisfies the sentence.
Automaton buchiAutomatonOf(const SlopeVerdicts& verdicts, Budget& budget);

/// The `characteristicGraph` of B, in which every open state is unresolved even if it never settles.
ShadingGraph shadingOf(const SlopeVerdicts& verdicts);
/// For each of `pixels` equal parts of `range`, whether every interval in it holds both verdicts.
std::vector<bool> mixedThroughout(const SlopeVerdicts& verdicts, const Range& range, int pixels,
                                  Budget& budget);
/// A graph for `acceptedSlopes` and `shadeLine`: it accepts the slopes after which B can never settle.
ShadingGraph mixedSlopesOf(const SlopeVerdicts& verdicts);

/// The slopes for which the sentence is true, apart from a set of measure 0, as `measuredSlopes` tells them.
MeasuredSlopes measuredSlopesOf(const SlopeVerdicts& verdicts, const Rational& precision, Budget& budget,
                                std::size_t mostIntervals = SIZE_MAX);

}  // namespace sadic::addition::sturmian
