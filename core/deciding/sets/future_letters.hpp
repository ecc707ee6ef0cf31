#pragma once

#include "core/deciding/sets/component_pool.hpp"
#include "core/deciding/sets/guesses.hpp"

namespace sadic {

/// Which letters can occur in the rest of the word, given the letters that it ends up in? A table that
/// accepts only words that end in 0^ω may have no use for its other letters, and forgetting them merges many
/// tables.
class FutureLetters {
 public:
  /// Every set of letters is tried, so S has at most this many.
  static constexpr std::size_t mostLetters = mostLettersOfEndings;

  FutureLetters(const SubstitutionSet& set, Guesses& guesses, Budget& budget);

  /// The letters of the words that follow the growing letter of `guess` and end up in one of `endings`.
  /// Without a guess, those of all such directed words.
  LetterMask within(std::uint32_t endings, std::optional<Guesses::Guess> guess) const;

 private:
  /// From one guess and ending to those of the table above.
  struct Step {
    State source;
    Letter substitution;
    State target;
    LetterMask read;
  };

  State node(Guesses::Guess guess, LetterMask ending) const { return (guess + 1) * masks_ + ending; }
  void spread(const std::vector<Step>& steps, const std::vector<bool>& endsUp, Budget& budget);

  LetterMask masks_;
  std::vector<std::vector<LetterMask>> images_;  ///< The letters in σ(G), for each σ and G.
  std::vector<LetterMask> letters_;              ///< For each node. Those without a guess come first.
};

}  // namespace sadic
