#pragma once

#include "core/automata/automaton.hpp"
#include "core/base/budget.hpp"

namespace sadic {

/// A reduced deterministic parity automaton for the words that `automaton` rejects.
Automaton complement(const Automaton& automaton, Budget& budget);

}  // namespace sadic
