#pragma once

#include "core/deciding/sets/guesses.hpp"
#include "core/deciding/sets/table_store.hpp"

namespace sadic {

/// One way for B to stop waiting. Without a growing letter, a word over K is accepted. With one, a, a word
/// of K*a leads to `state`.
struct FirstGuess {
  Guesses::Guess guess;
  State state = noState;
};

/// Those whose K is empty: the word is one infinite congenial word.
std::vector<FirstGuess> congenialFirstGuesses(const TableStore& tables, State root, Guesses& guesses);

/// Those whose K is not empty, and could not be any smaller.
std::vector<FirstGuess> boundedFirstGuesses(TableStore& tables, State root, Guesses& guesses, Budget& budget);

}  // namespace sadic
