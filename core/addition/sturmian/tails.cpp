#include "core/addition/sturmian/tails.hpp"

#include <numeric>
#include <set>
#include <stdexcept>
#include <tuple>
#include <utility>

#include "core/addition/sturmian/refinement.hpp"

namespace sadic::addition::sturmian {

namespace {

std::vector<State> statesOwing(const Promise& promise, const TailSets& sets, Type type) {
  std::vector<State> states;
  for (State state = 0; state < promise.owed.size(); ++state) {
    if (sets.contains(promise.owed[state], type)) states.push_back(state);
  }
  return states;
}

}  // namespace

bool Tails::keepsPromises(const Symbols& loop, Type type) const {
  std::vector<Type> types(loop.size());
  for (std::size_t at = loop.size(); at-- > 0;) type = types[at] = before(loop[at], type);
  for (const Promise& promise : promises_) {
    const TailMachine& machine = promise.machine;
    for (State state : statesOwing(promise, sets_, type)) {
      for (std::size_t step = 0; state != noState; ++step) {
        if (step > machine.size() * loop.size()) return false;
        if (sets_.contains(machine.sets[state], types[step % loop.size()])) break;
        state = machine.next(state, loop[step % loop.size()]);
      }
    }
  }
  return true;
}

Type Tails::typeOf(const Tail& tail) const {
  const auto prefixed = [this](const Symbols& word, Type type) {
    for (std::size_t at = word.size(); at-- > 0;) type = before(word[at], type);
    return type;
  };
  for (Type type = 0; type < types(); ++type) {
    if (prefixed(tail.loop, type) == type && keepsPromises(tail.loop, type)) return prefixed(tail.stem, type);
  }
  throw std::logic_error("a tail has no type");
}

TypeGraph Tails::graph() const {
  std::vector<Type> identity(types());
  std::iota(identity.begin(), identity.end(), 0);
  return graphOfTypes(identity, before_, 0);
}

std::optional<Symbols> Tails::trueLoopIn(const TypeGraph& circuit, Budget& budget) const {
  Walk walk(circuit, sets_, budget);
  for (const Promise& promise : promises_) {
    const std::vector<State> owing = statesOwing(promise, sets_, circuit.types.front());
    if (owing.empty()) continue;
    const std::vector<bool> kept = walk.settle(promise.machine, owing);
    if (std::find(kept.begin(), kept.end(), false) != kept.end()) return std::nullopt;
  }
  return walk.closed();
}

std::optional<Tail> Tails::endingIn(const std::vector<Symbols>& loops, TailSet set) const {
  struct Found {
    Type type;
    Symbol symbol;
    std::size_t rest;  ///< The place in the queue of the tail without that symbol.
  };
  std::vector<Found> queue;
  std::vector<bool> seen(types());
  queue.reserve(loops.size() + types());
  for (const Symbols& loop : loops) queue.push_back({typeOf({Symbols{}, loop}), 0, 0});
  for (std::size_t at = 0; at < queue.size(); ++at) {
    if (sets_.contains(set, queue[at].type)) {
      Symbols stem;
      for (; at >= loops.size(); at = queue[at].rest) stem.push_back(queue[at].symbol);
      return Tail{std::move(stem), loops[at]};
    }
    for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
      const Type longer = before(symbol, queue[at].type);
      if (!seen[longer]) queue.push_back({longer, symbol, at});
      seen[longer] = true;
    }
  }
  return std::nullopt;
}

Tail Tails::exampleOf(TailSet set, Budget& budget) const {
  // Short loops read best, so they are tried first.
  constexpr std::size_t longestTried = 3;
  std::vector<Symbols> loops;
  for (Symbol symbol = highestBit; symbol < symbols_; symbol += slopeSymbols) loops.push_back({symbol});
  while (loops.front().size() <= longestTried) {
    budget.poll();
    if (std::optional<Tail> tail = endingIn(loops, set)) return std::move(*tail);
    for (const Symbols& shorter : std::exchange(loops, {})) {
      for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
        Symbols& loop = loops.emplace_back(shorter);
        loop.insert(loop.begin(), symbol);
      }
    }
  }
  loops.clear();
  for (const Circuit& circuit : circuitsOf(graph(), budget)) {
    if (std::optional<Symbols> loop = trueLoopIn(circuit.graph, budget)) loops.push_back(std::move(*loop));
  }
  std::optional<Tail> tail = endingIn(loops, set);
  if (!tail) throw std::logic_error("a set of tails has no example");
  return std::move(*tail);
}

bool Tails::isClosed(const TailMachine& machine) const {
  std::set<std::tuple<TailSet, Symbol, TailSet>> checked;
  for (State state = 0; state < machine.size(); ++state) {
    for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
      const TailSet here = machine.sets[state];
      const TailSet there = machine.sets[machine.next(state, symbol)];
      if (here == allTails || there == noTails || !checked.emplace(here, symbol, there).second) continue;
      for (Type type = 0; type < types(); ++type) {
        if (sets_.contains(there, type) && !sets_.contains(here, before(symbol, type))) return false;
      }
    }
  }
  return true;
}

std::vector<TailSet> Tails::eventually(const TailMachine& machine, Budget& budget) {
  if (isClosed(machine)) return machine.sets;
  const Refinement finer = refine(*this, machine, budget);

  // The first part of each type keeps its number, so that the old sets only grow longer.
  std::vector<Type> numbers;
  std::vector<Type> parents;
  std::vector<bool> taken(types());
  numbers.reserve(finer.parents.size());
  for (const Type parent : finer.parents) {
    numbers.push_back(taken[parent] ? static_cast<Type>(types() + parents.size()) : parent);
    if (taken[parent]) parents.push_back(parent);
    taken[parent] = true;
  }
  sets_.split(parents);
  before_.resize(finer.before.size());
  for (std::size_t at = 0; at < finer.before.size(); ++at) {
    before_[numbers[at / symbols_] * symbols_ + at % symbols_] = numbers[finer.before[at]];
  }

  std::vector<TailSet> result;
  result.reserve(machine.size());
  for (State state = 0; state < machine.size(); ++state) {
    Bits members = noBits(types());
    for (Type type = 0; type < types(); ++type) {
      if (finer.succeeds(type, state)) setBit(members.data(), numbers[type]);
    }
    result.push_back(sets_.numberOf(members));
  }
  for (const std::vector<State>& states : finer.delays) {
    Promise promise{TailMachine{symbols_, {}, {}}, {}};
    for (const State state : states) {
      for (Symbol symbol = 0; symbol < symbols_; ++symbol) {
        const auto next = std::ranges::find(states, machine.next(state, symbol));
        promise.machine.targets.push_back(next == states.end() ? noState
                                                               : static_cast<State>(next - states.begin()));
      }
      promise.machine.sets.push_back(machine.sets[state]);
      promise.owed.push_back(result[state]);
    }
    promises_.push_back(std::move(promise));
  }
  return result;
}

}  // namespace sadic::addition::sturmian
