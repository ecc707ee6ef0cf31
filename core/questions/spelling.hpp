#pragma once

#include "core/deciding/sets/congenial.hpp"
#include "core/questions/chosen_word.hpp"

// From a chosen word to its letters.

namespace sadic {

/// Sturmian, or periodic if the slope is rational.
InfiniteWord infiniteWordOf(const SlopeChoice& chosen, const Alphabet& alphabet, Budget& budget);

/// One of the words that the sequence directs. Nothing if its powers are too long to write out.
std::optional<InfiniteWord> infiniteWordOf(const SequenceChoice& chosen, const DirectedWord& word,
                                           Budget& budget);

/// Refuses a choice that gives no infinite word. Of several directed words, it takes the first.
InfiniteWord infiniteWordOf(const ChosenWord& chosen, Budget& budget);

/// The letters from a position on: fewer than `length` if the word is finite.
Word excerptOf(const ChosenWord& chosen, const Integer& from, std::size_t length, Budget& budget);

/// Reads the choice, and gives its infinite word.
InfiniteWord wordOf(const WordChoice& choice, const std::optional<Alphabet>& alphabet, Budget& budget);

}  // namespace sadic
