#include "core/deciding/classes/deterministic_points.hpp"

#include "core/base/work_sharing.hpp"
#include "core/deciding/classes/deterministic_stepper.hpp"

namespace sadic {
namespace {

/// Finds the successors of points, for one thread. A task is a state and a letter a, as state · letters + a.
template <std::size_t Letters>
class PointExpander {
 public:
  /// `rows` has `degree` targets for each point.
  PointExpander(StateStore<Letters>& store, SharedArray<PointNumber>& rows, std::size_t degree,
                Budget& budget)
      : store_(store), rows_(rows), degree_(degree), budget_(budget), stepper_(store, budget) {}

  void operator()(std::uint32_t task, std::vector<std::uint32_t>& pending) {
    const auto letters = static_cast<Letter>(store_.letters());
    const State state = task / letters;
    const Letter a = task % letters;
    std::size_t edge = std::atomic_ref(store_.slot(state, a).point).load() * degree_;
    // L_a(b γ) is a · b a · ρ_a(γ), or a · a · ρ_a(γ) if b = a. The first a has been read.
    for (Letter b = 0; b < letters; ++b) {
      const State after = store_.next(b == a ? state : store_.next(state, b), a);
      rows_[edge++] = pointOf(stepper_.preimage(after, a), b, pending);
    }
    // R_i(a γ) is a · i · ρ_i(γ), or a · ρ_i(γ) if i = a.
    for (Letter i = 0; letters + i < degree_; ++i) {
      const State after = i == a ? state : store_.next(state, i);
      rows_[edge++] = pointOf(stepper_.preimage(after, i), a, pending);
    }
  }

  /// The thread that is first to number a point also expands it.
  PointNumber pointOf(State state, Letter a, std::vector<std::uint32_t>& pending) {
    if (state <= acceptingSink) return state == acceptingSink ? acceptingPoint : rejectingPoint;
    const std::atomic_ref point(store_.slot(state, a).point);
    PointNumber known = point.load();
    if (known != 0) return known;
    if (next_ == end_) reserveNumbers();
    if (!point.compare_exchange_strong(known, next_)) return known;
    pending.push_back(static_cast<std::uint32_t>(state * store_.letters() + a));
    return next_++;
  }

 private:
  void reserveNumbers() {
    const auto count = static_cast<PointNumber>(std::clamp<std::size_t>(end_ / 8, 1, 256));
    next_ = static_cast<PointNumber>(rows_.extend(count * degree_) / degree_);
    end_ = next_ + count;
    budget_.explored("states of B", next_ / store_.letters());
  }

  StateStore<Letters>& store_;
  SharedArray<PointNumber>& rows_;
  std::size_t degree_;
  Budget& budget_;
  DeterministicStepper<Letters> stepper_;
  PointNumber next_ = 0;
  PointNumber end_ = 0;
};

/// Fills `rows`, and returns the initial points.
template <std::size_t Letters>
std::vector<PointNumber> explorePoints(const Automaton& automaton, SharedArray<PointNumber>& rows,
                                       std::size_t degree, Budget& budget) {
  StateStore<Letters> store(automaton.alphabet().size(), automaton.size());
  const State start = DeterministicStepper(store, budget).load(automaton);
  PointExpander first(store, rows, degree, budget);
  std::vector<std::uint32_t> tasks;
  std::vector<PointNumber> initial(store.letters());
  for (Letter a = 0; a < initial.size(); ++a) initial[a] = first.pointOf(store.next(start, a), a, tasks);
  shareWork(std::move(tasks), [&]() -> Worker { return PointExpander(store, rows, degree, budget); }, budget);
  return initial;
}

}  // namespace

PointMachine deterministicPoints(const Automaton& automaton, bool hasRight, Budget& budget) {
  const std::size_t letters = automaton.alphabet().size();
  PointMachine machine(letters * (hasRight ? 2 : 1));
  SharedArray<PointNumber> rows;
  rows.extend(machine.targets.size());
  const auto explore = letters == 2 ? explorePoints<2> : letters == 3 ? explorePoints<3> : explorePoints<0>;
  machine.initial = explore(reachablePart(automaton, std::vector<bool>(automaton.size(), true)), rows,
                            machine.degree, budget);
  machine.targets = rows.items([&] { budget.poll(); });
  return machine;
}

}  // namespace sadic
