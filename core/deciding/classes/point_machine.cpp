#include "core/deciding/classes/point_machine.hpp"

#include <stdexcept>

#include "core/automata/component_finder.hpp"
#include "core/automata/congruence.hpp"
#include "core/automata/verdict.hpp"
#include "core/base/interner.hpp"

namespace sadic {
namespace {

/// Merges states bottom-up, component by component. That is all there is to do when the only cycles among the
/// open states are loops, and otherwise leaves little for Hopcroft's algorithm.
class BottomUpQuotient {
 public:
  BottomUpQuotient(const PointMachine& machine, Budget& budget)
      : explored_(machine),
        degree_(machine.degree),
        quotient_(degree_),
        classes_(machine.size(), noState),
        row_(degree_) {
    quotient_.targets.reserve(machine.targets.size());
    ComponentFinder finder;
    finder.reset(explored_.size());
    for (const State sink : {rejectingPoint, acceptingPoint}) finder.skip(classes_[sink] = sink);
    std::size_t settled = 0;
    for (const State root : explored_.initial) {
      finder.search(
          root, [this](State) { return degree_; },
          [this](State state, Letter s) { return targetOf(state, s); },
          [&](std::span<const State> members) {
            if (++settled % 4096 == 0) budget.report("distinct states of B", quotient_.size());
            settle(members);
          });
      quotient_.initial.push_back(classes_[root]);
    }
  }

  PointMachine& quotient() { return quotient_; }
  bool isMinimal() const { return isMinimal_; }

 private:
  State targetOf(State state, Letter s) const { return explored_.targets[state * degree_ + s]; }

  void settle(std::span<const State> members) {
    unsigned outcome = 0;
    for (const State state : members) {
      for (Letter s = 0; s < degree_; ++s) {
        row_[s] = classes_[targetOf(state, s)];
        if (row_[s] != noState) outcome |= outcomeOfPoint(row_[s]);
      }
    }
    if (outcome == 0) throw std::logic_error("a state of B leads to no verdict");
    if (outcome != static_cast<unsigned>(Outcome::Some)) {
      for (const State state : members) classes_[state] = outcome - 1;
    } else if (members.size() == 1) {
      classes_[members.front()] = classOfRow();
    } else {
      isMinimal_ = false;
      auto next = static_cast<State>(quotient_.size());
      for (const State state : members) classes_[state] = next++;
      for (const State state : members) {
        for (Letter s = 0; s < degree_; ++s) quotient_.targets.push_back(classes_[targetOf(state, s)]);
      }
    }
  }

  /// `row_` has `noState` for the point's loops. The point may equal its newest successor. Otherwise it is
  /// usually made just after that successor, and needs no hashing to be found there.
  State classOfRow() {
    State newest = 0;
    for (const State target : row_) newest = std::max(newest, target == noState ? 0 : target);
    if (hasRow(newest)) return newest;
    if ((newest + 1) * degree_ == quotient_.targets.size()) return appendRow();
    if (hasRow(newest + 1)) return newest + 1;
    const auto [number, isNew] = rows_.intern(row_);
    if (isNew) classOfRow_.push_back(appendRow());
    return classOfRow_[number];
  }

  bool hasRow(State known) const {
    for (Letter s = 0; s < degree_; ++s) {
      if (quotient_.next(known, s) != (row_[s] == noState ? known : row_[s])) return false;
    }
    return true;
  }

  State appendRow() {
    const auto added = static_cast<State>(quotient_.size());
    for (const State target : row_) quotient_.targets.push_back(target == noState ? added : target);
    return added;
  }

  const PointMachine& explored_;
  std::size_t degree_;
  PointMachine quotient_;
  std::vector<State> classes_;
  std::vector<State> row_;
  Interner<State> rows_;
  std::vector<State> classOfRow_;
  bool isMinimal_ = true;
};

}  // namespace

PointMachine minimised(const PointMachine& machine, Budget& budget) {
  BottomUpQuotient bottomUp(machine, budget);
  PointMachine& quotient = bottomUp.quotient();
  if (bottomUp.isMinimal()) return std::move(quotient);
  std::vector<std::uint32_t> classes(quotient.size(), 2);
  for (const State sink : {rejectingPoint, acceptingPoint}) classes[sink] = sink;
  classes = coarsestCongruence(classes, quotient.targets, budget);
  PointMachine minimal(quotient.degree);
  for (const State node : quotient.initial) minimal.initial.push_back(classes[node]);
  for (State node = 0; node < quotient.size(); ++node) {
    if (classes[node] < minimal.size()) continue;
    for (std::size_t edge = 0; edge < quotient.degree; ++edge)
      minimal.targets.push_back(classes[quotient.next(node, edge)]);
  }
  return minimal;
}

}  // namespace sadic
