#pragma once

#include "core/deciding/classes/verdict_automaton.hpp"
#include "core/formats/document.hpp"
#include "core/words/infinite_word.hpp"

namespace sadic {

/// B: which words of the chosen family A accepts.
struct Derivation {
  std::string heading;  ///< Such as "Sturmian words".
  std::string summary;  ///< One sentence on what is accepted.
  /// B as it is drawn, without positions. For a set, its letters are in the order of S; for generated
  /// words, substitution s with letter a is s · |Σ| + a.
  Diagram diagram;
  /// B as a Büchi automaton, with the names of the command line. Missing for a class, whose automaton
  /// comes from `verdicts`, and for an automaton on finite words.
  std::optional<Automaton> automaton;
  std::optional<VerdictAutomaton> verdicts;  ///< For a class; its states are those of `diagram`.
  std::optional<SubstitutionSet> set;
  bool generated = false;
  std::optional<std::string> acceptedExample;  ///< A sequence, as typed after `--sequence`.
  std::optional<std::string> rejectedExample;
};

/// B for the words that the choice ranges over: a class for a slope or a periodic word, the set S for a
/// sequence, and the start words for a morphic word.
Derivation derivationFor(const Automaton& automaton, const WordChoice& choice, Budget& budget);

/// The choice with all that does not bear on B reset, so that equal questions compare equal.
WordChoice familyOf(const WordChoice& choice);
/// Only the word itself tells whether a slope's sequence has an R, and so needs B for all intercepts.
WordChoice familyOf(const WordChoice& choice, const InfiniteWord& word);

/// The choice with a sequence over a plain class as its word.
WordChoice withClassSequence(WordChoice choice, WordClass wordClass, std::string sequence);

/// Whether the verdict automaton answers for this set: a class, with no restriction, for directed words.
bool isPlainClass(const WordChoice& choice);

Diagram diagramOf(const VerdictAutomaton& machine);
std::string summaryOf(const VerdictAutomaton& machine);
std::optional<std::string> exampleText(const VerdictAutomaton& machine, Verdict verdict);
Derivation derivationOf(VerdictAutomaton machine);

}  // namespace sadic
