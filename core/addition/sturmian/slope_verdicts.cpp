#include "core/addition/sturmian/slope_verdicts.hpp"

#include "core/automata/congruence.hpp"
#include "core/automata/operations/buchi.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"

namespace sadic::addition::sturmian {

namespace {

struct MarkedMachine {
  VerdictAutomaton machine{substitutionsOf(WordClass::Characteristic, Alphabet()), {}, {}};
  std::vector<Priority> priorities;

  Automaton automaton() const {
    std::vector<Transition> transitions;
    transitions.reserve(priorities.size());
    for (State edge = 0; edge < priorities.size(); ++edge) {
      transitions.push_back({edge / 2, edge % 2, machine.targets[edge], priorities[edge]});
    }
    return {machine.set.names, machine.size(), {0}, std::move(transitions)};
  }
};

/// The slope [0; a_1, a_2, a_3, …] has the sequence λ₀^(a_1 − 1) λ₁^(a_2) λ₀^(a_3) …. So a state is one of
/// the language, the index that is being repeated, and the class of the count so far. Only a change of index
/// has a priority above 1. Where `outcomes` leave no doubt, there is a sink.
MarkedMachine unrolled(const SlopeLanguage& language, const std::vector<Outcome>& outcomes, Budget& budget) {
  const QuotientClasses& classes = language.quotients.classes;
  std::vector<Outcome> ahead(outcomes.size() * classes.count);
  for (State state = 0; state < outcomes.size(); ++state) {
    const auto row = ahead.begin() + std::ptrdiff_t{state} * classes.count;
    Outcome later = outcomes[language.step(state, classes.count - 1).target];
    for (Letter count = classes.count; count-- > 0;) {
      later = row[count] = either(later, outcomes[language.step(state, count).target]);
      if (count == classes.loopStart) std::fill(row + count, row + classes.count, later);
    }
  }
  MarkedMachine result;
  Interner<State> states;
  const auto number = [&](State state, Letter index, Letter count) {
    const Outcome outcome = ahead[std::size_t{state} * classes.count + count];
    const auto [found, isNew] = outcome == Outcome::Some
                                    ? states.intern(std::array{state, index, count})
                                    : states.intern(std::array{static_cast<State>(outcome)});
    if (isNew) result.machine.outcomes.push_back(outcome);
    return found;
  };
  number(0, 0, 0);
  for (State at = 0; at < states.size(); ++at) {
    budget.explored("states of B", states.size());
    for (const Letter index : {0U, 1U}) {
      const std::span<const State> now = states[at];
      if (!result.machine.isOpen(at)) {
        result.priorities.push_back(result.machine.outcomes[at] == Outcome::All ? 2 : 1);
        result.machine.targets.push_back(at);
      } else if (index == now[1]) {
        result.priorities.push_back(1);
        result.machine.targets.push_back(number(now[0], index, classes.next(now[2])));
      } else {
        const Transition& step = language.step(now[0], now[2]);
        result.priorities.push_back(step.priority + 2);
        result.machine.targets.push_back(number(step.target, index, 0));
      }
    }
  }
  return result;
}

VerdictAutomaton minimalMachine(const VerdictAutomaton& machine, Budget& budget) {
  std::vector<std::uint32_t> colours;
  colours.reserve(machine.size());
  for (const Outcome outcome : machine.outcomes) colours.push_back(static_cast<std::uint32_t>(outcome));
  const std::vector<std::uint32_t> blocks = coarsestCongruence(colours, machine.targets, budget);
  VerdictAutomaton minimal{machine.set, {}, {}};
  for (State state = 0; state < machine.size(); ++state) {
    if (blocks[state] < minimal.size()) continue;
    minimal.outcomes.push_back(machine.outcomes[state]);
    for (const Letter index : {0U, 1U}) minimal.targets.push_back(blocks[machine.next(state, index)]);
  }
  return minimal;
}

MarkedMachine reducedMachine(const MarkedMachine& marked, Budget& budget) {
  const Automaton complete = completed(reduce(marked.automaton(), budget), budget);
  const Automaton automaton = reachablePart(complete, std::vector(complete.size(), true));
  MarkedMachine result;
  result.machine.outcomes = outcomesOf(automaton, budget);
  for (const Transition& transition : automaton.transitions()) {
    const Outcome outcome = result.machine.outcomes[transition.source];
    const bool isOpen = outcome == Outcome::Some;
    result.machine.targets.push_back(isOpen ? transition.target : transition.source);
    result.priorities.push_back(isOpen ? transition.priority : outcome == Outcome::All ? 2 : 1);
  }
  return result;
}

}  // namespace

SlopeVerdicts verdictsOf(SlopeLanguage language, Budget& budget) {
  SlopeVerdicts verdicts;
  verdicts.almostSure = minimalMachine(unrolled(language, language.almostSure, budget).machine, budget);
  if (alwaysSettles(language)) {
    verdicts.machine = verdicts.almostSure;
  } else {
    MarkedMachine marked = reducedMachine(unrolled(language, language.outcomes, budget), budget);
    verdicts.machine = std::move(marked.machine);
    verdicts.priorities = std::move(marked.priorities);
    verdicts.exceptions = exceptionsOf(language, budget);
  }
  verdicts.language = std::move(language);
  return verdicts;
}

Automaton parityAutomatonOf(const SlopeVerdicts& verdicts) {
  MarkedMachine marked{verdicts.machine, verdicts.priorities};
  for (State edge = 0; verdicts.settles() && edge < verdicts.machine.targets.size(); ++edge) {
    marked.priorities.push_back(verdicts.machine.outcomes[edge / 2] == Outcome::All ? 2 : 1);
  }
  return marked.automaton();
}

Automaton buchiAutomatonOf(const SlopeVerdicts& verdicts, Budget& budget) {
  if (verdicts.settles()) return sadic::buchiAutomatonOf(verdicts.machine);
  // With no sinks, a sequence that is not valid ends in priority 1.
  const std::vector<Outcome> allOpen(verdicts.language.outcomes.size(), Outcome::Some);
  return reduce(toBuchi(reduce(unrolled(verdicts.language, allOpen, budget).automaton(), budget), budget),
                budget);
}

ShadingGraph shadingOf(const SlopeVerdicts& verdicts) {
  ShadingGraph graph = characteristicGraph(verdicts.machine);
  for (State state = 0; state < verdicts.machine.size(); ++state) {
    if (verdicts.machine.isOpen(state)) graph.shades[state] = Unresolved;
  }
  return graph;
}

ShadingGraph mixedSlopesOf(const SlopeVerdicts& verdicts) {
  const ShadingGraph sinksAhead = characteristicGraph(verdicts.machine);
  VerdictAutomaton mixed = verdicts.machine;
  for (State state = 0; state < mixed.size(); ++state) {
    if (!mixed.isOpen(state)) {
      mixed.outcomes[state] = Outcome::None;
    } else if (sinksAhead.shades[state] == NoShade) {
      mixed.outcomes[state] = Outcome::All;
    }
  }
  return characteristicGraph(mixed);
}

std::vector<bool> mixedThroughout(const SlopeVerdicts& verdicts, const Range& range, int pixels,
                                  Budget& budget) {
  std::vector<bool> mixed;
  mixed.reserve(static_cast<std::size_t>(pixels));
  for (const Shade shade : shadeLine(mixedSlopesOf(verdicts), range, pixels, budget))
    mixed.push_back(shade == Accepted);
  return mixed;
}

MeasuredSlopes measuredSlopesOf(const SlopeVerdicts& verdicts, const Rational& precision, Budget& budget,
                                std::size_t mostIntervals) {
  return measuredSlopes(characteristicGraph(verdicts.almostSure), precision, budget, mostIntervals);
}

}  // namespace sadic::addition::sturmian
