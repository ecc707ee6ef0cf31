#pragma once

#include <optional>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

// The operands must have the same letters, in any order. Words are over the alphabet of the first.
namespace sadic {

/// A word that `first` accepts and `second` rejects; nothing if the first language is included in the second.
std::optional<Lasso> counterexampleToInclusion(const Automaton& first, const Automaton& second,
                                               Budget& budget);

struct DistinguishingWord {
  Lasso word;
  bool firstAccepts;  ///< Otherwise the second does.
};

/// A word that exactly one of the two accepts; nothing if they are equivalent.
std::optional<DistinguishingWord> counterexampleToEquivalence(const Automaton& first, const Automaton& second,
                                                              Budget& budget);

}  // namespace sadic
