#pragma once

#include <map>
#include <optional>

#include "core/automata/automaton.hpp"
#include "core/automata/logic/mso_syntax.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// Sorted, without repeats.
using Tracks = std::vector<MsoVariable>;

Tracks sortedTracks(Tracks variables);
/// The bit of `variable` among `tracks`, or 0.
std::uint32_t trackBit(const Tracks& tracks, MsoVariable variable);
/// The bits of the tracks that stand for positions.
std::uint32_t positionBits(const Tracks& tracks);

/// The meaning of a formula with free variables. Its automaton reads `bits · |Σ| + letter`, with a bit for
/// each variable, and accepts only words in which the bit of each position variable is set exactly once.
struct TrackAutomaton {
  Tracks tracks;
  Automaton automaton;
};

/// The connectives and the existential quantifier. Every result is reduced.
class TrackAlgebra {
 public:
  TrackAlgebra(const Alphabet& letters, Budget& budget) : alphabets_{{0, letters}}, budget_(budget) {}

  TrackAutomaton truth(bool value);
  TrackAutomaton comparison(const MsoComparison& comparison);
  TrackAutomaton negation(const TrackAutomaton& operand);
  TrackAutomaton conjunction(const TrackAutomaton& left, const TrackAutomaton& right);
  TrackAutomaton disjunction(const TrackAutomaton& left, const TrackAutomaton& right);
  TrackAutomaton exclusiveOr(const TrackAutomaton& left, const TrackAutomaton& right);
  TrackAutomaton exists(MsoVariable variable, const TrackAutomaton& operand);
  /// "For infinitely many values" of the only free variable, a position, where that has a short cut.
  std::optional<TrackAutomaton> forInfinitelyMany(const TrackAutomaton& operand);
  /// Puts `names[i]` for the variable of track i. Names may repeat.
  TrackAutomaton renamed(const TrackAutomaton& operand, const std::vector<MsoVariable>& names);

 private:
  std::size_t letters() const { return alphabets_.at(0).size(); }
  const Alphabet& alphabetOf(const Tracks& tracks);
  /// Reads its track i from the track `names[i]` of `tracks`, and ignores the others.
  Automaton spread(const Automaton& automaton, const std::vector<MsoVariable>& names, const Tracks& tracks);
  /// Rejects the words in which some position variable is not set exactly once.
  TrackAutomaton wellFormedPart(const Tracks& tracks, const Automaton& automaton);

  std::map<std::size_t, Alphabet> alphabets_;
  Budget& budget_;
};

}  // namespace sadic
