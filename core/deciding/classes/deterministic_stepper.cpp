#include <array>
#include <bit>
#include <utility>

#include "core/automata/component_finder.hpp"
#include "core/automata/verdict.hpp"
#include "core/deciding/classes/table_stepper.hpp"

namespace sadic {
namespace {

/// A target in the high bits, and a priority in the low ones.
using Cell = std::uint32_t;
using Members = std::span<const State>;

/// The priorities that occur, renumbered from 0 or 1 without gaps or equal neighbours in parity.
class PriorityRanks {
 public:
  explicit PriorityRanks(const Automaton& automaton) {
    for (const Transition& transition : automaton.transitions()) present_.push_back(transition.priority);
    std::ranges::sort(present_);
    present_.erase(std::unique(present_.begin(), present_.end()), present_.end());
    for (const Priority priority : present_) ranks_.push_back(top_ += (top_ ^ priority) & 1);
  }
  Priority of(Priority priority) const {
    return ranks_[std::ranges::lower_bound(present_, priority) - present_.begin()];
  }
  /// Enough for the ranks, and for one more above them.
  unsigned bits() const { return std::bit_width(top_ + 2); }

 private:
  std::vector<Priority> present_;
  std::vector<Priority> ranks_;
  Priority top_ = 0;
};

/// A table is one cell for each state and letter; states 0 and 1 are the two sinks. Two facts about a word of
/// the class drive the simplification. The edges that its run takes for ever include all those of some state,
/// because it has arbitrarily long right-special factors; so cycles without such a state do not count. And in
/// a closed component that each letter permutes, it takes every edge, because its return words generate the
/// free group.
template <std::size_t KnownLetters>
class DeterministicStepper final : public TableStepper {
 public:
  DeterministicStepper(const Automaton& automaton, const PriorityRanks& ranks, Budget& budget)
      : automaton_(automaton),
        ranks_(ranks),
        budget_(budget),
        shift_(ranks.bits()),
        mask_((1U << shift_) - 1),
        letters_(automaton.alphabet().size()) {}

  TablePoint loadAutomaton() override {
    first_.assign((automaton_.size() + 2) * letters(), cell(rejectingPoint, 0));
    std::fill_n(&first_[letters()], letters(), cell(acceptingPoint, 0));
    for (const Transition& t : automaton_.transitions()) {
      first_[(t.source + 2) * letters() + t.letter] = cell(t.target + 2, ranks_.of(t.priority));
    }
    current_ = first_;
    return automaton_.initial().empty() ? rejectingPoint : automaton_.initial().front() + 2;
  }

  void load(std::span<const std::uint32_t> table) override { current_ = table; }
  TablePoint move(TablePoint point, Letter letter) override {
    return current_[point * letters() + letter] >> shift_;
  }

  void emitTable(std::optional<Letter> i, std::span<TablePoint> points,
                 std::vector<std::uint32_t>& out) override {
    const std::size_t states = current_.size() / letters();
    compose(i);
    numbers_.resize(states);
    groups_.assign(states, 0);
    lastGroup_ = 0;
    result_.resize(current_.size());
    std::copy_n(current_.begin(), 2 * letters(), result_.begin());
    finder_.reset(states);
    subFinder_.reset(states, ComponentFinder::none);
    for (kept_ = 0; kept_ < 2; ++kept_) finder_.skip(numbers_[kept_] = kept_);
    for (TablePoint& point : points) {
      finder_.search(
          point, degree(), [this](State s, Letter a) { return targetOf(s, a); },
          [this](Members members) {
            members.size() == 1 ? settleState(members[0]) : settleComponent(members);
          });
      point = numbers_[point];
    }
    out.insert(out.end(), result_.begin(), result_.begin() + kept_ * letters());
  }

 private:
  /// A component of the edges up to `ceiling`, whose parent's edges got the priority `value`.
  struct Nest {
    std::uint32_t begin;
    std::uint32_t end;
    Priority ceiling;
    Priority value;
  };
  /// What the edges inside a component look like.
  struct Survey {
    std::array<std::int64_t, 2> tops{-1, -1};  ///< The largest even and odd priority.
    std::size_t fullStates = 0;                ///< Those with all their edges inside.
    unsigned topParity() const { return tops[1] > tops[0] ? 1 : 0; }
  };

