#include "core/automata/logic/mso_comparison.hpp"

#include <algorithm>
#include <array>

#include "core/automata/logic/blow_up.hpp"
#include "core/base/interner.hpp"

namespace sadic {
namespace {

/// How far one side of a comparison has come.
struct SideProgress {
  static constexpr std::uint32_t waiting = UINT32_MAX;  ///< For its variable.
  static constexpr std::uint32_t known = UINT32_MAX - 1;
  std::uint32_t lettersLeft = known;
  std::uint32_t value = 0;
  bool isKnown() const { return lettersLeft == known; }
  bool operator==(const SideProgress&) const = default;
};

/// Once the comparison has been found to hold, both sides are blank.
struct ComparisonProgress {
  std::uint32_t positionsSeen = 0;
  SideProgress left;
  SideProgress right;
  bool isDecided() const { return left.isKnown() && right.isKnown(); }
  bool operator==(const ComparisonProgress&) const = default;
};

class ComparisonReader {
 public:
  explicit ComparisonReader(const MsoComparison& comparison)
      : comparison_(comparison), tracks_(tracksOf(comparison)), positions_(positionBits(tracks_)) {
    if (!ofPositions()) return;
    const std::uint32_t common = std::min(comparison.left.at.offset, comparison.right.at.offset);
    comparison_.left.at.offset -= common;
    comparison_.right.at.offset -= common;
  }

  /// The states that it takes at least, to count up to an offset or a modulus.
  std::size_t fewestStates() const {
    const auto counted = [](const MsoReading& side, const MsoReading& other) -> std::uint32_t {
      if (side.kind == Kind::Position) return other.at.variable ? side.at.offset : 0;
      if (side.kind == Kind::Residue) return side.at.variable ? side.number : 0;
      return side.at.offset;
    };
    return std::max(counted(comparison_.left, comparison_.right),
                    counted(comparison_.right, comparison_.left));
  }

  std::optional<ComparisonProgress> start() const {
    return judged({0, startOf(comparison_.left), startOf(comparison_.right)});
  }

  std::optional<ComparisonProgress> after(ComparisonProgress progress, Letter letter,
                                          std::uint32_t bits) const {
    if ((bits & progress.positionsSeen) != 0) return std::nullopt;
    progress.positionsSeen |= bits & positions_;
    if (progress.isDecided()) return progress;
    advance(progress.left, comparison_.left, letter, bits);
    advance(progress.right, comparison_.right, letter, bits);
    if (ofPositions() && progress.left.isKnown() != progress.right.isKnown()) {
      (progress.left.isKnown() ? progress.right : progress.left) = {SideProgress::known, 1};
    }
    return judged(progress);
  }

  bool accepts(const ComparisonProgress& progress) const {
    return progress.isDecided() && progress.positionsSeen == positions_;
  }

 private:
  using Kind = MsoReading::Kind;

  bool ofPositions() const { return comparison_.left.kind == Kind::Position; }

  static SideProgress startOf(const MsoReading& reading) {
    if (reading.kind == Kind::Constant) return {SideProgress::known, reading.number};
    if (reading.kind == Kind::Residue) {
      return {reading.at.variable ? SideProgress::waiting : SideProgress::known,
              reading.at.offset % reading.number};
    }
    return {reading.at.variable ? SideProgress::waiting : reading.at.offset, 0};
  }

  void advance(SideProgress& side, const MsoReading& reading, Letter letter, std::uint32_t bits) const {
    if (side.isKnown()) return;
    if (side.lettersLeft == SideProgress::waiting) {
      if ((bits & trackBit(tracks_, *reading.at.variable)) == 0) {
        if (reading.kind == Kind::Residue) side.value = (side.value + 1) % reading.number;
        return;
      }
      side.lettersLeft = reading.kind == Kind::Residue ? 0 : reading.at.offset;
    }
    if (side.lettersLeft > 0) {
      --side.lettersLeft;
      return;
    }
    side.lettersLeft = SideProgress::known;
    if (reading.kind == Kind::LetterAt) side.value = letter;
    if (reading.kind == Kind::Membership) side.value = (bits & trackBit(tracks_, reading.set)) != 0 ? 1 : 0;
  }

  std::optional<ComparisonProgress> judged(const ComparisonProgress& progress) const {
    if (!progress.isDecided()) return progress;
    const auto [less, equal, greater] = comparison_.relation;
    const auto order = progress.left.value <=> progress.right.value;
    if (!(order < 0 ? less : order > 0 ? greater : equal)) return std::nullopt;
    return ComparisonProgress{progress.positionsSeen, {}, {}};
  }

  MsoComparison comparison_;
  Tracks tracks_;
  std::uint32_t positions_;
};

}  // namespace

Tracks tracksOf(const MsoComparison& comparison) {
  Tracks tracks;
  for (const MsoReading& reading : {comparison.left, comparison.right}) {
    if (reading.at.variable) tracks.push_back(*reading.at.variable);
    if (reading.kind == MsoReading::Kind::Membership) tracks.push_back(reading.set);
  }
  return sortedTracks(std::move(tracks));
}

Automaton automatonOf(const MsoComparison& comparison, const Alphabet& trackLetters, Budget& budget) {
  const ComparisonReader reader(comparison);
  const std::size_t letters = trackLetters.size() >> tracksOf(comparison).size();
  if (reader.fewestStates() > 100) admitStates(budget, reader.fewestStates(), letters);
  Interner<ComparisonProgress> states;
  std::vector<State> initial;
  if (const auto start = reader.start()) initial.push_back(states.intern(std::array{*start}).number);
  std::vector<Transition> transitions;
  for (State source = 0; source < states.size(); ++source) {
    budget.explored("states of the automaton", states.size());
    const ComparisonProgress progress = states[source].front();
    for (Letter letter = 0; letter < trackLetters.size(); ++letter) {
      if (const auto next = reader.after(progress, letter % letters, letter / letters)) {
        transitions.push_back(
            {source, letter, states.intern(std::array{*next}).number, reader.accepts(progress) ? 2U : 1U});
      }
    }
  }
  return {trackLetters, states.size(), std::move(initial), std::move(transitions)};
}

}  // namespace sadic
