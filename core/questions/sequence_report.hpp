#pragma once

#include "core/deciding/sets/properties.hpp"
#include "core/deciding/sets/sequence_verdict.hpp"
#include "core/formats/document.hpp"

namespace sadic {

/// A sequence over S, as typed. One over S × Σ also picks one of its expansions, if it is congenial.
struct ChosenSequence {
  SubstitutionSet set;
  DirectiveSequence sequence;
  std::optional<Letter> seed;
  std::optional<std::string> fault;  ///< Why the letters are not congenial.
};

/// `alphabet`, if given, is that of A. Without it, an Arnoux-Rauzy sequence has the letters that it needs.
SubstitutionSet chosenSet(const WordChoice& choice, const std::optional<Alphabet>& alphabet);
ChosenSequence chosenSequence(const WordChoice& choice, const std::optional<Alphabet>& alphabet);

struct ExpansionReport {
  CongenialExpansion expansion;
  std::optional<std::string> terms;  ///< Over S × Σ, as after `--sequence`.
  std::string letters;               ///< The start of the word.
  bool isCut = false;                ///< Whether the word goes on.
  std::optional<Verdict> verdict;

  std::string shownWord() const { return letters + (isCut ? "…" : ""); }
};

/// All that is known of one sequence. Without an automaton there are no verdicts.
struct SequenceReport {
  ChosenSequence chosen;
  SequenceProperties properties;
  std::vector<ExpansionReport> expansions;
  std::optional<Verdict> verdict;
  std::string reason;
  /// An accepted word if there is one. Missing if only finite words are generated.
  std::optional<DirectedWord> word;
};

/// Gives `length` letters of each word.
SequenceReport sequenceReport(const ChosenSequence& chosen, const Automaton* automaton, bool generated,
                              std::size_t length, Budget& budget);

/// Such as "Weakly primitive, everywhere growing, left-proper infinitely often."
std::string sentenceOf(const SequenceProperties& properties);
/// Such as "primitive, growing, left-proper, of constant length 2".
std::string phraseOf(const SubstitutionProperties& properties);

}  // namespace sadic
