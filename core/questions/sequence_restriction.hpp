#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

bool isHoaRestriction(std::string_view text);

/// The automaton over `names` that a text gives: HOA, an ω-regular expression if it has `^w` or `^ω`, or else
/// an LTL formula. Nothing for a blank text.
std::optional<Automaton> restrictionOf(std::string_view text, const Alphabet& names, Budget& budget);

}  // namespace sadic
