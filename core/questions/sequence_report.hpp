#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/verdict.hpp"
#include "core/deciding/sets/congenial.hpp"
#include "core/questions/chosen_word.hpp"

namespace sadic {

struct ExpansionReport {
  CongenialExpansion expansion;
  Word letters;        ///< The start of its word.
  bool isCut = false;  ///< Whether the word goes on.
  std::optional<Verdict> verdict;
};

/// The congenial expansions of one sequence, and its word. Without an automaton there are no verdicts.
struct SequenceReport {
  std::vector<ExpansionReport> expansions;
  std::optional<Verdict> verdict;
  /// An accepted word if there is one. Missing if only finite words are generated.
  std::optional<DirectedWord> word;
};

/// Gives `length` letters of each word.
SequenceReport sequenceReport(const SequenceChoice& chosen, const Automaton* automaton, std::size_t length,
                              Budget& budget);

}  // namespace sadic
