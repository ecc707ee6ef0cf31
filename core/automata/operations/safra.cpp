#include "core/automata/operations/safra.hpp"

#include <algorithm>
#include <tuple>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/simulation.hpp"
#include "core/base/interner.hpp"

namespace sadic {
namespace {

using SafraNode = std::uint32_t;

/// Nodes are numbered by age. Node 0 is a root that never accepts; a run starts again from it whenever it
/// changes component. All runs in components with only accepting transitions share one leaf, the
/// breakpoint, which new ones cannot join before it has died.
struct SafraTree {
  struct Member {
    State state;
    SafraNode node;  ///< The deepest that holds it.
  };
  std::vector<SafraNode> parents{0};
  SafraNode breakpoint = 0;  ///< 0 if there is none.
  std::vector<Member> members;

  std::vector<std::uint32_t> key() const {
    std::vector<std::uint32_t> key{breakpoint, static_cast<std::uint32_t>(parents.size())};
    key.reserve(2 + parents.size() + 2 * members.size());
    key.insert(key.end(), parents.begin(), parents.end());
    for (const Member member : members) key.insert(key.end(), {member.state, member.node});
    return key;
  }

  static SafraTree fromKey(std::span<const std::uint32_t> key) {
    SafraTree tree{{key.begin() + 2, key.begin() + 2 + key[1]}, key[0], {}};
    for (std::size_t i = 2 + key[1]; i < key.size(); i += 2) tree.members.push_back({key[i], key[i + 1]});
    return tree;
  }
};

class SafraSteps {
 public:
  SafraSteps(const Automaton& buchi, Budget& budget)
      : buchi_(buchi),
        components_(componentsOf(buchi)),
        simulation_(Simulation::of(buchi, budget)),
        rejectsSomewhere_(components_.count),
        hasCycle_(components_.count) {
    std::vector<std::size_t> acceptingLoops(buchi.size());
    for (const Transition& t : buchi.transitions()) {
      const std::uint32_t component = components_.of[t.source];
      if (component != components_.of[t.target]) continue;
      hasCycle_[component] = true;
      if (!isAccepting(t.priority)) {
        rejectsSomewhere_[component] = true;
      } else if (t.source == t.target && ++acceptingLoops[t.source] == buchi.alphabet().size()) {
        universal_ = t.source;
      }
    }
  }

  SafraTree initial() const {
    SafraTree tree;
    for (const State state : buchi_.initial()) tree.members.push_back({state, 0});
    return tree;
  }

  /// Gives node i of k a youngest child, k + i, and ranks all nodes: children before their parent, and the
  /// older first. A state that several runs reach stays in the node of least rank.
  void startFrom(SafraTree tree) {
    tree_ = std::move(tree);
    oldNodes_ = static_cast<SafraNode>(tree_.parents.size());
    for (SafraNode node = 0; node < oldNodes_; ++node) tree_.parents.push_back(node);
    std::vector<std::uint32_t> sizes(tree_.parents.size(), 1);
    for (SafraNode node = 2 * oldNodes_; --node > 0;) sizes[tree_.parents[node]] += sizes[node];
    std::vector<std::uint32_t> nextRank(sizes.size());
    ranks_.assign(sizes.size(), sizes[0] - 1);
    for (SafraNode node = 1; node < sizes.size(); ++node) {
      nextRank[node] = nextRank[tree_.parents[node]];
      nextRank[tree_.parents[node]] += sizes[node];
      ranks_[node] = nextRank[node] + sizes[node] - 1;
    }
  }

  std::pair<SafraTree, Priority> after(Letter letter, Budget& budget) const {
    SafraTree next{.members = withoutSimulated(moved(letter), budget)};
    const Priority priority = tidy(next);
    if (next.breakpoint == 0) startBreakpoint(next);
    return {std::move(next), priority};
  }

 private:
  using Member = SafraTree::Member;

  bool alwaysAccepts(State state) const {
    return state == universal_ ||
           (hasCycle_[components_.of[state]] && !rejectsSomewhere_[components_.of[state]]);
  }

