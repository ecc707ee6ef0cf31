#pragma once

#include <string_view>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// A deterministic automaton for a pattern, such as `never 000`.
Automaton automatonOfPattern(std::string_view text, const Alphabet& alphabet, Budget& budget);

/// For `u,v,a,b`: from just after the end of one u to the end of the next, the number of v that end there is
/// a mod b. Occurrences may overlap.
Automaton automatonOfGaps(std::string_view text, const Alphabet& alphabet, Budget& budget);

}  // namespace sadic
