#pragma once

#include "core/automata/verdict.hpp"
#include "core/formats/document.hpp"
#include "core/words/directive_sequence.hpp"
#include "core/words/infinite_word.hpp"

namespace sadic {

enum class LimitKind : std::uint8_t { Infinite, Finite, None };

/// Whether A accepts the chosen word.
struct Answer {
  Verdict verdict = Verdict::Reject;
  /// Why, in one or two sentences that can follow "Accepted." or "Rejected."
  std::string reason;
  /// The word, if it is infinite. Of several directed words, an accepted one if there is one.
  std::optional<InfiniteWord> word;
  /// The chosen sequence and its set, for the kind `Sequence`.
  std::optional<SubstitutionSet> set;
  std::optional<DirectiveSequence> sequence;
  /// For the kind `Morphic`.
  std::optional<LimitKind> limit;

  struct Settled {
    PackedWord powers;         ///< A start of the directive sequence that is enough for the verdict.
    std::string reasonBefore;  ///< The part of `reason` that does not tell of it.
  };
  /// For an irrational slope.
  std::optional<Settled> settled;
};

/// The window and the command line both ask through this function.
Answer answerFor(const Automaton& automaton, const WordChoice& choice, Budget& budget);

/// The first letters of the chosen word from a position on: fewer if the word is finite. With no automaton
/// to fix the alphabet, it is taken from the choice itself unless one is given.
struct Excerpt {
  Alphabet alphabet;
  Word letters;
};
Excerpt excerptOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet, const Integer& from,
                  std::size_t length, Budget& budget);

/// The chosen word without an automaton. Refuses a choice that gives no infinite word.
InfiniteWord wordOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet, Budget& budget);

}  // namespace sadic
