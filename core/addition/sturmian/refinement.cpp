#include "core/addition/sturmian/refinement.hpp"

#include <numeric>
#include <utility>

#include "core/automata/components.hpp"

namespace sadic::addition::sturmian {

namespace {

/// The components of the machine in which a quotient ends, and whose runs have neither all succeeded nor all
/// failed.
std::vector<std::vector<State>> lastingComponents(const TailMachine& machine, Budget& budget) {
  TypeGraph graph;
  for (State state = 0; state < machine.size(); ++state) {
    for (Symbol symbol = 0; symbol < machine.symbols && machine.sets[state] != allTails; ++symbol) {
      graph.edges.push_back({symbol, machine.next(state, symbol)});
    }
    graph.addNode(0);
  }
  std::vector<std::vector<State>> components;
  for (Circuit& circuit : circuitsOf(graph, budget)) components.push_back(std::move(circuit.origins));
  return components;
}

class Refiner {
 public:
  Refiner(const Tails& tails, const TailMachine& machine, Budget& budget)
      : tails_(tails),
        machine_(machine),
        budget_(budget),
        components_(lastingComponents(machine, budget)),
        delays_(components_.size()),
        states_(machine.size()) {
    std::iota(states_.begin(), states_.end(), 0);
    budget.reserve(tails.types() * machine.size() / 4);
    goals_.assign(tails.types(), noBits(machine.size()));
    for (State state = 0; state < machine.size(); ++state) {
      if (machine.sets[state] == noTails) continue;
      for (Type type = 0; type < tails.types(); ++type) {
        if (tails.sets().contains(machine.sets[state], type)) setBit(goals_[type].data(), state);
      }
    }
  }

  Refinement run() && {
    for (const Circuit& circuit : circuitsOf(tails_.graph(), budget_)) addTailOf(circuit.graph);
    // No edge leads from a later batch of parts to an earlier one, so each has its own circuits.
    for (std::size_t first = 0; first < finer_.parents.size();) {
      putSymbolsInFront(first);
      const std::vector<Circuit> circuits =
          circuitsOf(graphOfTypes(finer_.parents, finer_.before, first), budget_);
      const std::size_t batch = std::exchange(first, finer_.parents.size());
      for (const Circuit& circuit : circuits) {
        for (std::size_t component = 0; component < components_.size(); ++component) {
          for (const Circuit& waiting :
               circuitsOf(waitingRuns(circuit, batch, components_[component]), budget_)) {
            if (addTailOf(waiting.graph)) delays_[component] = true;
          }
        }
      }
    }
    for (std::size_t component = 0; component < components_.size(); ++component) {
      if (delays_[component]) finer_.delays.push_back(components_[component]);
    }
    return std::move(finer_);
  }

 private:
  Type partOf(const Bits& row) {
    const auto [part, isNew] = finer_.rows.intern(row);
    if (isNew) finer_.parents.push_back(static_cast<Type>(row.front()));
    return part;
  }

  /// False if no tail stays in the circuit.
  bool addTailOf(const TypeGraph& circuit) {
    if (!tails_.trueLoopIn(circuit, budget_)) return false;
    const std::vector<bool> succeeded = Walk(circuit, tails_.sets(), budget_).settle(machine_, states_);
    Bits row = noBits(64 + machine_.size());
    row.front() = circuit.types.front();
    for (const State state : states_) {
      if (succeeded[state]) setBit(row.data(), 64 + state);
    }
    partOf(row);
    return true;
  }

  void putSymbolsInFront(std::size_t first) {
    Bits row = noBits(64 + machine_.size());
    std::vector<std::uint8_t> later(machine_.size());
    for (auto part = static_cast<Type>(first); part < finer_.parents.size(); ++part) {
      budget_.explored("types of tails", finer_.parents.size());
      for (const State state : states_) later[state] = finer_.succeeds(part, state) ? 1 : 0;
      for (Symbol symbol = 0; symbol < machine_.symbols; ++symbol) {
        const Type parent = tails_.before(symbol, finer_.parents[part]);
        row.front() = parent;
        std::ranges::copy(goals_[parent], row.begin() + 1);
        for (const State state : states_) {
          row[1 + state / 64] |= std::uint64_t{later[machine_.next(state, symbol)]} << state % 64;
        }
        finer_.before.push_back(partOf(row));
      }
    }
  }

  /// The product of a circuit of parts with some states, where success is claimed but has not come.
  TypeGraph waitingRuns(const Circuit& circuit, std::size_t batch, const std::vector<State>& states) const {
    const std::size_t nodes = circuit.graph.size();
    std::vector<std::uint32_t> numbers(states.size() * nodes, noState);
    std::uint32_t count = 0;
    for (std::size_t at = 0; at < numbers.size(); ++at) {
      const State state = states[at / nodes];
      const auto part = static_cast<Type>(batch + circuit.origins[at % nodes]);
      if (finer_.succeeds(part, state) && !hasBit(goals_[finer_.parents[part]].data(), state))
        numbers[at] = count++;
    }
    TypeGraph product;
    for (std::size_t at = 0; at < numbers.size(); ++at) {
      if (numbers[at] == noState) continue;
      for (const TypeGraph::Edge& edge : circuit.graph.from(static_cast<std::uint32_t>(at % nodes))) {
        const State next = machine_.next(states[at / nodes], edge.symbol);
        const auto found = std::ranges::lower_bound(states, next);
        if (found == states.end() || *found != next) continue;
        const std::uint32_t target =
            numbers[static_cast<std::size_t>(found - states.begin()) * nodes + edge.target];
        if (target != noState) product.edges.push_back({edge.symbol, target});
      }
      product.addNode(circuit.graph.types[at % nodes]);
    }
    return product;
  }

  const Tails& tails_;
  const TailMachine& machine_;
  Budget& budget_;
  std::vector<std::vector<State>> components_;
  std::vector<bool> delays_;
  std::vector<State> states_;
  std::vector<Bits> goals_;  ///< For each old type, the states whose set holds it.
  Refinement finer_;
};

}  // namespace

Refinement refine(const Tails& tails, const TailMachine& machine, Budget& budget) {
  return Refiner(tails, machine, budget).run();
}

TypeGraph graphOfTypes(const std::vector<Type>& types, const std::vector<Type>& before, std::size_t first) {
  const std::size_t symbols = before.size() / types.size();
  TypeGraph graph;
  graph.types.assign(types.begin() + static_cast<std::ptrdiff_t>(first), types.end());
  graph.starts.assign(graph.size() + 1, 0);
  for (std::size_t at = first * symbols; at < before.size(); ++at) {
    if (before[at] >= first) ++graph.starts[before[at] - first];
  }
  std::partial_sum(graph.starts.begin(), graph.starts.end(), graph.starts.begin());
  graph.edges.resize(graph.starts.back());
  for (std::size_t at = before.size(); at-- > first * symbols;) {
    if (before[at] < first) continue;
    graph.edges[--graph.starts[before[at] - first]] = {static_cast<Symbol>(at % symbols),
                                                       static_cast<std::uint32_t>(at / symbols - first)};
  }
  return graph;
}

}  // namespace sadic::addition::sturmian
