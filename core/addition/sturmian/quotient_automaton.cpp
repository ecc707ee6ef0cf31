#include "core/addition/sturmian/quotient_automaton.hpp"

#include <array>
#include <optional>
#include <set>

#include "core/addition/sturmian/symbols.hpp"
#include "core/automata/emptiness.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/interner.hpp"

namespace sadic::addition::sturmian {

namespace {

/// The states between two quotients, perhaps with repeats.
std::vector<State> rootsOf(const Automaton& automaton) {
  std::vector<State> roots = automaton.initial();
  for (const Transition& transition : automaton.transitions()) {
    if (endsQuotient(transition.letter)) roots.push_back(transition.target);
  }
  return roots;
}

/// The subsets that an automaton passes through within one quotient. A member is twice a state, plus 1 if an
/// accepting transition was taken on the way.
class QuotientReader {
 public:
  QuotientReader(const Automaton& automaton, Budget& budget)
      : budget_(budget), rootOf_(automaton.size(), noState) {
    for (const State state : rootsOf(automaton))
      rootOf_[state] = subsets_.intern(std::array{2 * state}).number;
    roots_ = static_cast<State>(subsets_.size());
    std::vector<State> image;
    for (State subset = 0; subset < subsets_.size(); ++subset) {
      budget.explored("states of B", subsets_.size());
      for (Symbol symbol = 0; symbol < slopeSymbols; ++symbol) {
        image.clear();
        for (const State member : subsets_[subset]) {
          for (const Transition& transition : automaton.from(member / 2, symbol)) {
            image.push_back(2 * transition.target + (isAccepting(transition.priority) ? 1 : member % 2));
          }
        }
        std::ranges::sort(image);
        image.erase(std::unique(image.begin(), image.end()), image.end());
        targets_.push_back((endsQuotient(symbol) ? results_ : subsets_).intern(image).number);
      }
    }
  }

  /// The states between two quotients are the first subsets.
  State roots() const { return roots_; }
  State rootOf(State state) const { return rootOf_[state]; }
  std::span<const State> members(State result) const { return results_[result]; }

  State resultOf(State subset, std::size_t quotient) const {
    for (; quotient > 1; quotient /= 2) subset = targets_[subset * slopeSymbols + quotient % 2];
    return targets_[subset * slopeSymbols + highestBit];
  }

  /// Whether, from each root and for every a ≥ 1, the quotients a + `left` and a + `right` have one result.
  bool agree(State left, State right) const {
    Interner<State> pending;
    for (State root = 0; root < roots_; ++root) pending.intern(std::array{root, left, root, right});
    for (std::size_t at = 0; at < pending.size(); ++at) {
      budget_.explored("states of B", pending.size());
      const std::array now{pending[at][0], pending[at][1], pending[at][2], pending[at][3]};
      if (resultOf(now[0], 1 + now[1]) != resultOf(now[2], 1 + now[3])) return false;
      for (const State bit : {0U, 1U}) {
        pending.intern(std::array{targets_[now[0] * slopeSymbols + (bit + now[1]) % 2], (bit + now[1]) / 2,
                                  targets_[now[2] * slopeSymbols + (bit + now[3]) % 2], (bit + now[3]) / 2});
      }
    }
    return true;
  }

