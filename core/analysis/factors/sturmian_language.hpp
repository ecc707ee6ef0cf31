#pragma once

#include "core/words/infinite_word.hpp"

// The factors of a Sturmian word depend only on its slope, and the short ones only on its first quotients.
namespace sadic {

/// R(n) for n ≥ 1.
Integer sturmianRecurrence(const SturmianWord& word, const Integer& length, Budget& budget);

/// A morphic word with the same factors of up to that length, and the same return words to them.
MorphicWord morphicStandIn(const InfiniteWord& word, std::size_t length, Budget& budget);

}  // namespace sadic
