#include <gtest/gtest.h>

#include <set>

#include "core/addition/engine/compiler.hpp"
#include "core/addition/sturmian/slope_numeration.hpp"
#include "tests/support/random.hpp"

namespace sadic::addition::sturmian {
namespace {

/// Random edges among a few states, beside a chain that remembers where symbol 0 was among the last `memory`.
/// If all of the chain is coloured, its 2^memory subsets are nearly all equivalent, and backwards is faster.
Nfa randomNfaWithChain(test::Random& random, State memory) {
  constexpr State others = 5;
  Nfa automaton;
  automaton.edges.resize(others + memory);
  for (State state = 0; state < others; ++state) {
    automaton.colours.push_back(random.percent(20) ? allTails : noTails);
    for (int edge = 0; edge < 4; ++edge)
      automaton.edges[state].push_back({random.below(slopeSymbols), random.below(others + 1)});
  }
  automaton.colours.resize(others + memory, allTails);
  automaton.colours[others] = noTails;
  automaton.edges[others].push_back({0, others + 1});
  for (Symbol symbol = 0; symbol < slopeSymbols; ++symbol) {
    automaton.edges[others].push_back({symbol, others});
    for (State state = others + 1; state + 1 < others + memory; ++state)
      automaton.edges[state].push_back({symbol, state + 1});
  }
  return automaton;
}

void expectSameColoursOnRandomWord(const Nfa& automaton, State start, const SubsetAutomaton& subsets,
                                   test::Random& random) {
  std::set<State> reached{start};
  State state = subsets.starts[start];
  for (int length = 0; length < 60; ++length) {
    const bool isColoured =
        std::ranges::any_of(reached, [&](State one) { return automaton.colours[one] == allTails; });
    ASSERT_EQ(subsets.automaton.colours[state], isColoured ? allTails : noTails);
    const Symbol symbol = random.percent(10) ? 0 : random.between(1, slopeSymbols - 1);
    std::set<State> next;
    for (const State one : reached) {
      for (const Nfa::Edge edge : automaton.edges[one]) {
        if (edge.letter == symbol) next.insert(edge.target);
      }
    }
    reached = std::move(next);
    state = subsets.automaton.to(state, symbol);
  }
}

TEST(Subsets, FromEachStateAgreeWithFollowingEveryRun) {
  test::Random random(5);
  Budget budget;
  Compiler compiler(std::make_shared<SlopeNumeration>());
  Calculus calculus = compiler.calculus(budget);
  for (int trial = 0; trial < 100; ++trial) {
    SCOPED_TRACE(trial);
    const Nfa automaton = randomNfaWithChain(random, trial % 2 == 0 ? 3 : 18);
    const SubsetAutomaton subsets = calculus.determinisedFromEachState(automaton);
    EXPECT_LT(subsets.automaton.size(), 10'000);
    for (State start = 0; start < automaton.size(); ++start)
      expectSameColoursOnRandomWord(automaton, start, subsets, random);
  }
}

}  // namespace
}  // namespace sadic::addition::sturmian
