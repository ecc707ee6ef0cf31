#include "core/deciding/word/settled_tail.hpp"

#include <algorithm>
#include <set>

#include "core/automata/emptiness.hpp"
#include "core/automata/universality.hpp"

namespace sadic {
namespace {

bool acceptsAllOrNone(const TransitionTable& table, const std::vector<State>& states, Budget& budget) {
  constexpr std::size_t mostSubsets = 64;
  const Automaton whole = automatonOf(table, Alphabet::numbered(table.size()), states);
  const Automaton desubstituted = trim(reachablePart(whole, std::vector<bool>(whole.size(), true)), budget);
  return desubstituted.size() == 0 || isProvablyUniversal(desubstituted, mostSubsets, budget);
}

}  // namespace

std::vector<bool> statesLeadingInto(const Matrix& prefix, const std::vector<bool>& goal) {
  std::vector<bool> sources(prefix.size());
  for (State state = 0; state < prefix.size(); ++state) {
    sources[state] =
        std::ranges::any_of(prefix.row(state), [&](Matrix::Entry entry) { return goal[entry.target]; });
  }
  return sources;
}

std::optional<std::vector<bool>> acceptingWhateverFollows(const Matrix& prefix, const TransitionTable& table,
                                                          const std::vector<bool>& letters,
                                                          const std::vector<State>* initial, Budget& budget) {
  TransitionTable used;
  for (Letter a = 0; a < letters.size(); ++a) {
    if (letters[a]) used.push_back(table[a]);
  }
  std::set<std::vector<State>> starts;
  if (initial != nullptr) starts.insert(successors(prefix, *initial));
  for (State state = 0; initial == nullptr && state < prefix.size(); ++state)
    starts.insert(successors(prefix, {state}));
  const auto isSettled = [&](const std::vector<State>& states) {
    return acceptsAllOrNone(used, states, budget);
  };
  if (used.size() > 1 && !std::ranges::all_of(starts, isSettled)) return std::nullopt;
  return statesLeadingInto(prefix, statesAcceptingLoop(used.front(), budget));
}

}  // namespace sadic
