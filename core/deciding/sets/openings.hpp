#pragma once

#include "core/deciding/sets/guesses.hpp"
#include "core/deciding/sets/level.hpp"

namespace sadic {

/// One way for B to stop waiting. Without a growing letter, a word over K is accepted. With one, a, a word
/// of K*a leads to `state`.
struct Opening {
  Guesses::Guess guess;
  State state = noState;
};

/// Those whose K is empty: the word is one infinite congenial word.
std::vector<Opening> congenialOpenings(const Level& level, State root, Guesses& guesses);

/// Those whose K is not empty, and could not be any smaller.
std::vector<Opening> boundedOpenings(const Level& level, State root, Guesses& guesses, Budget& budget);

}  // namespace sadic
