#include "core/automata/operations/determinise.hpp"

#include <algorithm>

#include "core/automata/operations/buchi.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/automata/operations/safra.hpp"

namespace sadic {
namespace {

std::optional<Automaton> determiniseReduced(std::size_t mostStates, const Automaton& reduced,
                                            Budget& budget) {
  if (reduced.isDeterministic()) return reduced;
  const std::optional<Automaton> trees = safraAutomatonOf(
      reduced.isBuchi() ? reduced : reduce(toBuchi(reduced, budget), budget), mostStates, budget);
  if (!trees) return std::nullopt;
  return reduce(*trees, budget);
}

}  // namespace

Automaton determinise(const Automaton& automaton, Budget& budget) {
  return *determiniseWithin(SIZE_MAX, automaton, budget);
}

std::optional<Automaton> determiniseWithin(std::size_t mostStates, const Automaton& automaton,
                                           Budget& budget) {
  return determiniseReduced(mostStates, reduce(automaton, budget), budget);
}

Automaton preferDeterministic(const Automaton& automaton, Budget& budget) {
  constexpr std::size_t largestTried = 2000;
  Automaton reduced = reduce(automaton, budget);
  if (reduced.size() > largestTried) return reduced;
  // An attempt that may be thrown away must not be what reaches the user's limit.
  const std::size_t mostStates = std::min(200 + 10 * reduced.size(), budget.limits().states);
  const std::optional<Automaton> deterministic = determiniseReduced(mostStates, reduced, budget);
  return deterministic && deterministic->size() <= 2 * reduced.size() + 2 ? *deterministic : reduced;
}

}  // namespace sadic
