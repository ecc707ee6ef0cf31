#pragma once

#include "core/base/error.hpp"
#include "core/deciding/morphic/fixed_points.hpp"
#include "core/deciding/morphic/ready_made.hpp"
#include "core/deciding/sets/ready_made.hpp"
#include "core/formats/document.hpp"

// Writing a choice into the document's text. What is ready-made never displaces the user's own for good.

namespace sadic {

/// A sequence over a plain class.
WordChoice withClassSequence(WordChoice choice, WordClass wordClass, std::string sequence);

/// The set that the choice has, under any names of its letters; null for one of the user's own.
const ReadyMadeSet* readyMadeSetOf(const WordChoice& choice);
/// What there is to show of S, even while it does not fit A.
struct SetOverview {
  const ReadyMadeSet* readyMade = nullptr;
  std::string lines;  ///< One `name: rules` each, for a class too.
  std::optional<Alphabet>
      foreignLetters;  ///< Those of S, if nothing is wrong with it but that they are not A's.
};
SetOverview overviewOfSet(const WordChoice& choice, const Alphabet& alphabet);
/// That set over the letters of A, with a typical sequence.
WordChoice withReadyMadeSet(WordChoice choice, const ReadyMadeSet& set, const Alphabet& alphabet);
/// The user's own set, with the sequence and the restriction that it had.
WordChoice withOwnSet(WordChoice choice);
/// That text for S. A sequence that it no longer reads makes way for the first substitution's.
WordChoice withEditedSet(WordChoice choice, std::string set, const Alphabet& alphabet);
/// Directed words are those of a sequence over S, so the letters after its names go.
WordChoice withReading(WordChoice choice, bool generated);

/// The word that the choice has; null for one of the user's own.
const ReadyMadeWord* readyMadeWordOf(const WordChoice& choice, const Alphabet& alphabet);
/// Where A has enough letters but names them otherwise, π renames them in order.
WordChoice withReadyMadeWord(WordChoice choice, const ReadyMadeWord& word, const Alphabet& alphabet);
/// The letters of σ that A lacks, if there is no π to rename them.
std::vector<std::string> lettersMissingFrom(const Alphabet& alphabet, const WordChoice& choice);
WordChoice withOwnWord(WordChoice choice);
/// π of that fixed point: a start word for the same σ, or an eventually periodic word.
WordChoice withFixedPoint(WordChoice choice, const FixedPoint& point, const MorphicSystem& system);

/// The choice after the window's button for the remedy, for an A over `alphabet`.
WordChoice withRemedy(WordChoice choice, Remedy remedy, const Alphabet& alphabet);

}  // namespace sadic