  std::size_t letters() const { return KnownLetters != 0 ? KnownLetters : letters_; }
  auto degree() const {
    return [this](State) { return letters(); };
  }
  Cell cell(State target, Priority priority) const { return target << shift_ | priority; }
  State targetOf(State state, Letter a) const { return composed_[state * letters() + a] >> shift_; }
  Priority priorityOf(State state, Letter a) const { return composed_[state * letters() + a] & mask_; }
  static unsigned outcomeOfParity(unsigned parity) {
    return static_cast<unsigned>(parity == 0 ? Outcome::All : Outcome::None);
  }

  void compose(std::optional<Letter> i) {
    composed_.assign(current_.begin(), current_.end());
    if (!i) return;
    const Cell* column = current_.data() + *i;
    const unsigned shift = shift_;
    const Cell mask = mask_;
    for (Letter j = 0; j < letters(); ++j) {
      if (j == *i) continue;
      for (std::size_t at = j; at < composed_.size(); at += letters()) {
        const Cell second = column[(composed_[at] >> shift) * letters()];
        composed_[at] = std::max(second, (second & ~mask) | (composed_[at] & mask));
      }
    }
  }

  void settleState(State state) {
    numbers_[state] = kept_;
    Cell* row = &result_[kept_ * letters()];
    unsigned outcome = 0;
    Priority top = 0;
    for (Letter a = 0; a < letters(); ++a) {
      const State target = numbers_[targetOf(state, a)];
      row[a] = cell(target, 0);
      outcome |= target == kept_ ? 0 : outcomeOfPoint(target);
      top = std::max(top, priorityOf(state, a));
    }
    if (outcome == 0) outcome = outcomeOfParity(top % 2);
    if (outcome == static_cast<unsigned>(Outcome::Some)) {
      ++kept_;
    } else {
      numbers_[state] = outcome - 1;
    }
  }

  void settleComponent(Members members) {
    const State first = kept_;
    for (const State state : members) numbers_[state] = kept_++;
    const Survey survey = surveyOf(members, mask_);
    const Priority value = survey.fullStates == 0 ? 0 : mask_ - 1 + survey.topParity();
    unsigned outcome = survey.fullStates == 0 ? 0 : outcomeOfParity(survey.topParity());
    Cell* row = &result_[first * letters()];
    for (const State state : members) {
      for (Letter a = 0; a < letters(); ++a) {
        const State target = numbers_[targetOf(state, a)];
        *row++ = cell(target, target >= first ? value : 0);
        outcome |= target >= first ? 0 : outcomeOfPoint(target);
      }
    }
    const std::int64_t otherTop = survey.tops[1 - survey.topParity()];
    if (survey.fullStates > 0 && otherTop >= 0 &&
        !(survey.fullStates == members.size() && isPermuted(members))) {
      outcome |= normaliseNested(members, otherTop, value);
    }
    if (outcome == static_cast<unsigned>(Outcome::Some)) return;
    for (const State state : members) numbers_[state] = outcome - 1;
    kept_ = first;
  }

  /// Also makes the members a group of their own.
  Survey surveyOf(Members members, Priority ceiling) {
    const std::uint32_t group = ++lastGroup_;
    for (const State state : members) groups_[state] = group;
    Survey survey;
    for (const State state : members) {
      std::size_t inside = 0;
      for (Letter a = 0; a < letters(); ++a) {
        const Priority priority = priorityOf(state, a);
        const bool counts = (groups_[targetOf(state, a)] == group) & (priority <= ceiling);
        inside += counts ? 1 : 0;
        survey.tops[priority % 2] =
            std::max<std::int64_t>(survey.tops[priority % 2], counts ? std::int64_t{priority} : -1);
      }
      survey.fullStates += inside == letters() ? 1 : 0;
    }
    return survey;
  }

