#pragma once

#include <string_view>

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// A small automaton for a text in the language "ltl", "mso", "regex", "pattern" or "gaps": deterministic
/// where that costs little. Throws `InputError` with the place of a mistake, and `FormulaBlowUp` with that of
/// the subformula on which a limit is reached.
Automaton automatonOfFormula(std::string_view language, std::string_view text, const Alphabet& alphabet,
                             Budget& budget);

}  // namespace sadic
