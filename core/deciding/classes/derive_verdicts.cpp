#include "core/automata/operations/buchi.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/interner.hpp"
#include "core/deciding/classes/fair_components.hpp"
#include "core/deciding/classes/table_graph.hpp"
#include "core/deciding/classes/verdict_automaton.hpp"

namespace sadic {
namespace {

PointMachine pointsOf(const Automaton& automaton, bool hasRight, Budget& budget) {
  const std::size_t letters = automaton.alphabet().size();
  const Automaton small = automaton.isDeterministic() ? automaton : reduce(automaton, budget);
  if (deterministicStepper(small, budget) != nullptr) {
    return exploreTables([&] { return deterministicStepper(small, budget); }, letters, hasRight, budget);
  }
  const Automaton buchi = small.isBuchi() ? small : reduce(toBuchi(small, budget), budget);
  constexpr std::size_t mostSubsets = 8;
  PointMachine points =
      exploreTables([&] { return buchiStepper(buchi, mostSubsets, budget); }, letters, hasRight, budget);
  settleFairComponents(points, buchi, budget);
  return points;
}

/// A state of B is one point for each letter. The points being minimal, so is B.
VerdictAutomaton statesOver(const PointMachine& points, SubstitutionSet set, Budget& budget) {
  const std::size_t letters = set.alphabet.size();
  VerdictAutomaton machine{.set = std::move(set)};
  Interner<> states;
  std::vector<std::uint32_t> from;
  std::vector<std::uint32_t> to = points.initial;
  states.intern(to);
  for (std::size_t state = 0; state < states.size(); ++state) {
    if (state % 256 == 0 || states.size() > budget.limits().states)
      budget.explored("states of B", states.size());
    from.assign(states[state].begin(), states[state].end());
    unsigned outcome = 0;
    for (const std::uint32_t point : from) outcome |= outcomeOfPoint(point);
    machine.outcomes.push_back(static_cast<Outcome>(outcome));
    for (Letter s = 0; s < points.degree; ++s) {
      for (Letter a = 0; a < letters; ++a)
        to[a] = s < letters ? points.next(from[s], a) : points.next(from[a], s);
      machine.targets.push_back(states.intern(to).number);
    }
  }
  return machine;
}

}  // namespace

VerdictAutomaton deriveVerdicts(const Automaton& automaton, WordClass wordClass, Budget& budget) {
  SubstitutionSet set = substitutionsOf(wordClass, automaton.alphabet());
  const PointMachine points =
      minimised(pointsOf(automaton, wordClass != WordClass::Characteristic, budget), budget);
  return statesOver(points, std::move(set), budget);
}

}  // namespace sadic
