#include <gtest/gtest.h>

#include "app/library/sadic/sadic.hpp"

namespace sadic::api {
namespace {

Automaton never000() { return Automaton::fromFile("tests/installed/example/never-000.hoa"); }

TEST(Api, GivesVerdictsOnEachKindOfWord) {
  const Automaton a = never000();
  EXPECT_TRUE(accepts(a, Word::withSlope("1/phi^2", "1/3")));
  EXPECT_FALSE(accepts(a, Word::withSlope("1/4")));
  EXPECT_TRUE(accepts(a, Word::directedBy("sturmian", "(L0 L1)")));
  EXPECT_FALSE(accepts(a, Word::directedBy("f: 0->001, 1->0", "(f)")));
  EXPECT_TRUE(accepts(a, Word::morphic("0->01, 1->10")));
  EXPECT_FALSE(accepts(a, Word::morphic("0->01, 1->10", "0->00, 1->1")));
  EXPECT_TRUE(accepts(a, Word::eventuallyPeriodic("(001)")));
  EXPECT_FALSE(accepts(a, Word::eventuallyPeriodic("0(001)")));
}

TEST(Api, DerivesBWithExamplesThatItTellsApart) {
  const Automaton a = never000();
  const Derivation b = derive(a, "sturmian");
  EXPECT_EQ(b.stateCount(), 4U);
  EXPECT_TRUE(accepts(a, Word::directedBy("sturmian", b.acceptedExample().value_or(""))));
  EXPECT_FALSE(accepts(a, Word::directedBy("sturmian", b.rejectedExample().value_or(""))));
  const Automaton sequences = Automaton::fromText(b.automaton().toHoa());
  EXPECT_EQ(sequences.letters(), (std::vector<std::string>{"L0", "L1", "R0", "R1"}));
  EXPECT_TRUE(accepts(sequences, Word::eventuallyPeriodic("(L0 L1)")));
  EXPECT_FALSE(accepts(sequences, Word::eventuallyPeriodic("L0 (L0 L1)")));
}

TEST(Api, DerivesBOverAnySet) {
  const Automaton b = derive(never000(), "f: 0->01, 1->0\ng: 0->0001, 1->0").automaton();
  EXPECT_TRUE(accepts(b, Word::eventuallyPeriodic("(f)")));
  EXPECT_FALSE(accepts(b, Word::eventuallyPeriodic("g(f)")));
}

TEST(Api, ProvesTheoremsAboutAWord) {
  const Word fibonacci = Word::withSlope("1/phi^2");
  const Finding refuted = prove("forall n. w[n] != w[n+1]", fibonacci);
  EXPECT_FALSE(refuted.holds());
  EXPECT_EQ(refuted.witness(), (std::vector<std::pair<std::string, std::string>>{{"n", "2"}}));
  const Finding cubes = prove("exists i. cube(i, p)", fibonacci, 10);
  EXPECT_EQ(cubes.variables(), std::vector<std::string>{"p"});
  EXPECT_EQ(cubes.solutions(), (std::vector<std::vector<std::uint64_t>>{{3}, {5}, {8}}));
  EXPECT_TRUE(cubes.holds() && !cubes.isFinite());
  EXPECT_THROW(prove("w[n] =", fibonacci), InputError);
  EXPECT_THROW(prove("true", Word::morphic("0->0111, 1->0")), LimitReached);
}

TEST(Api, ThrowsItsOwnErrors) {
  EXPECT_THROW(derive(never000(), "sturmian", {.states = 1}), LimitReached);
  EXPECT_THROW(accepts(never000(), Word::withSlope("2")), InputError);
  try {
    Automaton::fromText("HOA: v1\nStates: x");
    FAIL();
  } catch (const InputError& error) {
    EXPECT_EQ(error.line(), 2U);
    EXPECT_EQ(error.column(), 9U);
  }
}

}  // namespace
}  // namespace sadic::api
