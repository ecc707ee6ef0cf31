#include "core/automata/operations/folding.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

#include "core/automata/operations/cycles.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostFoldingSteps = 200'000;

/// For each transition of a quotient, the verdicts of the cycles through the transitions that it stands for.
struct CycleVerdicts {
  bool someAccept = false;
  bool someReject = false;
};

/// Looks for priorities with which a quotient by a congruence gives each word its old verdict. A transition
/// can take the top priority of its component when all the cycles that it stands in for agree.
class Recolouring {
 public:
  Recolouring(const Automaton& automaton, const StateBlocks& congruence)
      : quotient_(quotientBy(congruence, automaton)), original_(automaton) {
    images_.reserve(automaton.transitions().size());
    for (State state = 0; state < automaton.size(); ++state) {
      const auto first = quotient_.from(congruence[state]).data() - quotient_.transitions().data();
      for (std::size_t k = 0; k < automaton.from(state).size(); ++k) images_.push_back(first + k);
    }
  }

  std::optional<Automaton> result(Budget& budget) {
    std::vector<Transition> transitions = quotient_.transitions();
    CycleFinder finder(quotient_);
    TransitionSet open = finder.all();
    for (auto even = static_cast<Priority>(2 * transitions.size()); !open.empty(); even -= 2) {
      const std::vector<CycleVerdicts> verdicts = verdictsWithin(open, budget);
      const std::vector<TransitionSet> components = finder.cyclesIn(open, budget);
      for (const std::uint32_t index : open) transitions[index].priority = 0;
      open.clear();
      for (const TransitionSet& component : components) {
        const bool accepting =
            !std::ranges::all_of(component, [&](auto i) { return verdicts[i].someReject; });
        const std::size_t before = open.size();
        for (const std::uint32_t index : component) {
          transitions[index].priority = accepting ? even : even - 1;
          if (accepting ? verdicts[index].someReject : verdicts[index].someAccept) open.push_back(index);
        }
        if (open.size() - before == component.size()) return std::nullopt;
      }
      std::ranges::sort(open);
    }
    return Automaton(quotient_.alphabet(), quotient_.size(), quotient_.initial(), std::move(transitions));
  }

 private:
  std::vector<CycleVerdicts> verdictsWithin(const TransitionSet& open, Budget& budget) {
    std::vector<bool> isOpen(quotient_.transitions().size());
    for (const std::uint32_t index : open) isOpen[index] = true;
    TransitionSet preimage = original_.all();
    std::erase_if(preimage, [&](std::uint32_t index) { return !isOpen[images_[index]]; });
    const CycleForest forest = cycleForestOf(original_, preimage, budget);
    std::vector<CycleVerdicts> verdicts(isOpen.size());
    for (const std::uint32_t index : preimage) {
      if (forest.nodeOf[index] == CycleForest::none) continue;
      const auto [parent, accepting] = forest.nodes[forest.nodeOf[index]];
      if (accepting || parent != CycleForest::none) verdicts[images_[index]].someAccept = true;
      if (!accepting || parent != CycleForest::none) verdicts[images_[index]].someReject = true;
    }
    return verdicts;
  }

  Automaton quotient_;
  CycleFinder original_;
  std::vector<std::uint32_t> images_;
};

/// The finest congruence that joins two states with the same residual. Blocks are in order of first state.
StateBlocks congruenceJoining(State p, State q, const Automaton& automaton) {
  std::vector<State> leader(automaton.size());
  std::iota(leader.begin(), leader.end(), 0);
  const auto find = [&](State state) {
    while (leader[state] != state) state = leader[state] = leader[leader[state]];
    return state;
  };
  for (std::vector<std::pair<State, State>> pending{{p, q}}; !pending.empty();) {
    const State x = find(pending.back().first);
    const State y = find(pending.back().second);
    pending.pop_back();
    if (x == y) continue;
    leader[std::max(x, y)] = std::min(x, y);
    for (std::size_t k = 0; k < automaton.from(x).size(); ++k) {
      pending.emplace_back(automaton.from(x)[k].target, automaton.from(y)[k].target);
    }
  }
  StateBlocks blocks(automaton.size());
  State count = 0;
  for (State state = 0; state < automaton.size(); ++state) {
    blocks[state] = find(state) == state ? count++ : blocks[find(state)];
  }
  return blocks;
}

}  // namespace

Automaton folded(const Automaton& automaton, const StateBlocks& residuals, Budget& budget) {
  if (blockCount(residuals) == automaton.size()) return automaton;
  if (std::optional<Automaton> least = Recolouring(automaton, residuals).result(budget)) return *least;
  Automaton current = automaton;
  StateBlocks residualOf = residuals;
  std::size_t steps = 0;
  for (State q = 1; q < current.size() && steps < mostFoldingSteps; ++q) {
    for (State p = 0; p < q && q < current.size() && steps < mostFoldingSteps; ++p) {
      if (residualOf[p] != residualOf[q]) continue;
      steps += current.transitions().size();
      const StateBlocks blocks = congruenceJoining(p, q, current);
      std::optional<Automaton> smaller = Recolouring(current, blocks).result(budget);
      if (!smaller) continue;
      for (State state = 0; state < current.size(); ++state) residualOf[blocks[state]] = residualOf[state];
      current = std::move(*smaller);
      q = *std::max_element(blocks.begin(), blocks.begin() + q);
      break;
    }
  }
  return current;
}

}  // namespace sadic
