#pragma once

#include "core/addition/engine/calculus.hpp"

// Relations between the factors of length n at i and at j of a characteristic word, on the tracks 0, 1 and 2.
// They come from the structure of the word, for a quantifier over their letters costs far more.
namespace sadic::addition::sturmian {

Dfa equalFactors(Calculus& calculus);
/// One is the other, read backwards.
Dfa mirroredFactors(Calculus& calculus);
/// They differ in every letter, perhaps after one is mirrored.
Dfa oppositeFactors(bool isMirrored, Calculus& calculus);

inline std::vector<bool> equalLetters() { return {true, false, false, true}; }
inline std::vector<bool> differentLetters() { return {false, true, true, false}; }

}  // namespace sadic::addition::sturmian