  std::vector<Member> moved(Letter letter) const {
    std::vector<Member> members;
    for (const Member member : tree_.members) {
      for (const Transition& t : buchi_.from(member.state, letter)) {
        if (t.target == universal_ && t.source == universal_) return {member};
        const bool stays = components_.of[t.source] == components_.of[t.target];
        const bool spawns = isAccepting(t.priority) && !alwaysAccepts(t.source);
        members.push_back({t.target, stays ? member.node + (spawns ? oldNodes_ : 0) : 0});
      }
    }
    std::ranges::sort(members, {}, [&](Member m) { return std::pair(m.state, ranks_[m.node]); });
    const auto repeats = std::ranges::unique(members, {}, &Member::state);
    members.erase(repeats.begin(), repeats.end());
    if (std::ranges::count(members, universal_, &Member::state) > 0) return {{universal_, 0}};
    return members;
  }

  /// A run may hand over to a state that simulates its own, if that takes it to a later component or to no
  /// worse a rank: it can do the first finitely often, and the second is what merging does anyway.
  std::vector<Member> withoutSimulated(std::vector<Member> members, Budget& budget) const {
    if (!simulation_) return members;
    const auto standing = [&](Member m) { return std::pair(components_.of[m.state], ranks_[m.node]); };
    const auto covers = [&](Member p, Member q) {
      return simulation_->simulates(p.state, q.state) && standing(p) <= standing(q);
    };
    std::vector<Member> kept;
    for (const Member q : members) {
      const auto replaces = [&](Member p) { return covers(p, q) && (p.state < q.state || !covers(q, p)); };
      if (std::ranges::none_of(members, replaces)) kept.push_back(q);
    }
    budget.poll();
    return kept;
  }

  /// Removes empty nodes, and the descendants of each node that has no state of its own. The oldest node to
  /// which either happens decides the priority.
  Priority tidy(SafraTree& next) const {
    const std::vector<SafraNode>& parents = tree_.parents;
    std::vector<bool> owns(parents.size());
    for (const Member member : next.members) owns[member.node] = true;
    std::vector<bool> alive = owns;
    for (SafraNode node = 2 * oldNodes_; --node > 0;) {
      if (alive[node]) alive[parents[node]] = true;
    }
    Priority priority = 1;
    std::vector<SafraNode> numbers(parents.size());
    std::vector<bool> absorbs(parents.size());
    for (SafraNode node = 1; node < parents.size(); ++node) {
      if (absorbs[parents[node]]) {
        absorbs[node] = true;
        numbers[node] = numbers[parents[node]];
        continue;
      }
      absorbs[node] = alive[node] && (!owns[node] || node == tree_.breakpoint);
      if (node < oldNodes_ && (absorbs[node] || !alive[node])) {
        priority = std::max<Priority>(priority, 2 * (buchi_.size() + 1 - node) + (alive[node] ? 0 : 1));
      }
      if (!alive[node]) continue;
      numbers[node] = static_cast<SafraNode>(next.parents.size());
      next.parents.push_back(numbers[parents[node]]);
    }
    for (Member& member : next.members) member.node = numbers[member.node];
    next.breakpoint = numbers[tree_.breakpoint];
    return priority;
  }

  void startBreakpoint(SafraTree& tree) const {
    for (Member& member : tree.members) {
      if (alwaysAccepts(member.state))
        member.node = tree.breakpoint = static_cast<SafraNode>(tree.parents.size());
    }
    if (tree.breakpoint != 0) tree.parents.push_back(0);
  }

  const Automaton& buchi_;
  Components components_;
  std::optional<Simulation> simulation_;
  std::vector<bool> rejectsSomewhere_;
  std::vector<bool> hasCycle_;
  State universal_ = noState;

  SafraTree tree_;
  SafraNode oldNodes_ = 0;
  std::vector<std::uint32_t> ranks_;
};

}  // namespace

std::optional<Automaton> safraAutomatonOf(const Automaton& buchi, std::size_t mostStates, Budget& budget) {
  SafraSteps steps(buchi, budget);
  Interner<> trees;
  trees.intern(steps.initial().key());
  std::vector<Transition> transitions;
  for (State source = 0; source < trees.size(); ++source) {
    if (trees.size() > mostStates) return std::nullopt;
    budget.explored("states of the deterministic automaton", trees.size());
    steps.startFrom(SafraTree::fromKey(trees[source]));
    for (Letter letter = 0; letter < buchi.alphabet().size(); ++letter) {
      const auto [next, priority] = steps.after(letter, budget);
      if (!next.members.empty())
        transitions.push_back({source, letter, trees.intern(next.key()).number, priority});
    }
  }
  return Automaton(buchi.alphabet(), trees.size(), {0}, std::move(transitions));
}

}  // namespace sadic
