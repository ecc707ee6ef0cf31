#pragma once

#include <memory>

#include "core/questions/family.hpp"
#include "core/questions/sequence_report.hpp"

namespace sadic {

/// What the runs of A do on an infinite word.
struct RunsOfA {
  bool hasInitialState = true;
  bool isDeterministic = false;
  bool isBuchi = false;
  struct Death {
    std::size_t position;
    Letter letter;
  };
  std::optional<Death> death;  ///< If they all die within the first letters.
};

/// Why B leaves a sequence out, whatever the verdict on its word.
enum class Exclusion : std::uint8_t { NotValid, NotWeaklyPrimitive, OutsideRestriction };

/// Whether A accepts the chosen word, and the findings behind that.
struct Answer {
  std::shared_ptr<const ChosenWord> chosen;
  Verdict verdict = Verdict::Reject;
  /// The word, if it is infinite. Of several directed words, an accepted one if there is one.
  std::optional<InfiniteWord> word;
  std::optional<RunsOfA> runs;  ///< For an infinite word that was not chosen by its sequence.
  /// For an irrational slope: a start of the directive sequence that is enough for the verdict.
  std::optional<PackedWord> settlingStart;
  std::optional<SequenceReport> report;  ///< For a sequence.
  std::optional<Exclusion> exclusion;

  /// Null unless the word was chosen by its sequence.
  const SequenceChoice* sequence() const { return chosen->as<SequenceChoice>(); }
};

/// Everyone asks this through `Question::answer`.
Answer judgeWord(const Automaton& automaton, std::shared_ptr<const ChosenWord> chosen, Budget& budget);

std::optional<Exclusion> exclusionFrom(const Family& family, const SequenceChoice& chosen, Budget& budget);

}  // namespace sadic
