#include "core/automata/operations/reduce.hpp"

#include <algorithm>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/bisimulation.hpp"
#include "core/automata/operations/cycles.hpp"
#include "core/automata/operations/folding.hpp"
#include "core/automata/operations/priorities.hpp"
#include "core/automata/operations/residuals.hpp"
#include "core/automata/operations/simulation.hpp"

namespace sadic {
namespace {

Automaton mergeBisimilar(const Automaton& automaton, Passing passing, Budget& budget) {
  const Automaton normal = withFewestPriorities(automaton, passing, budget);
  return quotientBy(bisimulationOf(normal, budget), normal);
}

/// Whether all the cycles of each component have the same verdict.
bool isWeak(const Automaton& automaton, Budget& budget) {
  return std::ranges::all_of(cycleForestOf(automaton, budget).nodes,
                             [](const CycleForest::Node& node) { return node.parent == CycleForest::none; });
}

/// A simulation takes quadratic time, so a large automaton gets another round only after a real gain.
bool deservesAnotherRound(const Automaton& automaton, std::size_t transitionsBefore) {
  constexpr std::size_t alwaysWorthIt = 300;
  const std::size_t now = automaton.transitions().size();
  return now + (automaton.size() <= alwaysWorthIt ? 0 : now / 4) < transitionsBefore;
}

Automaton mergeSimilar(Automaton automaton, Budget& budget) {
  for (std::size_t before = SIZE_MAX; deservesAnotherRound(automaton, before);) {
    before = automaton.transitions().size();
    for (const Passing passing : {Passing::LikeTarget, Passing::Rejecting, Passing::Accepting}) {
      if (automaton.isDeterministic()) return mergeBisimilar(automaton, Passing::LikeTarget, budget);
      automaton = withFewestPriorities(automaton, passing, budget);
      const std::optional<Simulation> simulation = Simulation::of(automaton, budget);
      if (!simulation) return mergeBisimilar(automaton, Passing::Rejecting, budget);
      automaton = prunedBy(*simulation, automaton, budget);
    }
  }
  return automaton;
}

Automaton mergeEqualResiduals(const Automaton& automaton, Budget& budget) {
  const std::optional<StateBlocks> residuals = residualsOf(automaton, budget);
  if (!residuals) return automaton;
  std::vector<State> origins;
  const Automaton entered = reachablePart(withLatestResiduals(automaton, *residuals),
                                          std::vector<bool>(automaton.size(), true), &origins);
  // Every residual is still reached, by the word that reached it before.
  for (State& state : origins) state = (*residuals)[state];
  return mergeBisimilar(folded(entered, origins, budget), Passing::LikeTarget, budget);
}

}  // namespace

Automaton reduce(const Automaton& automaton, Budget& budget) {
  Automaton small = mergeBisimilar(trim(automaton, budget), Passing::LikeTarget, budget);
  if (!small.isDeterministic()) small = mergeSimilar(std::move(small), budget);
  if (small.isDeterministic() && !isWeak(small, budget)) small = mergeEqualResiduals(small, budget);
  return withFewestPriorities(reachablePart(small, std::vector<bool>(small.size(), true)),
                              Passing::LikeSource, budget);
}

}  // namespace sadic
