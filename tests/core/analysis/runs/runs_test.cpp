#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/analysis/runs/recurrence.hpp"
#include "core/analysis/runs/run.hpp"
#include "core/deciding/sets/tower_slice.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "tests/support/plain_letters.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic::test {
namespace {

MorphicWord squaresWord() { return fixedPointOf("a->ab, b->ccb, c->c", "a->1, b->1, c->0"); }

/// The reachable states at times 0 to the length of `word`.
std::vector<std::vector<State>> simulated(const Automaton& automaton, const Word& word) {
  std::vector<std::vector<State>> states{automaton.initial()};
  states.reserve(word.size() + 1);
  for (const Letter letter : word) states.push_back(successors(automaton, states.back(), letter));
  return states;
}

std::vector<State> statesBetween(const std::vector<std::vector<State>>& run, std::size_t from,
                                 std::size_t to) {
  std::set<State> states;
  for (std::size_t time = from; time < to; ++time) states.insert(run[time].begin(), run[time].end());
  return {states.begin(), states.end()};
}

/// Counts the 1s, or all letters.
Automaton counter(State modulus, bool countsZeros) {
  std::vector<Transition> transitions;
  for (State q = 0; q < modulus; ++q) {
    transitions.push_back({q, 0, countsZeros ? (q + 1) % modulus : q, 2});
    transitions.push_back({q, 1, (q + 1) % modulus, 2});
  }
  return {Alphabet(), modulus, {0}, transitions};
}

/// The largest priority on `run`, which must be a path that reads `letters`.
Priority largestPriorityOn(const Automaton& automaton, const std::vector<State>& run, const Word& letters) {
  Priority largest = 0;
  for (std::size_t i = 0; i + 1 < run.size(); ++i) {
    const auto choices = automaton.from(run[i], letters[i]);
    const auto taken = std::ranges::find(choices, run[i + 1], &Transition::target);
    if (taken == choices.end()) {
      ADD_FAILURE() << "no transition at " << i;
      return 1;
    }
    largest = std::max(largest, taken->priority);
  }
  return largest;
}

TEST(Letters, AreThoseOfTheSubstitutions) {
  Random random(1);
  Budget budget;
  int slow = 0;
  for (int round = 0; round < 300; ++round) {
    const InfiniteWord word = randomInfiniteWord(random);
    const Word prefix = naivePrefix(word, 1500);
    const std::size_t from = random.below(1000);
    EXPECT_EQ(lettersAt(word, from, 500, budget), Word(&prefix[from], &prefix[from] + 500)) << round;
    slow += Grammar(word, budget).isSlow() ? 1 : 0;
  }
  EXPECT_GT(slow, 50);
}

TEST(Letters, OfSlowWordsAreReachedAtHugePositions) {
  Budget budget;
  const Integer googol = parseNatural("10^100");
  EXPECT_EQ(lettersAt(squaresWord(), googol - 2, 5, budget), (Word{0, 0, 1, 0, 0}));
  EXPECT_EQ(lettersAt(fixedPointOf("0->012, 1->1, 2->2"), googol, 3, budget), (Word{2, 1, 2}));
  EXPECT_EQ(lettersAt(fixedPointOf("0->01, 1->2, 2->3, 3->1"), googol, 4, budget), (Word{1, 2, 3, 1}));
}

TEST(Letters, AreThoseOfAFullTableWhereLengthsAreForgotten) {
  Random random(7);
  Budget budget;
  const Integer far = parseNatural("10^1500");
  for (int round = 0; round < 8; ++round) {
    const InfiniteWord word =
        round % 2 == 0 ? InfiniteWord(randomSturmianWord(random)) : randomMorphicWord(random);
    if (Grammar(word, budget).isSlow()) continue;
    const Integer from = far + random.below(1000);
    const Word letters = lettersAt(word, from, 3, budget);
    const TowerSlice slice = sliceOf(towerOf(word), from, 3, 1, budget);
    for (std::size_t i = 0; i < letters.size(); ++i) {
      EXPECT_EQ(letters[i], plainLetterAt(towerOf(word), from + i, budget)) << round;
      EXPECT_EQ(letters[i], slice.rows[0][i].letter) << round;
    }
  }
}

TEST(Letters, OfThueMorseCountTheBinaryDigitsOfAHugePosition) {
  Budget budget;
  const Integer from = parseNatural("10^12000");  // Past two multiples of 128² levels.
  const Word letters = lettersAt(fixedPointOf("0->01, 1->10"), from, 20, budget);
  for (std::size_t i = 0; i < letters.size(); ++i)
    EXPECT_EQ(letters[i], mpz_popcount(Integer(from + i).get_mpz_t()) % 2);
}

TEST(Letters, AreFoundInsideAHugePower) {
  Budget budget;
  const SturmianWord word = sturmianWordOf("L0^10^3000 (L1 L0)");
  EXPECT_EQ(lettersAt(word, 0, 3, budget), (Word{0, 0, 0}));
  EXPECT_EQ(lettersAt(word, parseNatural("10^3000") - 2, 4, budget), (Word{0, 0, 1, 0}));
}

TEST(States, AreThoseOfASimulation) {
  Random random(2);
  Budget budget;
  int deaths = 0;
  for (int round = 0; round < 200; ++round) {
    SCOPED_TRACE(round);
    const InfiniteWord word = randomInfiniteWord(random);
    const Automaton automaton = random.automaton(5, 2);
    const auto states = simulated(automaton, naivePrefix(word, 600));
    const std::size_t time = random.below(600);
    EXPECT_EQ(statesAt(automaton, word, time, budget), states[time]);
    const auto dead = std::ranges::find(states, std::vector<State>{});
    const std::optional<Integer> death = deathOfRuns(automaton, word, budget);
    if (dead == states.end()) {
      EXPECT_TRUE(!death || *death >= 600);
    } else {
      EXPECT_EQ(death, Integer(dead - states.begin() - 1));
      ++deaths;
    }
  }
  EXPECT_GT(deaths, 20);
}

TEST(States, CountUpToHugePositions) {
  Budget budget;
  const Integer googol = parseNatural("10^100");
  const auto modulo7 = [](const Integer& n) {
    return std::vector{static_cast<State>(Integer(n % 7).get_ui())};
  };
  EXPECT_EQ(statesAt(counter(7, true), sturmianWordOf("R1^5 (L0 R1 L1)"), googol, budget), modulo7(googol));
  EXPECT_EQ(statesAt(counter(7, false), squaresWord(), googol, budget), modulo7(sqrt(googol)));
  const Automaton withoutOne(Alphabet(), 1, {0}, {{0, 0, 0, 2}});
  EXPECT_EQ(deathOfRuns(withoutOne, sturmianWordOf("L0^1000000000000000000000000 (L1 L0)"), budget),
            parseNatural("10^24"));
}

TEST(AcceptingRun, IsOnePathThatGoesOnAccepting) {
  Random random(3);
  Budget budget;
  int accepted = 0;
  for (int round = 0; round < 150; ++round) {
    SCOPED_TRACE(round);
    const InfiniteWord word = randomInfiniteWord(random);
    const Automaton automaton = random.percent(50) ? random.buchi(4, 2) : random.nondeterministic(4, 2);
    const std::vector<State> run = acceptingRun(automaton, word, 0, 200, budget);
    ASSERT_EQ(run.empty(), verdictOn(automaton, word, budget) == Verdict::Reject);
    if (run.empty()) continue;
    ++accepted;
    EXPECT_TRUE(std::ranges::binary_search(automaton.initial(), run.front()));
    largestPriorityOn(automaton, run, naivePrefix(word, 200));
    EXPECT_EQ(acceptingRun(automaton, word, 150, 50, budget), std::vector(run.begin() + 150, run.end()));
    if (std::holds_alternative<MorphicWord>(word)) continue;  // Its accepting moments may be rare.
    const Integer far = parseNatural("10^12");
    EXPECT_TRUE(isAccepting(largestPriorityOn(automaton, acceptingRun(automaton, word, far, 300, budget),
                                              lettersAt(word, far, 300, budget))));
  }
  EXPECT_GT(accepted, 30);
}

TEST(AcceptingRun, GuessesWhatIsFarAhead) {
  // State 0 bets that the next 1 is an even number of letters away, and state 1 that it is an odd number.
  const Automaton bets(Alphabet(), 2, {0, 1}, {{0, 0, 1, 1}, {1, 0, 0, 1}, {0, 1, 0, 2}, {0, 1, 1, 2}});
  Budget budget;
  EXPECT_EQ(acceptingRun(bets, squaresWord(), parseNatural("10^100") - 2, 5, budget),
            (std::vector<State>{0, 1, 0, 0, 1}));
}

TEST(Window, AndRecurringStatesAreThoseOfASimulation) {
  Random random(4);
  Budget budget;
  int windows = 0;
  for (int round = 0; round < 100; ++round) {
    SCOPED_TRACE(round);
    const InfiniteWord word = randomInfiniteWord(random);
    const Automaton automaton = random.deterministic(random.between(1, 7), 2, 2, random.percent(20) ? 10 : 0);
    std::vector<State> expected;
    for (State q = 0; q < automaton.size(); ++q) {
      std::vector<Transition> marked = automaton.transitions();
      for (Transition& t : marked) t.priority = t.source == q ? 2 : 1;
      if (verdictOn({Alphabet(), automaton.size(), {0}, marked}, word, budget) == Verdict::Accept)
        expected.push_back(q);
    }
    ASSERT_EQ(recurringStates(automaton, word, budget), expected);
    if (expected.empty()) continue;
    const auto run = simulated(automaton, naivePrefix(word, 400));
    std::size_t start = 1;
    while (start < 200 && statesBetween(run, start, 2 * start) != expected) ++start;
    const Least window = semenovWindow(automaton, word, expected, budget);
    EXPECT_TRUE(start == 200 ? window.value >= 200 : window == Least{start}) << window.value << " " << start;
    windows += start < 200 ? 1 : 0;
  }
  EXPECT_GT(windows, 60);
}

TEST(Window, MayBeHugeOrMissing) {
  Budget budget;
  const Automaton lastLetter(Alphabet(), 2, {0}, {{0, 0, 0, 2}, {0, 1, 1, 2}, {1, 0, 0, 2}, {1, 1, 1, 2}});
  const SturmianWord late = sturmianWordOf("L0^1000000000000000000000000000000000000000000 (L1 L0)");
  EXPECT_EQ(semenovWindow(lastLetter, late, {0, 1}, budget), Least{parseNatural("10^42") / 2 + 1});
  // The 1s are at positions 5^n, so no window holds the three states of their count.
  const MorphicWord powers = fixedPointOf("a->abccc, b->bcccc, c->ccccc", "a->0, b->1, c->0");
  ASSERT_EQ(recurringStates(counter(3, false), powers, budget), (std::vector<State>{0, 1, 2}));
  EXPECT_FALSE(semenovWindow(counter(3, false), powers, {0, 1, 2}, budget).isFound);
}

}  // namespace
}  // namespace sadic::test
