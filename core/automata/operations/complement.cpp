#include "core/automata/operations/complement.hpp"

#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"

namespace sadic {

Automaton complement(const Automaton& automaton, Budget& budget) {
  const Automaton whole = completed(determinise(automaton, budget), budget);
  std::vector<Transition> transitions = whole.transitions();
  for (Transition& transition : transitions) ++transition.priority;
  return reduce({whole.alphabet(), whole.size(), whole.initial(), std::move(transitions)}, budget);
}

}  // namespace sadic
