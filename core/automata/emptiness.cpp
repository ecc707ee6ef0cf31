#include "core/automata/emptiness.hpp"

#include "core/automata/shortest_paths.hpp"
#include "core/base/pacer.hpp"

namespace sadic {
namespace {

template <class IsKept>
Components componentsThrough(const Automaton& automaton, IsKept isKept) {
  return componentsOf(
      automaton.size(), [&](State state) { return automaton.from(state).size(); },
      [&](State state, std::size_t k) {
        const Transition& transition = automaton.from(state)[k];
        return isKept(transition) ? transition.target : noState;
      });
}

/// Even transitions that are the largest on some cycle. Every accepting cycle can reach one of them.
std::vector<const Transition*> acceptingTops(const Automaton& automaton, Budget& budget) {
  std::vector<const Transition*> tops;
  // Transitions above the ceiling of their source are on no accepting cycle that is still to be found.
  std::vector<std::int64_t> ceiling(automaton.size(), INT64_MAX);
  Pacer pacer(budget);
  const auto isKept = [&](const Transition& t) {
    pacer.step();
    return t.priority <= ceiling[t.source];
  };
  for (bool undecided = true; undecided;) {
    budget.poll();
    const Components components = componentsThrough(automaton, isKept);
    const auto isInner = [&](const Transition& t) {
      return isKept(t) && components.of[t.source] == components.of[t.target];
    };
    std::vector<std::int64_t> top(components.count, -1);
    std::vector<std::int64_t> evenTop(components.count, -1);
    for (const Transition& t : automaton.transitions()) {
      if (!isInner(t)) continue;
      const std::uint32_t c = components.of[t.source];
      top[c] = std::max<std::int64_t>(top[c], t.priority);
      if (isAccepting(t.priority)) evenTop[c] = std::max<std::int64_t>(evenTop[c], t.priority);
    }
    for (const Transition& t : automaton.transitions()) {
      if (isAccepting(t.priority) && t.priority == top[components.of[t.source]] && isInner(t))
        tops.push_back(&t);
    }
    undecided = false;
    for (State state = 0; state < automaton.size(); ++state) {
      const std::uint32_t c = components.of[state];
      ceiling[state] = top[c] == evenTop[c] ? -1 : evenTop[c];
      undecided = undecided || ceiling[state] >= 0;
    }
  }
  return tops;
}

}  // namespace

Components componentsOf(const Automaton& automaton) {
  return componentsThrough(automaton, [](const Transition&) { return true; });
}

Components componentsOf(const Automaton& automaton, Budget& budget) {
  Pacer pacer(budget);
  return componentsThrough(automaton, [&pacer](const Transition&) {
    pacer.step();
    return true;
  });
}

std::vector<bool> productiveStates(const Automaton& automaton, Budget& budget) {
  const Components components = componentsOf(automaton, budget);
  std::vector<bool> good(components.count);
  for (const Transition* top : acceptingTops(automaton, budget)) good[components.of[top->source]] = true;
  Pacer pacer(budget);
  for (const State state : components.members) {
    pacer.step();
    for (const Transition& t : automaton.from(state)) {
      if (good[components.of[t.target]]) good[components.of[state]] = true;
    }
  }
  std::vector<bool> productive(automaton.size());
  for (State state = 0; state < automaton.size(); ++state) productive[state] = good[components.of[state]];
  budget.poll();
  return productive;
}

Automaton trim(const Automaton& automaton, Budget& budget) {
  return reachablePart(automaton, productiveStates(automaton, budget));
}

bool isEmpty(const Automaton& automaton, Budget& budget) {
  const std::vector<bool> productive = productiveStates(automaton, budget);
  return std::ranges::none_of(automaton.initial(), [&](State state) { return productive[state]; });
}

std::optional<Lasso> acceptedLasso(const Automaton& automaton, Budget& budget) {
  const ShortestPaths stems(automaton, automaton.initial());
  const std::vector<const Transition*> tops = acceptingTops(automaton, budget);
  const auto nearest = std::ranges::min_element(tops, {}, [&](auto* t) { return stems.distance(t->source); });
  if (nearest == tops.end() || stems.distance((*nearest)->source) == noState) return std::nullopt;
  const Transition& top = **nearest;
  Lasso lasso{stems.wordTo(top.source),
              ShortestPaths(automaton, {top.target}, top.priority).wordTo(top.source)};
  lasso.loop.insert(lasso.loop.begin(), top.letter);
  // The same word, with as much of the stem as possible rolled into the loop.
  std::size_t rolled = 0;
  const std::size_t period = lasso.loop.size();
  for (; !lasso.stem.empty() && lasso.stem.back() == lasso.loop[period - 1 - rolled % period]; ++rolled) {
    lasso.stem.pop_back();
  }
  std::ranges::rotate(lasso.loop, lasso.loop.end() - static_cast<std::ptrdiff_t>(rolled % period));
  return lasso;
}

}  // namespace sadic
