#pragma once

#include <optional>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"
#include "core/words/directive_sequence.hpp"

namespace sadic {

struct DistinguishingSequence {
  SubstitutionSet set;
  DirectiveSequence sequence;  ///< Valid, and directs one word.
  bool firstAccepts;           ///< Otherwise the second does.
};

/// A word of the class that exactly one of the two accepts; nothing if they agree on the whole class. Neither
/// automaton is complemented: their verdict automata are compared.
std::optional<DistinguishingSequence> disagreementOn(WordClass wordClass, const Automaton& first,
                                                     const Automaton& second, Budget& budget);

}  // namespace sadic
