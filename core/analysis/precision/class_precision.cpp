#include "core/analysis/precision/class_precision.hpp"

#include <algorithm>
#include <limits>
#include <span>

#include "core/automata/components.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

/// A set of indices i of L_i and R_i, as bits.
using IndexSet = std::uint64_t;

/// The components of the machine, each with its states.
class Condensation {
 public:
  explicit Condensation(const VerdictAutomaton& machine)
      : components_(componentsOf(
            machine.size(), [degree = machine.set.size()](State) { return degree; },
            [&machine, degree = machine.set.size()](State q, Letter s) {
              return machine.targets[q * degree + s];
            })),
        starts_(components_.count + 1) {
    for (std::uint32_t i = 0; i < components_.members.size(); ++i) {
      starts_[components_.of[components_.members[i]] + 1] = i + 1;
    }
  }

  std::uint32_t size() const { return components_.count; }
  /// Edges lead to smaller numbers.
  std::uint32_t of(State state) const { return components_.of[state]; }
  std::span<const State> states(std::uint32_t component) const {
    return std::span(components_.members)
        .subspan(starts_[component], starts_[component + 1] - starts_[component]);
  }

 private:
  Components components_;
  std::vector<std::uint32_t> starts_;
};

/// The words that start with a are directed by the sequences whose first L is L_a.
std::vector<Outcome> outcomesByFirstLetter(const VerdictAutomaton& machine, const Condensation& graph,
                                           Budget& budget) {
  const std::size_t letters = machine.set.alphabet.size();
  const std::size_t degree = machine.set.size();
  std::vector<Outcome> outcomes(machine.size() * letters);
  for (std::uint32_t component = 0; component < graph.size(); ++component) {
    const std::span<const State> states = graph.states(component);
    for (bool again = true; again;) {
      if (component % 4096 == 0 || states.size() > 64) budget.poll();
      again = false;
      for (const State q : states) {
        const State* targets = &machine.targets[q * degree];
        for (std::size_t a = 0; a < letters; ++a) {
          auto seen = static_cast<std::uint8_t>(machine.outcomes[targets[a]]);
          for (std::size_t s = letters; s < degree; ++s) {
            seen |= static_cast<std::uint8_t>(outcomes[targets[s] * letters + a]);
          }
          again |= Outcome{seen} != outcomes[q * letters + a] && states.size() > 1;
          outcomes[q * letters + a] = Outcome{seen};
        }
      }
    }
  }
  return outcomes;
}

/// The most blocks with every index that the paths from a component hold, counted from their far end, and the
/// sets of indices that such paths have left over. A path with fewer blocks can at best catch up.
class BlockCounts {
 public:
  BlockCounts(std::size_t components, std::size_t letters)
      : all_(~IndexSet{0} >> (std::numeric_limits<IndexSet>::digits - letters)), best_(components) {}

  std::size_t count(std::uint32_t component) const { return best_[component].count; }

  /// Takes in the paths that start with an edge to `target`, if that was given to `finish`.
  void addEdge(IndexSet index, std::uint32_t target) {
    const Best& best = best_[target];
    if (best.first == best.last || best.count + 1 < count_) return;
    for (std::uint32_t at = best.first; at < best.last; ++at) add(best.count, leftovers_[at] | index, 0);
  }

  /// The paths may first go round the component, and see its `inner` indices as often as they like.
  void finish(std::uint32_t component, IndexSet inner) {
    const std::uint32_t count = count_;
    for (std::size_t i = 0; inner != 0 && i < gathered_.size() && count_ == count; ++i) {
      add(count, gathered_[i] | inner, inner);
    }
    const auto first = static_cast<std::uint32_t>(leftovers_.size());
    for (const IndexSet seen : gathered_) leftovers_.push_back(seen);
    best_[component] = {count_, first, static_cast<std::uint32_t>(leftovers_.size())};
    count_ = 0;
    gathered_.assign(1, 0);
  }

 private:
  struct Best {
    std::uint32_t count = 0;
    std::uint32_t first = 0;
    std::uint32_t last = 0;
  };

