#pragma once

#include "core/deciding/morphic/fixed_points.hpp"
#include "core/deciding/morphic/ready_made.hpp"
#include "core/deciding/morphic/start_words.hpp"
#include "core/questions/answer.hpp"
#include "core/questions/derivation.hpp"

namespace sadic {

/// Reads σ and π. `alphabet`, if given, is that of A, which π must lead into.
MorphicSystem morphicSystemOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet);
/// Reads u, which is the first letter unless the choice says otherwise.
Word startWordOf(const WordChoice& choice, const Alphabet& letters);

/// The choice of that word. Where A has enough letters but names them otherwise, π renames them in order.
WordChoice withReadyMadeWord(WordChoice choice, const ReadyMadeWord& word, const Alphabet& alphabet);
/// The choice of π of that fixed point: a start word for the same σ, or an eventually periodic word.
WordChoice withFixedPoint(WordChoice choice, const FixedPoint& point, const MorphicSystem& system);

/// π(σ^ω(u)).
struct MorphicChoice {
  Alphabet alphabet;
  LimitKind limit = LimitKind::None;
  std::string reason;                   ///< Why the limit is of that kind, as a sentence.
  std::optional<MorphicWord> infinite;  ///< The limit, if it is infinite.
  Word finite;                          ///< The limit, if it is finite.
  bool finiteIsCut = false;             ///< A finite limit can be huge: then `finite` is only its beginning.
};

MorphicChoice morphicChoice(const WordChoice& choice, const std::optional<Alphabet>& alphabet,
                            Budget& budget);

/// The minimal DFA of the start words whose limit is accepted.
Derivation startWordDerivation(const Automaton& automaton, const WordChoice& choice, Budget& budget);
Derivation derivationOf(const StartWordAutomaton& machine);

}  // namespace sadic
