#include "core/automata/operations/buchi.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/interner.hpp"
#include "core/deciding/classes/deterministic_points.hpp"
#include "core/deciding/classes/fair_components.hpp"
#include "core/deciding/classes/table_graph.hpp"
#include "core/deciding/classes/verdict_automaton.hpp"

namespace sadic {
namespace {

PointMachine pointsOf(const Automaton& automaton, bool hasRight, Budget& budget) {
  const std::size_t letters = automaton.alphabet().size();
  if (automaton.isDeterministic()) return deterministicPoints(automaton, hasRight, budget);
  const Automaton small = reduce(automaton, budget);
  if (small.isDeterministic()) return deterministicPoints(small, hasRight, budget);
  const Automaton buchi = small.isBuchi() ? small : reduce(toBuchi(small, budget), budget);
  constexpr std::size_t mostSubsets = 8;
  PointMachine points =
      exploreTables([&] { return buchiStepper(buchi, mostSubsets, budget); }, letters, hasRight, budget);
  settleFairComponents(points, buchi, budget);
  return points;
}

/// Numbers tuples of points. Most points are the largest of one tuple only, which is then found without
/// hashing.
class PointTuples {
 public:
  PointTuples(std::size_t points, std::size_t width) : width_(width), firstWithLargest_(points, noState) {
    tuples_.reserve(points * width);
  }

  std::size_t size() const { return size_; }
  PointNumber at(State tuple, Letter a) const { return tuples_[tuple * width_ + a]; }

  State numberOf(const std::vector<PointNumber>& tuple) {
    State& first = firstWithLargest_[std::ranges::max(tuple)];
    if (first == noState) return first = append(tuple);
    bool isFirst = true;
    for (Letter a = 0; a < width_; ++a) isFirst &= at(first, a) == tuple[a];
    if (isFirst) return first;
    const auto [other, isNew] = others_.intern(tuple);
    if (isNew) numberOfOther_.push_back(append(tuple));
    return numberOfOther_[other];
  }

 private:
  State append(const std::vector<PointNumber>& tuple) {
    for (const PointNumber point : tuple) tuples_.push_back(point);
    return size_++;
  }

  std::size_t width_;
  State size_ = 0;
  std::vector<PointNumber> tuples_;
  std::vector<State> firstWithLargest_;
  Interner<PointNumber> others_;
  std::vector<State> numberOfOther_;
};

/// A state of B is one point for each letter. The points being minimal, so is B.
VerdictAutomaton statesOver(const PointMachine& points, SubstitutionSet set, Budget& budget) {
  const std::size_t letters = set.alphabet.size();
  VerdictAutomaton machine{.set = std::move(set)};
  machine.targets.reserve(points.targets.size());
  PointTuples states(points.size(), letters);
  std::vector<PointNumber> to = points.initial;
  states.numberOf(to);
  for (State state = 0; state < states.size(); ++state) {
    if (state % 256 == 0 || states.size() > budget.limits().states)
      budget.explored("states of B", states.size());
    unsigned outcome = 0;
    for (Letter a = 0; a < letters; ++a) outcome |= outcomeOfPoint(states.at(state, a));
    machine.outcomes.push_back(static_cast<Outcome>(outcome));
    machine.targets.resize(machine.targets.size() + points.degree);
    for (Letter s = 0; s < points.degree; ++s) {
      for (Letter a = 0; a < letters; ++a)
        to[a] = s < letters ? points.next(states.at(state, s), a) : points.next(states.at(state, a), s);
      machine.targets[state * points.degree + s] = states.numberOf(to);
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
