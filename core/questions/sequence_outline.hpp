#pragma once

#include "core/deciding/classes/verdict_automaton.hpp"
#include "core/questions/answer.hpp"

namespace sadic {

/// The start of a directive sequence, cut where a partial quotient ends and where the verdict is settled.
struct SequenceOutline {
  struct Term {
    LetterPower power;
    Integer firstStep;                ///< How many substitutions come before.
    std::size_t partialQuotient;      ///< Counted from 0.
    std::optional<State> stateAfter;  ///< Of the verdict automaton.
  };
  Alphabet names;
  std::size_t hues =
      1;  ///< Substitutions whose numbers agree modulo this belong together, as λ_i and ρ_i do.
  std::vector<Term> terms;
  std::size_t completeQuotients = 0;
  /// After so many terms every valid continuation has this verdict, and not after fewer.
  std::optional<std::pair<std::size_t, Verdict>> settled;
};

/// Power number `index` of the directive sequence, for a word chosen by its sequence or by an irrational
/// slope.
LetterPower directivePower(const Answer& answer, std::size_t index, Budget& budget);

/// The shortest start of a slope's sequence that settles the verdict within the class of `machine`, if it
/// judges it.
std::optional<PackedWord> shortestSettlingStart(const VerdictAutomaton& machine, const Answer& answer,
                                                Budget& budget);

/// Whether the word of the answer has a valid sequence in the class of `machine`.
bool judges(const VerdictAutomaton& machine, const Answer& answer);

/// Nothing if the word was not given by a directive sequence. `machine`, if not null, is a verdict automaton
/// of A, and is used if the sequence is a valid one of its class.
std::optional<SequenceOutline> outlineOf(const Answer& answer, const VerdictAutomaton* machine,
                                         Budget& budget);

}  // namespace sadic