  void add(std::uint32_t count, IndexSet seen, IndexSet afterBlock) {
    if (seen == all_) {
      ++count;
      seen = afterBlock;
    }
    if (count < count_) return;
    if (count > count_) gathered_.clear();
    count_ = count;
    for (IndexSet& known : gathered_) {
      if ((known | seen) != known && (known | seen) != seen) continue;
      known |= seen;
      return;
    }
    gathered_.push_back(seen);
  }

  IndexSet all_;
  std::vector<Best> best_;
  std::vector<IndexSet> leftovers_;
  std::uint32_t count_ = 0;
  std::vector<IndexSet> gathered_{0};
};

/// Calls `visit(index, target component)` for each edge from a component.
template <class Visit>
void forEachIndexedEdge(const VerdictAutomaton& machine, const Condensation& graph, std::uint32_t component,
                        std::size_t letters, Visit visit) {
  const std::size_t degree = machine.set.size();
  for (const State q : graph.states(component)) {
    for (std::size_t s = 0; s < degree; ++s) {
      visit(s < letters ? s : s - letters, graph.of(machine.targets[q * degree + s]));
    }
  }
}

std::size_t partialQuotientsNeeded(const VerdictAutomaton& machine, const Condensation& graph,
                                   Budget& budget) {
  const std::size_t letters = machine.set.alphabet.size();
  if (letters > std::numeric_limits<IndexSet>::digits) {
    throw LimitReached("partial quotients are counted for at most 64 letters");
  }
  const std::vector<Outcome> outcomes = outcomesByFirstLetter(machine, graph, budget);
  const auto isOpenGivenLetter = [&](State q) {
    return std::ranges::count(std::span(outcomes).subspan(q * letters, letters), Outcome::Some) > 0;
  };
  BlockCounts counts(graph.size(), letters);
  for (std::uint32_t component = 0; component < graph.size(); ++component) {
    if (component % 1024 == 0) budget.poll();
    // What leads to such a state is one too, so one state speaks for its component.
    if (!isOpenGivenLetter(graph.states(component).front())) continue;
    IndexSet inner = 0;
    forEachIndexedEdge(machine, graph, component, letters, [&](std::size_t index, std::uint32_t target) {
      if (target == component) inner |= IndexSet{1} << index;
      counts.addEdge(IndexSet{1} << index, target);
    });
    counts.finish(component, inner);
  }
  return counts.count(graph.of(0)) + 1;
}

/// A quotient is known once the index changes, and the index before the first is 0. So after c changes
/// the last index is c mod 2, and the path with most changes is ahead of all others.
std::size_t slopeDigitsNeeded(const VerdictAutomaton& machine, const Condensation& graph) {
  std::vector<std::size_t> changes(graph.size());
  const auto after = [](std::size_t count, std::size_t index) { return count + (count + index) % 2; };
  std::size_t most = 0;
  for (std::uint32_t component = graph.size(); component-- > 0;) {
    if (!machine.isOpen(graph.states(component).front())) continue;
    std::size_t& count = changes[component];
    forEachIndexedEdge(machine, graph, component, 2, [&](std::size_t index, std::uint32_t target) {
      if (target == component) count = after(count, index);
    });
    most = std::max(most, count);
    forEachIndexedEdge(machine, graph, component, 2, [&](std::size_t index, std::uint32_t target) {
      if (target != component) changes[target] = std::max(changes[target], after(count, index));
    });
  }
  return most + 1;
}

}  // namespace

std::vector<Outcome> outcomesByFirstLetter(const VerdictAutomaton& machine, Budget& budget) {
  return outcomesByFirstLetter(machine, Condensation(machine), budget);
}

ClassPrecision precisionOf(const VerdictAutomaton& machine, Budget& budget) {
  const bool isCharacteristic = machine.set.wordClass == WordClass::Characteristic;
  ClassPrecision precision;
  if (isCharacteristic) precision.slopeDigits = 0;
  if (!machine.isOpen(0)) return precision;
  const Condensation graph(machine);
  precision.partialQuotients = partialQuotientsNeeded(machine, graph, budget);
  if (isCharacteristic) precision.slopeDigits = slopeDigitsNeeded(machine, graph);
  return precision;
}

}  // namespace sadic
