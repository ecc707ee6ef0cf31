#pragma once

#include "core/deciding/sets/set_question.hpp"
#include "core/questions/answer.hpp"
#include "core/questions/derivation.hpp"

namespace sadic {

Answer sequenceAnswer(const Automaton& automaton, const WordChoice& choice, Budget& budget);
/// An infinite word that the sequence directs.
InfiniteWord sequenceWord(const WordChoice& choice, const std::optional<Alphabet>& alphabet, Budget& budget);

/// Reads the set and the restriction.
SetQuestion setQuestionOf(const Automaton& automaton, const WordChoice& choice, Budget& budget);
/// B for any choice that is not a plain class. It has a rejected example if one is quick to find.
Derivation setDerivation(const Automaton& automaton, const WordChoice& choice, Budget& budget);

/// The text that `--sequence` takes.
std::optional<std::string> exampleText(const std::optional<Lasso>& example, const Alphabet& names);
/// One sentence on all, some or none.
std::string summaryOf(const SetQuestion& question, const SetOutcome& outcome);

}  // namespace sadic
