#include "core/automata/operations/simulation.hpp"

#include <algorithm>
#include <deque>
#include <tuple>

#include "core/automata/emptiness.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostSimulatedStates = 2000;
constexpr std::size_t mostSimulationSteps = 40'000'000;

/// The transitions into each state, by letter and then from the best priority to the worst.
std::vector<std::vector<Transition>> arrivalsOf(const Automaton& automaton, Budget& budget) {
  std::vector<std::vector<Transition>> arrivals(automaton.size());
  for (State state = 0; state < automaton.size(); ++state) {
    budget.poll();
    for (const Transition& t : automaton.from(state)) arrivals[t.target].push_back(t);
  }
  for (std::vector<Transition>& into : arrivals) {
    budget.poll();
    std::ranges::sort(into, {}, [](const Transition& t) { return std::tuple(t.letter, -merit(t.priority)); });
  }
  return arrivals;
}

}  // namespace

Bits Simulation::answering(const Transition& move, const Arrivals& arrivals, std::size_t& steps) const {
  Bits sources(width_);
  forEachBit(&related_[move.target * width_], width_, [&](State target) {
    if (target >= arrivals.size()) return;
    for (const Transition& answer : arrivals[target]) {
      ++steps;
      if (answer.letter < move.letter) continue;
      if (answer.letter > move.letter || merit(answer.priority) < merit(move.priority)) break;
      setBit(sources.data(), answer.source);
    }
  });
  return sources;
}

bool Simulation::keepOnly(const Bits& candidates, State p) {
  std::uint64_t lost = 0;
  for (std::size_t word = 0; word < width_; ++word) {
    lost |= related_[p * width_ + word] & ~candidates[word];
    related_[p * width_ + word] &= candidates[word];
  }
  return lost != 0;
}

std::optional<Simulation> Simulation::of(const Automaton& automaton, Budget& budget) {
  if (automaton.size() > mostSimulatedStates) return std::nullopt;
  const Arrivals arrivals = arrivalsOf(automaton, budget);
  const Components components = componentsOf(automaton);
  std::deque<State> changed(components.members.begin(), components.members.end());
  std::vector<bool> hasChanged(automaton.size(), true);
  Simulation simulation(automaton.size());
  Bits candidates;
  for (std::size_t steps = 0; !changed.empty(); changed.pop_front()) {
    hasChanged[changed.front()] = false;
    const Transition* last = nullptr;
    for (const Transition& move : arrivals[changed.front()]) {
      if (last == nullptr || last->letter != move.letter || last->priority != move.priority) {
        budget.poll();
        candidates = simulation.answering(move, arrivals, steps);
      }
      last = &move;
      steps += 1 + simulation.width_ / 4;
      if (steps > mostSimulationSteps) return std::nullopt;
      if (!simulation.keepOnly(candidates, move.source) || hasChanged[move.source]) continue;
      changed.push_back(move.source);
      hasChanged[move.source] = true;
    }
  }
  return simulation;
}

Automaton prunedBy(const Simulation& simulation, const Automaton& automaton, Budget& budget) {
  std::vector<State> first(automaton.size());
  for (State p = 0; p < automaton.size(); ++p) {
    while (!simulation.simulates(first[p], p) || !simulation.simulates(p, first[p])) ++first[p];
  }
  // A strict order, once each state is replaced by the first that is similar to it.
  const auto outdoes = [&](const Transition& y, const Transition& x) {
    return simulation.simulates(y.target, x.target) && merit(y.priority) >= merit(x.priority) &&
           (first[y.target] != first[x.target] || y.priority != x.priority);
  };
  std::vector<Transition> transitions;
  for (const Transition& x : automaton.transitions()) {
    if (first[x.source] != x.source) continue;
    budget.poll();
    if (std::ranges::none_of(automaton.from(x.source, x.letter),
                             [&](const Transition& y) { return outdoes(y, x); })) {
      transitions.push_back({x.source, x.letter, first[x.target], x.priority});
    }
  }
  std::vector<State> initial;
  for (const State p : automaton.initial()) {
    const auto isBetter = [&](State q) { return first[q] != first[p] && simulation.simulates(q, p); };
    if (std::ranges::none_of(automaton.initial(), isBetter)) initial.push_back(first[p]);
  }
  return trim({automaton.alphabet(), automaton.size(), std::move(initial), std::move(transitions)}, budget);
}

}  // namespace sadic
