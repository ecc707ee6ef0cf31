#pragma once

#include "core/automata/automaton.hpp"
#include "core/automata/components.hpp"
#include "core/base/budget.hpp"

namespace sadic {

Components componentsOf(const Automaton& automaton);
Components componentsOf(const Automaton& automaton, Budget& budget);

/// For each state, whether some word is accepted from it. One pass for each even priority, at worst.
std::vector<bool> productiveStates(const Automaton& automaton, Budget& budget);

/// Keeps the states that lie on an accepting run, numbered breadth first.
Automaton trim(const Automaton& automaton, Budget& budget);
bool isEmpty(const Automaton& automaton, Budget& budget);

/// A short accepted word, if there is one.
std::optional<Lasso> acceptedLasso(const Automaton& automaton, Budget& budget);

}  // namespace sadic
