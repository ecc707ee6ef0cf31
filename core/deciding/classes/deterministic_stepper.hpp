#pragma once

#include "core/deciding/classes/component_settler.hpp"

namespace sadic {

/// Steps from a state of A_h to the same state of A_(h∘ρ_i), for one thread. In the new table the letter i
/// moves as before, and any other letter a moves as a·i did. The store remembers each step.
///
/// A step can split a component, but never joins two. So components are stepped one by one, from the bottom
/// up.
template <std::size_t Letters>
class DeterministicStepper {
 public:
  DeterministicStepper(StateStore<Letters>& store, Budget& budget)
      : store_(store),
        settler_(store, budget),
        pacer_(budget),
        deepest_(std::min<std::size_t>(store.largestComponent(), 1000)),
        rows_((deepest_ + 1) * store.letters()),
        members_(store.largestComponent() + 1),
        numbers_(std::bit_ceil(store.largestComponent())),
        edges_(store.largestComponent() * store.letters()) {}

  /// Stores a deterministic automaton that is all reachable, and returns its initial state.
  State load(const Automaton& automaton) {
    if (automaton.initial().empty()) return rejectingSink;
    const std::span edges = std::span(edges_).first(automaton.size() * store_.letters());
    std::ranges::fill(edges, Matrix::Entry{storedTarget(rejectingSink), 0});
    for (const Transition& t : automaton.transitions())
      edges[t.source * store_.letters() + t.letter] = {t.target, t.priority};
    return settler_.settle(edges)[automaton.initial().front()];
  }

  /// A state that accepts an Arnoux-Rauzy word β exactly when `state` accepts ρ_i(β).
  State preimage(State state, Letter i) {
    if (store_.preimage(state, i) == 0) findPreimage(state, i);
    return store_.preimage(state, i);
  }

 private:
  /// A step that cannot get the preimages that it needs leaves their states on `wanted_`, and is tried again
  /// after them.
  void findPreimage(State state, Letter i) {
    for (wanted_.assign(1, state); !wanted_.empty();) {
      const State top = wanted_.back();
      if (store_.preimage(top, i) != 0) {
        wanted_.pop_back();
      } else {
        isAlone(top) ? stepAlone(top, i, 0) : stepComponent(top, i);
      }
    }
  }

  /// Whether the state is the only one of its component.
  bool isAlone(State state) const {
    bool alone = true;
    for (Letter a = 0; a < store_.letters(); ++a) alone &= store_.cell(state, a) <= loopCell;
    return alone;
  }

  /// Returns the preimage, or 0 if it must wait.
  State stepAlone(State state, Letter i, std::size_t depth) {
    pacer_.step();
    Cell* row = &rows_[depth * store_.letters()];
    for (Letter a = 0; a < store_.letters(); ++a) {
      const State middle = store_.next(state, a);
      const State target = a == i ? middle : store_.next(middle, i);
      row[a] = target == state ? loopCell : store_.preimage(target, i);
      if (row[a] != 0) continue;
      wanted_.push_back(target);
      if (depth == deepest_) return 0;
      row[a] = isAlone(target) ? stepAlone(target, i, depth + 1) : stepComponent(target, i);
      if (row[a] == 0) return 0;
      wanted_.pop_back();
    }
    const State preimage = settler_.settleAlone(row);
    store_.setPreimage(state, i, preimage);
    return preimage;
  }

  /// The same, with the states of its own component that `root` reaches in the new table.
  State stepComponent(State root, Letter i) {
    const std::size_t waiting = wanted_.size();
    const std::size_t members = composeFrom(root, i);
    if (wanted_.size() > waiting) return 0;
    const std::span<const State> settled =
        settler_.settle(std::span(edges_).first(members * store_.letters()));
    return store_.setPreimages(std::span(members_).first(members), i, settled) ? settled.front() : 0;
  }

  /// Fills `members_` and `edges_` breadth first, and returns the number of members.
  std::size_t composeFrom(State root, Letter i) {
    const CellFormat format = store_.format();
    State count = 0;
    numberOf(root, count);
    Matrix::Entry* edge = edges_.data();
    for (State done = 0; done < count; ++done) {
      pacer_.step();
      const State state = members_[done];
      for (Letter a = 0; a < store_.letters(); ++a) {
        const Cell first = store_.cell(state, a);
        const State middle = format.target(state, first);
        const Cell second = a == i ? loopCell : store_.cell(middle, i);
        const State target = format.target(middle, second);
        const State known = store_.preimage(target, i);
        if (known == 0 && isInnerCell(first) && isInnerCell(second)) {
          *edge++ = {numberOf(target, count), std::max(format.priority(first), format.priority(second))};
        } else {
          if (known == 0) wanted_.push_back(target);
          *edge++ = {storedTarget(known), 0};
        }
      }
    }
    return count;
  }

  /// The place of a state among the `count` members, to which it is added if it is new.
  State numberOf(State state, State& count) {
    // The states of a component have consecutive numbers, so their last bits tell them apart.
    State& number = numbers_[state & (numbers_.size() - 1)];
    members_[count] = state;
    const State guess = std::min(number, count);
    const State place = members_[guess] == state ? guess : count;
    count += place == count ? 1 : 0;
    return number = place;
  }

  StateStore<Letters>& store_;
  ComponentSettler<Letters> settler_;
  Pacer pacer_;
  std::vector<State> wanted_;
  std::size_t deepest_;               ///< Of the recursion, so that it fits on any stack.
  std::vector<Cell> rows_;            ///< One for each depth.
  std::vector<State> members_;        ///< Of the component at hand, as they are reached.
  std::vector<State> numbers_;        ///< The place of each member, or anything for the other states.
  std::vector<Matrix::Entry> edges_;  ///< Of `members_`, in the new table.
};

}  // namespace sadic
