#include "core/formats/import/lowering.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <unordered_map>
#include <utility>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/import/zielonka_tree.hpp"
#include "core/formats/limits.hpp"

namespace sadic {
namespace {

using MarkedEdge = MarkedAutomaton::Arc;

void checkTransitionCount(const MarkedAutomaton& automaton) {
  std::size_t count = 0;
  for (const MarkedEdge& edge : automaton.edges) count += automaton.letters.ofLabel[edge.label].size();
  if (count > fileLimits::transitions) {
    throw InputError("the edges stand for more than the limit of " +
                     counted(fileLimits::transitions, "transition"));
  }
}

MarksOn formOfMarks(const MarkedAutomaton& automaton) {
  const auto isMarked = [](const auto& part) { return part.marking != MarkedAutomaton::unmarked; };
  if (std::ranges::any_of(automaton.edges, isMarked)) return MarksOn::Edges;
  return automaton.calledEdgeBased && std::ranges::none_of(automaton.states, isMarked) ? MarksOn::Edges
                                                                                       : MarksOn::States;
}

/// Linear, and keeps the order of each state's edges.
void groupEdgesBySource(MarkedAutomaton& automaton) {
  if (std::ranges::is_sorted(automaton.edges, {}, &MarkedEdge::from)) return;
  std::vector<std::size_t> next(automaton.states.size() + 1);
  for (const MarkedEdge& edge : automaton.edges) ++next[edge.from + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<MarkedEdge> grouped(automaton.edges.size());
  for (const MarkedEdge& edge : automaton.edges) grouped[next[edge.from]++] = edge;
  automaton.edges = std::move(grouped);
}

/// Adds edges to a diagram, source by source, and joins those with the same ends and mark.
class EdgeJoiner {
 public:
  EdgeJoiner(Diagram& diagram, const MarkedAutomaton& automaton)
      : diagram_(diagram), letters_(automaton.letters) {
    diagram.edges.reserve(automaton.edges.size());
  }

  void add(State source, State target, std::uint32_t label, Priority mark) {
    if (diagram_.marksOn == MarksOn::States) mark = 0;
    const std::size_t number = numberOf(source, target, mark);
    if (number == diagram_.edges.size())
      return diagram_.edges.push_back({source, target, letters_.ofLabel[label], mark});
    std::vector<Letter>& letters = diagram_.edges[number].letters;
    letters.insert(letters.end(), letters_.ofLabel[label].begin(), letters_.ofLabel[label].end());
  }

  void finish() {
    for (DiagramEdge& edge : diagram_.edges) {
      if (edge.letters.size() < 2) continue;
      std::ranges::sort(edge.letters);
      edge.letters.erase(std::unique(edge.letters.begin(), edge.letters.end()), edge.letters.end());
    }
  }

 private:
  /// That of the edge to join, or of the next new one.
  std::size_t numberOf(State source, State target, Priority mark) {
    if (target >= firstEdges_.size()) firstEdges_.resize(diagram_.states.size());
    FirstEdge& first = firstEdges_[target];
    if (first.source != source) first = {source, mark, diagram_.edges.size()};
    if (first.mark == mark) return first.number;
    return laterEdges_.try_emplace({source, target, mark}, diagram_.edges.size()).first->second;
  }

  struct FirstEdge {
    State source = noState;
    Priority mark = 0;
    std::size_t number = 0;
  };

  Diagram& diagram_;
  const LetterSets& letters_;
  std::vector<FirstEdge> firstEdges_;  ///< From the current source to each target.
  std::map<std::array<std::uint32_t, 3>, std::size_t> laterEdges_;  ///< Those with other marks.
};

/// For each marking, the place from the end of the list of the entry that decides it, or 0 for none.
std::vector<std::size_t> ranksOfMarkings(const MarkedAutomaton& automaton, const DecisionList& list) {
  std::unordered_map<std::uint32_t, std::size_t> rankOfSet;
  for (std::size_t i = 0; i < list.entries.size(); ++i)
    rankOfSet.emplace(list.entries[i].set, list.entries.size() - i);
  std::vector<std::size_t> ranks(automaton.markings.size());
  for (std::size_t marking = 0; marking < ranks.size(); ++marking) {
    for (const std::uint32_t set : automaton.markings[marking]) {
      if (rankOfSet.contains(set)) ranks[marking] = std::max(ranks[marking], rankOfSet[set]);
    }
  }
  return ranks;
}

/// The least priorities that do. Where no edge has rank 0, "max even" keeps its own numbers.
std::vector<Priority> prioritiesOfRanks(const DecisionList& list, bool rankZeroOccurs) {
  std::vector<Priority> priorities(list.entries.size() + 1, list.acceptsOtherwise ? 0 : 1);
  Priority priority = rankZeroOccurs ? priorities[0] : 0;
  for (std::size_t rank = 1; rank < priorities.size(); ++rank) {
    if (isAccepting(priority) != list.entries[list.entries.size() - rank].accepts) ++priority;
    priorities[rank] = priority;
  }
  return priorities;
}

void lowerDecisionList(const MarkedAutomaton& automaton, const DecisionList& list, Diagram& diagram,
                       Budget& budget) {
  const std::vector<std::size_t> ranks = ranksOfMarkings(automaton, list);
  const auto rankOf = [&](const MarkedEdge& edge) {
    return std::max(ranks[edge.marking], ranks[automaton.states[edge.from].marking]);
  };
  std::vector<Priority> marks = prioritiesOfRanks(
      list, std::ranges::any_of(automaton.edges, [&](const auto& e) { return rankOf(e) == 0; }));
  if (!automaton.calledParity && std::ranges::all_of(list.entries, &DecisionList::Entry::accepts)) {
    for (Priority& mark : marks) mark = isAccepting(mark) ? 1 : 0;
  } else {
    diagram.acceptance = Acceptance::Parity;
  }
  for (State state = 0; diagram.marksOn == MarksOn::States && state < diagram.states.size(); ++state) {
    diagram.states[state].mark = marks[ranks[automaton.states[state].marking]];
  }
  EdgeJoiner joiner(diagram, automaton);
  for (std::size_t done = 0; const MarkedEdge& edge : automaton.edges) {
    if (++done % 256 == 0) budget.poll();
    joiner.add(edge.from, edge.to, edge.label, marks[rankOf(edge)]);
  }
  joiner.finish();
}

/// Gives each edge the marks of its source too, and returns the markings that edges then have.
std::vector<std::span<const std::uint32_t>> moveMarksToEdges(MarkedAutomaton& automaton, Budget& budget) {
  const Interner<std::uint32_t> old = std::exchange(automaton.markings, {});
  for (MarkedEdge& edge : automaton.edges) {
    budget.poll();
    std::vector<std::uint32_t> sets;
    std::ranges::merge(old[edge.marking], old[automaton.states[edge.from].marking], std::back_inserter(sets));
    edge.marking = automaton.markingOf(std::move(sets));
  }
  std::vector<std::span<const std::uint32_t>> markings(automaton.markings.size());
  for (std::size_t marking = 0; marking < markings.size(); ++marking)
    markings[marking] = automaton.markings[marking];
  return markings;
}

/// The product with the Zielonka tree. Until `depthsToMarks`, a mark is a depth in the tree.
class TreeProduct {
 public:
  TreeProduct(MarkedAutomaton& automaton, Diagram& diagram, Budget& budget)
      : automaton_(automaton),
        diagram_(diagram),
        budget_(budget),
        tree_(automaton.condition, moveMarksToEdges(automaton, budget), budget),
        joiner_(diagram, automaton),
        copies_(automaton.states.size()) {}

  void build() {
    for (const bool initial : {true, false}) {
      for (State state = 0; state < copies_.size(); ++state) {
        if (initial ? diagram_.states[state].initial : copies_[state] == 0)
          stateFor(state, tree_.firstLeaf());
      }
      for (; expanded_ < pairs_.size(); ++expanded_) expand(expanded_);
    }
    joiner_.finish();
    depthsToMarks();
    if (pairs_.size() == copies_.size()) return;
    automaton_.originals.resize(pairs_.size());
    for (std::size_t pair = 0; pair < pairs_.size(); ++pair)
      automaton_.originals[stateOfPair_[pair]] = pairs_[pair][0];
  }

 private:
  /// The first copy of a state takes its place.
  State stateFor(State original, ZielonkaTree::Node leaf) {
    const auto [pair, isNew] = pairs_.intern(std::array{original, leaf});
    if (!isNew) return stateOfPair_[pair];
    budget_.explored("states of the parity automaton", pairs_.size());
    if (++copies_[original] == 1) return stateOfPair_.emplace_back(original);
    diagram_.states.push_back(
        {.name = diagram_.stateName(original) + "." + std::to_string(copies_[original])});
    return stateOfPair_.emplace_back(diagram_.states.size() - 1);
  }

  void expand(std::size_t pair) {
    const State original = pairs_[pair][0];
    const ZielonkaTree::Node leaf = pairs_[pair][1];
    const State source = stateOfPair_[pair];
    for (const MarkedEdge& edge :
         std::ranges::equal_range(automaton_.edges, original, {}, &MarkedEdge::from)) {
      budget_.poll();
      const ZielonkaTree::Step step = tree_.step(leaf, edge.marking);
      joiner_.add(source, stateFor(edge.to, step.leaf), edge.label, step.depth);
      diagram_.states[source].mark = step.depth;
      deepest_ = std::max(deepest_, step.depth);
    }
  }

  void depthsToMarks() {
    const bool buchi = tree_.rootAccepts() && deepest_ <= 1;
    const Priority top =
        buchi ? 1 : deepest_ + static_cast<Priority>(isAccepting(deepest_) != tree_.rootAccepts());
    const bool onStates = diagram_.marksOn == MarksOn::States;
    diagram_.acceptance = buchi ? Acceptance::Buchi : Acceptance::Parity;
    for (DiagramState& state : diagram_.states) state.mark = onStates ? top - state.mark : 0;
    for (DiagramEdge& edge : diagram_.edges) edge.mark = onStates ? 0 : top - edge.mark;
  }

  MarkedAutomaton& automaton_;
  Diagram& diagram_;
  Budget& budget_;
  ZielonkaTree tree_;
  EdgeJoiner joiner_;
  std::vector<std::uint32_t> copies_;
  Interner<std::uint32_t> pairs_;
  std::vector<State> stateOfPair_;
  std::size_t expanded_ = 0;
  std::uint32_t deepest_ = 0;
};

/// Scripts write positions such as (0, 0), (10, 10), …, which are worse than none.
void dropUselessPositions(Diagram& diagram) {
  constexpr double nearest = 20;
  constexpr std::size_t mostStatesPlacedByHand = 2000;
  bool useful = diagram.states.size() <= mostStatesPlacedByHand;
  for (std::size_t i = 0; useful && i < diagram.states.size(); ++i) {
    const std::optional<Point>& p = diagram.states[i].position;
    useful =
        p.has_value() && std::ranges::none_of(std::span(diagram.states).first(i), [&](const DiagramState& q) {
          return std::hypot(p->x - q.position->x, p->y - q.position->y) < nearest;
        });
  }
  if (useful) return;
  for (DiagramState& state : diagram.states) state.position.reset();
}

}  // namespace

Diagram loweredDiagram(MarkedAutomaton& automaton, Budget& budget) {
  checkTransitionCount(automaton);
  Diagram diagram{
      .title = automaton.title, .alphabet = automaton.letters.alphabet, .marksOn = formOfMarks(automaton)};
  std::erase_if(automaton.edges,
                [&](const MarkedEdge& edge) { return automaton.letters.ofLabel[edge.label].empty(); });
  groupEdgesBySource(automaton);
  diagram.states.reserve(automaton.states.size());
  for (MarkedAutomaton::Vertex& state : automaton.states) {
    diagram.states.push_back({std::move(state.name), state.position, state.initial});
  }
  if (const std::optional<DecisionList> list = decisionListOf(automaton.condition)) {
    lowerDecisionList(automaton, *list, diagram, budget);
  } else {
    TreeProduct(automaton, diagram, budget).build();
    const std::size_t copies = diagram.states.size() - automaton.states.size();
    automaton.notes.push_back(std::string("The acceptance condition was turned into a ") +
                              (diagram.acceptance == Acceptance::Buchi ? "Büchi" : "parity") + " condition" +
                              (copies == 0 ? "." : ", which took " + counted(copies, "more state") + "."));
  }
  dropUselessPositions(diagram);
  return diagram;
}

}  // namespace sadic