  bool isPermuted(Members members) {
    for (Letter a = 0; a < letters(); ++a) {
      const std::uint32_t hit = ++lastGroup_;
      for (const State state : members) {
        if (std::exchange(groups_[targetOf(state, a)], hit) == hit) return false;
      }
    }
    return true;
  }

  /// Gives each nested component that counts one priority, which falls by one where the parity changes.
  /// Returns the outcomes of those components.
  unsigned normaliseNested(Members members, Priority ceiling, Priority value) {
    unsigned outcome = 0;
    nested_.assign(members.begin(), members.end());
    nests_.assign(1, {0, static_cast<std::uint32_t>(members.size()), ceiling, value});
    while (!nests_.empty()) {
      const Nest nest = nests_.back();
      nests_.pop_back();
      if (nest.end - nest.begin > 1000) budget_.poll();
      roots_.clear();
      for (std::uint32_t at = nest.begin; at < nest.end; ++at) {
        const State state = nested_[at];
        subFinder_.forget(state);
        Priority top = 0;
        for (Letter a = 0; a < letters(); ++a) top = std::max(top, priorityOf(state, a));
        if (top <= nest.ceiling) roots_.push_back(state);
      }
      const auto inner = [&](State state, Letter a) {
        return priorityOf(state, a) <= nest.ceiling ? targetOf(state, a) : ComponentFinder::none;
      };
      for (const State root : roots_) {
        subFinder_.search(root, degree(), inner, [&](Members part) {
          if (part.size() > 1) outcome |= normalisePart(part, nest);
        });
      }
      for (std::uint32_t at = nest.begin; at < nest.end; ++at) subFinder_.skip(nested_[at]);
    }
    return outcome;
  }

  unsigned normalisePart(Members part, const Nest& parent) {
    const Survey survey = surveyOf(part, parent.ceiling);
    if (survey.fullStates == 0) return 0;
    const Priority value = parent.value - ((parent.value ^ survey.topParity()) & 1);
    for (const State state : part) {
      for (Letter a = 0; a < letters(); ++a) {
        if (groups_[targetOf(state, a)] != lastGroup_ || priorityOf(state, a) > parent.ceiling) continue;
        result_[numbers_[state] * letters() + a] = cell(numbers_[targetOf(state, a)], value);
      }
    }
    if (const std::int64_t otherTop = survey.tops[1 - survey.topParity()]; otherTop >= 0) {
      const auto begin = static_cast<std::uint32_t>(nested_.size());
      nested_.insert(nested_.end(), part.begin(), part.end());
      nests_.push_back(
          {begin, static_cast<std::uint32_t>(nested_.size()), static_cast<Priority>(otherTop), value});
    }
    return outcomeOfParity(survey.topParity());
  }

  const Automaton& automaton_;
  PriorityRanks ranks_;
  Budget& budget_;
  unsigned shift_;
  Cell mask_;
  std::size_t letters_;
  std::vector<Cell> first_;
  std::span<const Cell> current_;
  std::vector<Cell> composed_;
  std::vector<Cell> result_;
  std::vector<State> numbers_;  ///< In the result.
  State kept_ = 0;
  std::vector<std::uint32_t> groups_;
  std::uint32_t lastGroup_ = 0;
  ComponentFinder finder_;
  ComponentFinder subFinder_;
  std::vector<State> nested_;
  std::vector<Nest> nests_;
  std::vector<State> roots_;
};

}  // namespace

std::unique_ptr<TableStepper> deterministicStepper(const Automaton& automaton, Budget& budget) {
  if (!automaton.isDeterministic()) return nullptr;
  const PriorityRanks ranks(automaton);
  if (std::bit_width(automaton.size() + 2) + ranks.bits() > 32) return nullptr;
  if (automaton.alphabet().size() == 2)
    return std::make_unique<DeterministicStepper<2>>(automaton, ranks, budget);
  return std::make_unique<DeterministicStepper<0>>(automaton, ranks, budget);
}

}  // namespace sadic
