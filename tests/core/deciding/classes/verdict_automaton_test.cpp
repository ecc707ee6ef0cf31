#include "core/deciding/classes/verdict_automaton.hpp"

#include <gtest/gtest.h>

#include "core/base/error.hpp"
#include "core/deciding/classes/fair_components.hpp"
#include "core/deciding/classes/table_graph.hpp"
#include "tests/support/families.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/plain_derivation.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

/// False if the plain construction is too large to compare with.
bool comparedWithPlain(const Automaton& automaton, WordClass wordClass, std::size_t mostStates = 1500) {
  Budget small(Limits{.states = mostStates});
  VerdictAutomaton plain;
  try {
    plain = plainVerdicts(automaton, wordClass, small);
  } catch (const LimitReached&) {
    return false;
  }
  // The tuned construction may take no more than a few times the states of the plain one, or the test fails.
  Budget budget(Limits{.states = 4 * mostStates});
  const VerdictAutomaton tuned = deriveVerdicts(automaton, wordClass, budget);
  EXPECT_EQ(tuned.targets, plain.targets);
  EXPECT_EQ(tuned.outcomes, plain.outcomes);
  return true;
}

/// Nondeterministic, with more than 64 states that no reduction merges.
Automaton longGuess() {
  std::vector<Transition> transitions = letterAt(72).transitions();
  for (const State state : {0, 1}) transitions.push_back({state, 1, 3, 1});
  return {Alphabet(), 74, {0}, transitions};
}

Word unpackedPowers(const PackedWord& powers) {
  Word word;
  for (const LetterPower& power : powers) word.insert(word.end(), power.count.get_ui(), power.letter);
  return word;
}

}  // namespace

TEST(VerdictAutomaton, Never000HasFourStatesForCharacteristicWords) {
  Budget budget;
  const VerdictAutomaton machine = deriveVerdicts(never000(), WordClass::Characteristic, budget);
  EXPECT_EQ(machine.size(), 4);
  EXPECT_EQ(sequenceText(*exampleOf(machine, Verdict::Accept), machine.set.names), "L1 (L0 L1)");
  EXPECT_EQ(sequenceText(*exampleOf(machine, Verdict::Reject), machine.set.names), "L0^2 (L0 L1)");
}

TEST(VerdictAutomaton, EqualsThePlainConstruction) {
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto wordClass = static_cast<WordClass>(seed % 3);
    const bool hasThreeLetters = wordClass == WordClass::ArnouxRauzy;
    compared +=
        comparedWithPlain(random.automaton(hasThreeLetters ? 4 : 7, hasThreeLetters ? 3 : 2), wordClass, 400)
            ? 1
            : 0;
  }
  EXPECT_GT(compared, 450);
}

TEST(VerdictAutomaton, EqualsThePlainConstructionWithManyPriorities) {
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    compared += comparedWithPlain(random.deterministic(random.between(6, 20), 2, 20, seed % 2),
                                  WordClass::Characteristic)
                    ? 1
                    : 0;
  }
  EXPECT_GT(compared, 80);
}

