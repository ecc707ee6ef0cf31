#pragma once

#include "core/base/scanner.hpp"
#include "core/words/substitution.hpp"

// A word is read in two steps, as its alphabet may have to be found from the word itself: first into pieces,
// and then the pieces into letters (word_letters.hpp). Finite words, periodic words, directive sequences and
// the images of substitutions all go this way.
namespace sadic {

inline constexpr std::size_t longestPoweredWord = 1'000'000;

struct WordPiece {
  enum class Kind : std::uint8_t {
    Run,         ///< `010`: one letter if there is one of that name, and else letters run together.
    Item,        ///< `-1`, or an item of a list: the same, but written as one letter.
    Quoted,      ///< `"a b"`: one letter.
    Characters,  ///< Digits beside Walnut's `[10]`: a letter each.
  };
  std::string text;
  Kind kind = Kind::Run;
  TextSpan span;
  Integer count = 1;  ///< The power of its last letter.
};
using WordPieces = std::vector<WordPiece>;

struct WrittenWord {
  WordPieces stem;
  WordPieces loop;
  bool lastLetterRepeats = false;  ///< As in `01^ω`. There is then no loop.
  bool hasBracketedNumber = false;
};

/// Each reads all that is left. Punctuation is a letter only if `known` has it; `known` may be null.
WrittenWord readFiniteWord(Scanner in, const Alphabet* known);
WrittenWord readInfiniteWord(Scanner in, const Alphabet* known);

/// For pieces that stand beside a number in square brackets.
void takeDigitsSingly(WordPieces& pieces);

/// How to scan a text over these letters: as typed, if respelling would change the name of one.
Scanner::Spelling spellingFor(const Alphabet& alphabet);

}  // namespace sadic
