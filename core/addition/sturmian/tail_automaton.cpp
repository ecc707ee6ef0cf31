#include "core/addition/sturmian/tail_automaton.hpp"

#include <set>

#include "core/addition/sturmian/refinement.hpp"
#include "core/automata/congruence.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"

namespace sadic::addition::sturmian {

namespace {

using Promises = std::vector<const Promise*>;

/// The graph of the types, with those merged that neither `set` nor a promise can tell apart after any
/// prefix.
TypeGraph mergedTypes(TailSet set, const Promises& promises, const Tails& tails, Budget& budget) {
  std::set<TailSet> watched{set};
  for (const Promise* promise : promises) {
    watched.insert(promise->machine.sets.begin(), promise->machine.sets.end());
    watched.insert(promise->owed.begin(), promise->owed.end());
  }
  Interner<std::uint8_t> rows;
  std::vector<std::uint32_t> rowOf;
  std::vector<Type> before;
  std::vector<std::uint8_t> row;
  for (Type type = 0; type < tails.types(); ++type) {
    row.clear();
    for (const TailSet one : watched) row.push_back(tails.sets().contains(one, type) ? 1 : 0);
    rowOf.push_back(rows.intern(row).number);
    for (Symbol symbol = 0; symbol < tails.symbols(); ++symbol) before.push_back(tails.before(symbol, type));
  }
  const std::vector<std::uint32_t> blocks = coarsestCongruence(rowOf, before, budget);
  std::vector<Type> members;
  before.clear();
  for (Type type = 0; type < tails.types(); ++type) {
    if (blocks[type] < members.size()) continue;
    members.push_back(type);
    for (Symbol symbol = 0; symbol < tails.symbols(); ++symbol)
      before.push_back(blocks[tails.before(symbol, type)]);
  }
  return graphOfTypes(members, before, 0);
}

/// Accepts the paths of types that keep the promises. It watches one at a time, until the runs that were
/// owing at its start have succeeded.
class PromiseWatcher {
 public:
  PromiseWatcher(TailSet set, const Promises& promises, const Tails& tails, Budget& budget)
      : set_(set), promises_(promises), tails_(tails), graph_(mergedTypes(set, promises, tails, budget)) {
    for (State node = 0; node < graph_.size(); ++node) states_.intern(std::vector<State>{node, 0});
    for (State state = 0; state < states_.size(); ++state) {
      budget.explored("states of B", states_.size());
      const std::vector<State> now(states_[state].begin(), states_[state].end());
      for (const TypeGraph::Edge& edge : graph_.from(now[0])) addTransition(state, now, edge);
    }
  }

  /// From the types in the set, or from the others.
  Automaton automaton(bool inside, Budget& budget) const {
    std::vector<State> initial;
    for (State node = 0; node < graph_.size(); ++node) {
      if (tails_.sets().contains(set_, graph_.types[node]) == inside) initial.push_back(node);
    }
    return reduce({Alphabet::numbered(tails_.symbols()), states_.size(), std::move(initial), transitions_},
                  budget);
  }

 private:
  /// A state is a node, the number of a promise, and the runs that are waited for.
  void addTransition(State source, const std::vector<State>& now, const TypeGraph::Edge& edge) {
    const Type type = graph_.types[edge.target];
    std::set<State> waiting;
    State turn = now[1];
    for (const State run : std::span(now).subspan(2)) {
      const TailMachine& machine = promises_[turn]->machine;
      const State next = machine.next(run, edge.symbol);
      if (next != noState && !tails_.sets().contains(machine.sets[next], type)) waiting.insert(next);
    }
    bool accepts = false;
    while (waiting.empty() && endsQuotient(edge.symbol) && !accepts) {
      accepts = ++turn >= promises_.size();
      if (accepts) turn = 0;
      for (State run = 0; !promises_.empty() && run < promises_[turn]->owed.size(); ++run) {
        const Promise& promise = *promises_[turn];
        if (tails_.sets().contains(promise.owed[run], type) &&
            !tails_.sets().contains(promise.machine.sets[run], type)) {
          waiting.insert(run);
        }
      }
    }
    std::vector<State> next{edge.target, turn};
    next.insert(next.end(), waiting.begin(), waiting.end());
    transitions_.push_back({source, edge.symbol, states_.intern(next).number, accepts ? 2U : 1U});
  }

  TailSet set_;
  const Promises& promises_;
  const Tails& tails_;
  TypeGraph graph_;
  Interner<State> states_;
  std::vector<Transition> transitions_;
};

}  // namespace

TailAutomata automataFor(TailSet set, const Tails& tails, Budget& budget) {
  const auto sidesWith = [&](const Promises& promises) {
    const PromiseWatcher watcher(set, promises, tails, budget);
    return TailAutomata{watcher.automaton(true, budget), watcher.automaton(false, budget)};
  };
  // With fewer promises both sides can only grow, so they are exact as long as they do not meet.
  const auto areExact = [&](const TailAutomata& sides) {
    return isEmpty(intersect(sides.inside, sides.outside, budget), budget);
  };
  const std::vector<Promise>& all = tails.promises();
  Promises needed;
  TailAutomata sides = sidesWith(needed);
  while (needed.size() < all.size() && !areExact(sides)) {
    needed.push_back(&all[all.size() - 1 - needed.size()]);
    sides = sidesWith(needed);
  }
  for (std::size_t at = needed.size(); at-- > 1;) {
    Promises fewer = needed;
    fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(at) - 1);
    TailAutomata smaller = sidesWith(fewer);
    if (!areExact(smaller)) continue;
    needed = std::move(fewer);
    sides = std::move(smaller);
  }
  return sides;
}

}  // namespace sadic::addition::sturmian