 private:
  Budget& budget_;
  std::vector<State> rootOf_;
  State roots_ = 0;
  Interner<State> subsets_;
  Interner<State> results_;
  std::vector<State> targets_;
};

/// The least place from which `values` has that period.
Letter startOfPeriod(const std::vector<State>& values, Letter period) {
  auto start = static_cast<Letter>(values.size() - period);
  while (start > 0 && values[start - 1] == values[start - 1 + period]) --start;
  return start;
}

/// Classes within which all quotients do the same to the states, if the first `sample` quotients show them.
std::optional<QuotientClasses> classesByAction(const QuotientReader& reader, Letter sample, Budget& budget) {
  Interner<State> actions;
  std::vector<State> actionOf;
  std::vector<State> action(reader.roots());
  while (actionOf.size() < sample) {
    budget.explored("classes of quotients", actionOf.size());
    for (State root = 0; root < reader.roots(); ++root)
      action[root] = reader.resultOf(root, actionOf.size() + 1);
    actionOf.push_back(actions.intern(action).number);
  }
  for (Letter period = 1; period <= sample / 4; ++period) {
    budget.poll();
    const Letter start = startOfPeriod(actionOf, period);
    if (start <= sample / 2 && reader.agree(start, start + period))
      return QuotientClasses{start + period, start};
  }
  return std::nullopt;
}

/// Each class does what its least quotient does.
Automaton byLeastQuotients(const Automaton& automaton, const QuotientReader& reader, QuotientClasses classes,
                           Budget& budget) {
  std::vector<Transition> transitions;
  for (State root = 0; root < reader.roots(); ++root) {
    budget.poll();
    for (Letter letter = 0; letter < classes.count; ++letter) {
      for (const State member : reader.members(reader.resultOf(root, letter + 1))) {
        transitions.push_back({root, letter, reader.rootOf(member / 2), 1 + member % 2});
      }
    }
  }
  std::vector<State> initial = automaton.initial();
  for (State& state : initial) state = reader.rootOf(state);
  return {Alphabet::numbered(classes.count), reader.roots(), std::move(initial), std::move(transitions)};
}

/// Each class does what any of its quotients does.
Automaton byAllQuotients(const Automaton& automaton, QuotientClasses classes, Budget& budget) {
  const auto leastLike = [classes](State number) { return number == 0 ? 0 : classes.classOf(number) + 1; };
  const std::vector<State> roots = rootsOf(automaton);
  std::vector<Transition> transitions;
  for (const State root : std::set(roots.begin(), roots.end())) {
    // A state, the best priority on the way there, the value of the bits so far, and that of the next bit.
    Interner<State> pending;
    pending.intern(std::array<State, 4>{root, 1, 0, 1});
    for (std::size_t at = 0; at < pending.size(); ++at) {
      budget.explored("states of B", pending.size());
      const std::array now{pending[at][0], pending[at][1], pending[at][2], pending[at][3]};
      for (const Transition& move : automaton.from(now[0])) {
        const Priority best = isAccepting(move.priority) ? 2 : now[1];
        const State value = leastLike(now[2] + (quotientBit(move.letter) == 1 ? now[3] : 0));
        if (endsQuotient(move.letter))
          transitions.push_back({root, value - 1, move.target, best});
        else
          pending.intern(std::array<State, 4>{move.target, best, value, leastLike(2 * now[3])});
      }
    }
  }
  return reduce(
      {Alphabet::numbered(classes.count), automaton.size(), automaton.initial(), std::move(transitions)},
      budget);
}

/// Classes that neither start later nor have a longer period than `most`, such that no sequence of them holds
/// both a slope of the automaton and one of its complement.
std::optional<QuotientClasses> classesByLanguage(const Automaton& automaton, const Automaton& complement,
                                                 Letter most, Budget& budget) {
  const auto separates = [&](Letter start, Letter period) {
    const QuotientClasses classes{start + period, start};
    return isEmpty(intersect(byAllQuotients(automaton, classes, budget),
                             byAllQuotients(complement, classes, budget), budget),
                   budget);
  };
  for (Letter period = 1; period <= most; ++period) {
    if (!separates(most, period)) continue;
    Letter start = most;
    while (start > 0 && separates(start - 1, period)) --start;
    return QuotientClasses{start + period, start};
  }
  return std::nullopt;
}

}  // namespace

Letter QuotientClasses::classOf(const Integer& quotient) const {
  if (quotient <= count) return static_cast<Letter>(quotient.get_ui() - 1);
  const Integer beyond = (quotient - 1 - loopStart) % period();
  return loopStart + static_cast<Letter>(beyond.get_ui());
}

QuotientAutomaton overQuotients(const Automaton& automaton, const Automaton* complement, Budget& budget) {
  const QuotientReader reader(automaton, budget);
  for (Letter sample = 16;; sample *= 2) {
    if (const std::optional<QuotientClasses> classes = classesByAction(reader, sample, budget))
      return {byLeastQuotients(automaton, reader, *classes, budget), *classes};
    // This way costs more, so it is kept well behind.
    if (complement == nullptr || sample < 128) continue;
    if (const std::optional<QuotientClasses> classes =
            classesByLanguage(automaton, *complement, sample / 32, budget))
      return {byAllQuotients(automaton, *classes, budget), *classes};
  }
}

QuotientAutomaton withFewestClasses(const QuotientAutomaton& automaton) {
  const QuotientClasses& old = automaton.classes;
  std::vector<std::vector<State>> actions(old.count);
  for (const Transition& move : automaton.automaton.transitions()) {
    actions[move.letter].insert(actions[move.letter].end(), {move.source, move.target, move.priority});
  }
  Interner<State> distinct;
  std::vector<State> actionOf;
  for (Letter letter = 0; actionOf.size() < old.count + old.period(); letter = old.next(letter)) {
    actionOf.push_back(distinct.intern(actions[letter]).number);
  }
  Letter period = 1;
  while (startOfPeriod(actionOf, period) > old.loopStart) ++period;
  const Letter start = startOfPeriod(actionOf, period);

  std::vector<Transition> kept = automaton.automaton.transitions();
  std::erase_if(kept, [&](const Transition& move) { return move.letter >= start + period; });
  return {Automaton(Alphabet::numbered(start + period), automaton.automaton.size(),
                    automaton.automaton.initial(), std::move(kept)),
          QuotientClasses{start + period, start}};
}

Terms quotientsOf(const Lasso& classes) {
  Terms quotients;
  for (const Letter letter : classes.stem) quotients.stem.emplace_back(letter + 1);
  for (const Letter letter : classes.loop) quotients.loop.emplace_back(letter + 1);
  return quotients.shortened();
}

}  // namespace sadic::addition::sturmian