TEST(VerdictAutomaton, EqualsThePlainConstructionOverMoreLettersAndOnLongChains) {
  int compared = 0;
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    compared +=
        comparedWithPlain(random.deterministic(random.between(2, 3), 4, 4, 10), WordClass::ArnouxRauzy, 400)
            ? 1
            : 0;
  }
  EXPECT_GT(compared, 30);
  EXPECT_TRUE(comparedWithPlain(letterAt(12, 3), WordClass::ArnouxRauzy, 100'000));

  // "The word starts with 0^1100" is deeper than any step recurses.
  constexpr State length = 1100;
  std::vector<Transition> chain{{length, 0, length, 2}, {length, 1, length, 2}};
  for (State state = 0; state < length; ++state) chain.push_back({state, 0, state + 1, 1});
  EXPECT_TRUE(comparedWithPlain({Alphabet(), length + 1, {0}, chain}, WordClass::Characteristic, 100'000));
}

TEST(VerdictAutomaton, EqualsThePlainConstructionWhenRowsNeedSeveralWords) {
  EXPECT_TRUE(comparedWithPlain(onesApart(9), WordClass::Sturmian, 100'000));
  EXPECT_TRUE(comparedWithPlain(longGuess(), WordClass::Characteristic, 100'000));
}

TEST(VerdictAutomaton, FairComponentsMakeUpForMissedProofsOfUniversality) {
  int repaired = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    Random random(seed);
    Budget budget;
    const Automaton buchi = random.buchi(random.between(3, 6), 2);
    const auto pointsWith = [&](std::size_t subsets) {
      return exploreTables([&] { return buchiStepper(buchi, subsets, budget); }, 2, seed % 2 == 0, budget);
    };
    PointMachine hasty = pointsWith(0);
    const std::vector<std::uint32_t> before = hasty.targets;
    settleFairComponents(hasty, buchi, budget);
    repaired += hasty.targets != before ? 1 : 0;
    const PointMachine expected = minimised(pointsWith(1000), budget);
    const PointMachine actual = minimised(hasty, budget);
    ASSERT_EQ(actual.size(), expected.size()) << seed;
    for (const Letter a : {0, 1})
      ASSERT_EQ(outcomeOfPoint(actual.initial[a]), outcomeOfPoint(expected.initial[a])) << seed;
  }
  EXPECT_GT(repaired, 10);
}

TEST(VerdictAutomaton, AgreesWithSingleVerdictsAndWithItsBuchiForm) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Budget budget;
    const Automaton automaton = random.automaton(seed % 2 == 0 ? 6 : 4, 2 + seed % 2);
    const VerdictAutomaton machine = deriveVerdicts(automaton, WordClass::ArnouxRauzy, budget);
    const DirectiveSequence sequence = random.validSequence(machine.set);
    const bool accepted = plainVerdictOn(automaton, machine.set, sequence) == Verdict::Accept;
    State state = 0;
    for (std::size_t i = 0; machine.isOpen(state); ++i) state = machine.next(state, sequence.power(i));
    EXPECT_EQ(machine.outcomes[state] == Outcome::All, accepted);
    if (machine.size() > 200) continue;
    const Automaton buchi = buchiAutomatonOf(machine);
    const Word stem = unpackedPowers(sequence.stem);
    EXPECT_EQ(naivelyAccepts(buchi, {stem, unpackedPowers(sequence.loop)}), accepted);
    const Lasso other = random.lasso(machine.set.size());
    EXPECT_TRUE(isValid(packed(other), automaton.alphabet().size()) || !naivelyAccepts(buchi, other));
  }
}

TEST(VerdictAutomaton, DoesNotDependOnTheNumberOfThreads) {
  for (const Automaton& automaton : {letterAt(150), onesApart(25), Random(1).deterministic(150, 2, 150)}) {
    Budget one(Limits{.threads = 1});
    Budget four(Limits{.threads = 4});
    const VerdictAutomaton alone = deriveVerdicts(automaton, WordClass::Sturmian, one);
    const VerdictAutomaton together = deriveVerdicts(automaton, WordClass::Sturmian, four);
    EXPECT_GT(alone.size(), 10);
    EXPECT_EQ(alone.targets, together.targets);
    EXPECT_EQ(alone.outcomes, together.outcomes);
  }
}

TEST(VerdictAutomaton, FollowsAHugePowerRoundItsCycle) {
  const VerdictAutomaton machine{substitutionsOf(WordClass::Characteristic, Alphabet()),
                                 {1, 0, 2, 0, 3, 0, 1, 0},
                                 std::vector(4, Outcome::Some)};
  EXPECT_EQ(machine.next(0, LetterPower{0, parseNatural("10^50")}), 1);
  EXPECT_EQ(machine.next(0, LetterPower{0, 6}), 3);
}

TEST(VerdictAutomaton, MeetsItsLimitsInEveryThread) {
  Budget few(Limits{.states = 3000, .threads = 3});
  EXPECT_THROW(deriveVerdicts(letterAt(200), WordClass::Sturmian, few), LimitReached);
  const std::stop_source stop;
  stop.request_stop();
  Budget stopped({}, stop.get_token());
  EXPECT_THROW(deriveVerdicts(letterAt(200), WordClass::Sturmian, stopped), Stopped);
  Budget tiny(Limits{.memoryBytes = 1});
  EXPECT_THROW(deriveVerdicts(letterAt(5000), WordClass::Sturmian, tiny), LimitReached);
}

}  // namespace sadic::test
