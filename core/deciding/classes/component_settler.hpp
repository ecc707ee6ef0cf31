#pragma once

#include "core/automata/cycle_nesting.hpp"
#include "core/automata/verdict.hpp"
#include "core/deciding/classes/state_store.hpp"

namespace sadic {

/// As the target of a new edge, a state that is in the store already.
inline State storedTarget(State state) { return State{1} << 31 | state; }

/// Simplifies new deterministic states and puts them into the store, for one thread. Each keeps its verdict
/// on every Arnoux-Rauzy word, and becomes a sink if that is seen to be always the same. Two facts about such
/// a word help.
///
/// - It has arbitrarily long right-special factors, so the edges that its run takes for ever include all
/// those
///   of some state. A cycle with no such *full* state does not count.
/// - Its return words generate the free group, so in a closed component that each letter permutes, its run
///   takes every edge.
template <std::size_t Letters>
class ComponentSettler {
 public:
  ComponentSettler(StateStore<Letters>& store, Budget& budget)
      : store_(store),
        nesting_(budget),
        placeInComponent_(store.largestComponent()),
        cells_(store.largestComponent() * store.letters()) {}

  /// `edges` has one edge for each new state and letter. Returns what became of each state, until the next
  /// call.
  std::span<const State> settle(std::span<const Matrix::Entry> edges) {
    table_ = {edges.data(), static_cast<State>(edges.size() / store_.letters()), store_.letters()};
    settled_.assign(table_.size(), 0);
    nesting_.forEachComponent(table_, [this](Members members) { settleComponent(members); });
    return settled_;
  }

  /// For one state whose cells are `loopCell` or exits, of which it has some.
  State settleAlone(const Cell* row) {
    unsigned outcome = 0;
    for (Letter a = 0; a < store_.letters(); ++a) outcome |= isInnerCell(row[a]) ? 0 : outcomeOf(row[a]);
    return outcome == bothVerdicts ? store_.internAlone(row, room_) : outcome;
  }

 private:
  using Members = std::span<const State>;

  /// The new states, as `CycleNesting` sees them.
  struct Table {
    const Matrix::Entry* edges;
    State states;
    std::size_t letters;

    State size() const { return states; }
    std::uint32_t degree(State = 0) const { return Letters != 0 ? Letters : letters; }
    std::uint32_t firstEdge(State state) const { return state * degree(); }
    Matrix::Entry edge(std::uint32_t e) const { return edges[e]; }
    Matrix::Entry edge(State state, Letter a) const { return edges[firstEdge(state) + a]; }
  };

  // Outcomes are joined as bits. A state that has only one of them becomes the sink of that number.
  static constexpr auto bothVerdicts = static_cast<unsigned>(Outcome::Some);
  static unsigned outcomeOf(State stored) { return std::min(stored, bothVerdicts); }
  static unsigned outcomeOfTop(Priority top) { return isAccepting(top) ? acceptingSink : rejectingSink; }

  /// All that the component leads to is settled.
  void settleComponent(Members members) {
    unsigned outcome = writeExits(members);
    if (outcome == 0 && isPermuted(members)) {
      outcome = outcomeOfTop(topPriority(members));
    } else if (members.size() > 1) {
      outcome |= choosePriorities(nesting_.partsOf(members));
      if (outcome == bothVerdicts) writeInnerEdges(members);
    }
    if (outcome == bothVerdicts) {
      State number = store_.intern(std::span(cells_).first(members.size() * store_.letters()), room_);
      for (const State state : members) settled_[state] = number++;
    } else {
      for (const State state : members) settled_[state] = outcome;
    }
  }

  /// Starts `cells_`, with a loop for each inner edge. Returns the outcomes that the exits lead to.
  unsigned writeExits(Members members) {
    const Table table = table_;
    Cell* cell = cells_.data();
    unsigned outcome = 0;
    for (const State state : members) {
      for (Letter a = 0; a < table.degree(); ++a) {
        const State target = table.edge(state, a).target;
        const State exit = target < table.size() ? settled_[target] : target - storedTarget(0);
        outcome |= outcomeOf(exit);
        *cell++ = exit == 0 ? loopCell : exit;
      }
    }
    return outcome;
  }

  /// Gives each part one priority. It falls by one where the verdict of the parts that count changes on the
  /// way inwards. Returns the outcomes of those parts.
  unsigned choosePriorities(std::span<const CyclePart> parts) {
    if (priorityOfPart_.size() < parts.size()) priorityOfPart_.resize(parts.size());
    unsigned outcome = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      Priority priority = i == 0 ? store_.format().highestPriority() : priorityOfPart_[parts[i].parent];
      if (parts[i].hasFullVertex) {
        if (priority == 0) throw LimitReached("the priorities of A alternate too often for so many states");
        priority -= (priority + parts[i].top) % 2;
        outcome |= outcomeOfTop(priority);
      }
      priorityOfPart_[i] = priority;
    }
    return outcome;
  }

  /// Completes `cells_`.
  void writeInnerEdges(Members members) {
    const Table table = table_;
    const CellFormat format = store_.format();
    std::int32_t place = 0;
    for (const State state : members) placeInComponent_[state] = place++;
    Cell* cell = cells_.data();
    for (const State state : members) {
      for (Letter a = 0; a < table.degree(); ++a, ++cell) {
        if (!isInnerCell(*cell)) continue;
        *cell = format.inner(placeInComponent_[table.edge(state, a).target] - placeInComponent_[state],
                             priorityOfPart_[nesting_.partOf(table.firstEdge(state) + a)]);
      }
    }
  }

  /// For a closed component. Each letter hits every member if no two members have the same target.
  bool isPermuted(Members members) {
    std::vector<std::int32_t>& isHit = placeInComponent_;
    for (Letter a = 0; a < table_.degree(); ++a) {
      for (const State state : members) isHit[state] = 0;
      for (const State state : members) {
        if (isHit[table_.edge(state, a).target]++ != 0) return false;
      }
    }
    return true;
  }

  Priority topPriority(Members members) const {
    Priority top = 0;
    for (const State state : members) {
      for (Letter a = 0; a < table_.degree(); ++a) top = std::max(top, table_.edge(state, a).priority);
    }
    return top;
  }

  StateStore<Letters>& store_;
  StateRoom room_;
  CycleNesting<Table, WantedParts::WithFullVertex> nesting_;
  Table table_{};
  std::vector<State> settled_;  ///< For each new state, its number in the store, or 0 so far.
  std::vector<std::int32_t> placeInComponent_;
  std::vector<Cell> cells_;  ///< Of the component at hand.
  std::vector<Priority> priorityOfPart_;
};

}  // namespace sadic
