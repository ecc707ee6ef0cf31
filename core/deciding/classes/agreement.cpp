#include "core/deciding/classes/agreement.hpp"

#include <algorithm>
#include <numeric>

#include "core/automata/operations/pair_graph.hpp"
#include "core/automata/operations/product.hpp"
#include "core/base/interner.hpp"
#include "core/deciding/classes/verdict_automaton.hpp"

namespace sadic {
namespace {

/// Runs both machines from `start` to the nearest pair that is a goal, and appends the way to `path`.
template <class IsGoal>
std::optional<StatePair> walkTo(IsGoal isGoal, const VerdictAutomaton& first, const VerdictAutomaton& second,
                                StatePair start, Word& path, Budget& budget) {
  Interner<> pairs;
  pairs.intern(start);
  std::vector<std::pair<std::uint32_t, Letter>> arrivals(1);
  for (std::uint32_t number = 0; number < pairs.size(); ++number) {
    budget.explored("pairs of states of B", pairs.size());
    const StatePair pair{pairs[number][0], pairs[number][1]};
    if (isGoal(pair)) {
      Word backwards;
      for (std::uint32_t at = number; at != 0; at = arrivals[at].first)
        backwards.push_back(arrivals[at].second);
      path.insert(path.end(), backwards.rbegin(), backwards.rend());
      return pair;
    }
    for (Letter s = 0; s < first.set.size(); ++s) {
      if (pairs.intern(StatePair{first.next(pair[0], s), second.next(pair[1], s)}).isNew) {
        arrivals.emplace_back(number, s);
      }
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<DistinguishingSequence> disagreementOn(WordClass wordClass, const Automaton& first,
                                                     const Automaton& second, Budget& budget) {
  const VerdictAutomaton right = deriveVerdicts(withSameLetters(second, first.alphabet()), wordClass, budget);
  const VerdictAutomaton left = deriveVerdicts(first, wordClass, budget);
  const auto differ = [&](StatePair pair) { return left.outcomes[pair[0]] != right.outcomes[pair[1]]; };
  const auto contradict = [&](StatePair pair) {
    return differ(pair) && !left.isOpen(pair[0]) && !right.isOpen(pair[1]);
  };
  // Where the outcomes first differ, one machine is in a sink, and the other can reach the opposite one.
  Lasso sequence{{}, Word(first.alphabet().size())};
  std::optional<StatePair> pair = walkTo(differ, left, right, {0, 0}, sequence.stem, budget);
  if (!pair) return std::nullopt;
  pair = walkTo(contradict, left, right, *pair, sequence.stem, budget);
  std::iota(sequence.loop.begin(), sequence.loop.end(), 0);
  return {{left.set, packed(sequence), left.outcomes[pair.value()[0]] == Outcome::All}};
}

}  // namespace sadic
