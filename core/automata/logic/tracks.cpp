#include "core/automata/logic/tracks.hpp"

#include <algorithm>

#include "core/automata/logic/mso_comparison.hpp"
#include "core/automata/logic/mso_recurrence.hpp"
#include "core/automata/operations/complement.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostTracks = 12;

Tracks tracksOfBoth(const TrackAutomaton& left, const TrackAutomaton& right) {
  Tracks tracks = left.tracks;
  tracks.insert(tracks.end(), right.tracks.begin(), right.tracks.end());
  return sortedTracks(std::move(tracks));
}

}  // namespace

Tracks sortedTracks(Tracks variables) {
  std::ranges::sort(variables);
  variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
  if (variables.size() > mostTracks) {
    throw LimitReached("the limit of " + counted(mostTracks, "free variable") + " was reached");
  }
  return variables;
}

std::uint32_t trackBit(const Tracks& tracks, MsoVariable variable) {
  const auto track = std::ranges::find(tracks, variable);
  return track == tracks.end() ? 0 : 1U << (track - tracks.begin());
}

std::uint32_t positionBits(const Tracks& tracks) {
  std::uint32_t bits = 0;
  for (const MsoVariable variable : tracks) bits |= variable.isSet ? 0 : trackBit(tracks, variable);
  return bits;
}

const Alphabet& TrackAlgebra::alphabetOf(const Tracks& tracks) {
  if (!alphabets_.contains(tracks.size())) {
    constexpr std::size_t bytesPerName = 128;
    budget_.reserve(bytesPerName * letters() << tracks.size());
    alphabets_.emplace(tracks.size(), Alphabet::numbered(letters() << tracks.size()));
  }
  return alphabets_.at(tracks.size());
}

Automaton TrackAlgebra::spread(const Automaton& automaton, const std::vector<MsoVariable>& names,
                               const Tracks& tracks) {
  if (names == tracks) return automaton;
  const Alphabet& alphabet = alphabetOf(tracks);
  std::vector<std::vector<Letter>> standIns(automaton.alphabet().size());
  for (std::uint32_t bits = 0; bits < 1U << tracks.size(); ++bits) {
    std::uint32_t oldBits = 0;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if ((bits & trackBit(tracks, names[i])) != 0) oldBits |= 1U << i;
    }
    for (Letter letter = 0; letter < letters(); ++letter) {
      standIns[oldBits * letters() + letter].push_back(bits * letters() + letter);
    }
  }
  std::vector<Transition> transitions;
  for (const Transition& t : automaton.transitions()) {
    budget_.poll();
    for (const Letter letter : standIns[t.letter])
      transitions.push_back({t.source, letter, t.target, t.priority});
  }
  return {alphabet, automaton.size(), automaton.initial(), std::move(transitions)};
}

TrackAutomaton TrackAlgebra::wellFormedPart(const Tracks& tracks, const Automaton& automaton) {
  const Alphabet& alphabet = alphabetOf(tracks);
  Automaton part = automaton;
  for (const MsoVariable variable : tracks) {
    if (variable.isSet) continue;
    const std::uint32_t bit = trackBit(tracks, variable);
    std::vector<Transition> once;
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      const bool here = (letter / letters() & bit) != 0;
      once.push_back({0, letter, here ? 1U : 0U, 1});
      if (!here) once.push_back({1, letter, 1, 2});
    }
    part = intersect(part, {alphabet, 2, {0}, std::move(once)}, budget_);
  }
  return {tracks, reduce(part, budget_)};
}

TrackAutomaton TrackAlgebra::truth(bool value) {
  const Automaton nothing(alphabetOf({}), 0, {}, {});
  return {{}, value ? complement(nothing, budget_) : nothing};
}

TrackAutomaton TrackAlgebra::comparison(const MsoComparison& comparison) {
  const Tracks tracks = tracksOf(comparison);
  return {tracks, reduce(automatonOf(comparison, alphabetOf(tracks), budget_), budget_)};
}

TrackAutomaton TrackAlgebra::negation(const TrackAutomaton& operand) {
  return wellFormedPart(operand.tracks, complement(operand.automaton, budget_));
}

TrackAutomaton TrackAlgebra::conjunction(const TrackAutomaton& left, const TrackAutomaton& right) {
  const Tracks tracks = tracksOfBoth(left, right);
  return {tracks, reduce(intersect(spread(left.automaton, left.tracks, tracks),
                                   spread(right.automaton, right.tracks, tracks), budget_),
                         budget_)};
}

TrackAutomaton TrackAlgebra::disjunction(const TrackAutomaton& left, const TrackAutomaton& right) {
  const Tracks tracks = tracksOfBoth(left, right);
  return wellFormedPart(tracks, unite(spread(left.automaton, left.tracks, tracks),
                                      spread(right.automaton, right.tracks, tracks), budget_));
}

TrackAutomaton TrackAlgebra::exclusiveOr(const TrackAutomaton& left, const TrackAutomaton& right) {
  const Tracks tracks = tracksOfBoth(left, right);
  return wellFormedPart(
      tracks,
      symmetricDifference(spread(determinise(left.automaton, budget_), left.tracks, tracks),
                          spread(determinise(right.automaton, budget_), right.tracks, tracks), budget_));
}

TrackAutomaton TrackAlgebra::exists(MsoVariable variable, const TrackAutomaton& operand) {
  const std::uint32_t bit = trackBit(operand.tracks, variable);
  if (bit == 0) return operand;
  Tracks tracks = operand.tracks;
  std::erase(tracks, variable);
  std::vector<Transition> transitions = operand.automaton.transitions();
  for (Transition& t : transitions) {
    const std::uint32_t bits = t.letter / letters();
    t.letter = (bits / (2 * bit) * bit + bits % bit) * letters() + t.letter % letters();
  }
  const Automaton guessing(alphabetOf(tracks), operand.automaton.size(), operand.automaton.initial(),
                           std::move(transitions));
  return {tracks, preferDeterministic(guessing, budget_)};
}

std::optional<TrackAutomaton> TrackAlgebra::forInfinitelyMany(const TrackAutomaton& operand) {
  const std::optional<Automaton> recurrence = infinitelyOften(operand.automaton, alphabetOf({}), budget_);
  if (!recurrence) return std::nullopt;
  return {{{}, preferDeterministic(*recurrence, budget_)}};
}

TrackAutomaton TrackAlgebra::renamed(const TrackAutomaton& operand, const std::vector<MsoVariable>& names) {
  const Tracks tracks = sortedTracks(names);
  return {tracks, reduce(spread(operand.automaton, names, tracks), budget_)};
}

}  // namespace sadic
