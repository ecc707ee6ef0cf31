#pragma once

#include "core/numbers/interval.hpp"
#include "core/words/directive_sequence.hpp"

namespace sadic {

struct WordPoint {
  Rational slope;
  Rational intercept;
};

/// Where the word of a valid sequence over L0, L1, R0, R1 lies on the map, within 2^−bits, and the intercept
/// modulo 1, in [0, 1). It places a mark, and decides nothing.
WordPoint pointOf(const DirectiveSequence& sequence, std::size_t bits);

}  // namespace sadic
