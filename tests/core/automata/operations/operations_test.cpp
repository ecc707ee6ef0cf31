#include <gtest/gtest.h>

#include "core/automata/emptiness.hpp"
#include "core/automata/operations/buchi.hpp"
#include "core/automata/operations/complement.hpp"
#include "core/automata/operations/determinise.hpp"
#include "core/automata/operations/inclusion.hpp"
#include "core/automata/operations/product.hpp"
#include "core/automata/operations/reduce.hpp"
#include "core/base/error.hpp"
#include "core/words/word_text.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

/// Sparse, with many components and few accepting transitions, so that its language is rarely trivial.
Automaton layered(Random& random, std::size_t states, std::size_t letters) {
  std::vector<Transition> transitions;
  for (State state = 0; state < states; ++state) {
    const Priority usual = random.between(1, 2);
    for (Letter letter = 0; letter < letters; ++letter) {
      for (std::uint32_t k = random.percent(30) ? 2 * random.below(2) : 1; k > 0; --k) {
        const State target = random.between(state - state % 2, states - 1);
        transitions.push_back({state, letter, target, random.percent(75) ? usual : random.between(1, 2)});
      }
    }
  }
  return {Alphabet::numbered(letters), states, {0}, transitions};
}

Automaton operand(Random& random, std::size_t letters) {
  if (random.percent(35)) return layered(random, random.between(2, 7), letters);
  if (random.percent(30)) return random.deterministic(random.between(1, 6), letters, 6, 10);
  return random.automaton(4, letters);
}

/// Holds `result` against `expected` on random words, and on a word that it accepts.
template <class Expected>
void expectLanguage(const Automaton& result, Expected expected, Random& random) {
  Budget budget;
  std::vector<Lasso> words(12);
  for (Lasso& word : words) word = random.lasso(result.alphabet().size(), 5);
  if (const std::optional<Lasso> word = acceptedLasso(result, budget)) words.push_back(*word);
  for (const Lasso& word : words) {
    ASSERT_EQ(naivelyAccepts(result, word), expected(word)) << lassoText(word, result.alphabet());
  }
}

template <class Check>
void forRandomOperands(std::uint64_t count, Check check) {
  for (std::uint64_t seed = 0; seed < count && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Budget budget;
    const std::size_t letters = random.percent(80) ? 2 : 3;
    const Automaton a = operand(random, letters);
    check(a, operand(random, letters), random, budget);
  }
}

auto languageOf(const Automaton& automaton) {
  return [&automaton](const Lasso& word) { return naivelyAccepts(automaton, word); };
}

TEST(Operations, ToBuchiKeepsTheLanguage) {
  forRandomOperands(200, [](const Automaton& a, const Automaton&, Random& random, Budget& budget) {
    const Automaton buchi = toBuchi(a, budget);
    EXPECT_TRUE(buchi.isBuchi());
    expectLanguage(buchi, languageOf(a), random);
  });
}

TEST(Operations, ReduceKeepsTheLanguageAndTheKind) {
  forRandomOperands(400, [](const Automaton& a, const Automaton&, Random& random, Budget& budget) {
    const Automaton small = reduce(a, budget);
    EXPECT_LE(small.size(), a.size());
    EXPECT_TRUE(small.isDeterministic() || !a.isDeterministic());
    EXPECT_TRUE(small.isBuchi() || !a.isBuchi());
    expectLanguage(small, languageOf(a), random);
  });
}

TEST(Operations, ProductsFollowTheirOperands) {
  forRandomOperands(200, [](const Automaton& a, const Automaton& b, Random& random, Budget& budget) {
    const Automaton both = intersect(a, b, budget);
    const Automaton either = unite(a, b, budget);
    expectLanguage(
        both, [&](const Lasso& w) { return naivelyAccepts(a, w) && naivelyAccepts(b, w); }, random);
    expectLanguage(
        either, [&](const Lasso& w) { return naivelyAccepts(a, w) || naivelyAccepts(b, w); }, random);
    EXPECT_TRUE(both.isBuchi() || !a.isBuchi() || !b.isBuchi());
    if (!a.isDeterministic() || !b.isDeterministic()) return;
    EXPECT_TRUE(both.isDeterministic() && either.isDeterministic());
    expectLanguage(
        symmetricDifference(a, b, budget),
        [&](const Lasso& w) { return naivelyAccepts(a, w) != naivelyAccepts(b, w); }, random);
  });
}

TEST(Operations, DeterminiseAndComplementFollowTheirOperand) {
  forRandomOperands(300, [](const Automaton& a, const Automaton&, Random& random, Budget& budget) {
    const Automaton deterministic = determinise(a, budget);
    EXPECT_TRUE(deterministic.isDeterministic());
    expectLanguage(deterministic, languageOf(a), random);
    const Automaton rest = complement(a, budget);
    expectLanguage(rest, [&](const Lasso& word) { return !naivelyAccepts(a, word); }, random);
    EXPECT_TRUE(isEmpty(intersect(a, rest, budget), budget));
  });
}

TEST(Operations, CounterexamplesAreRealAndNoneIsMissed) {
  forRandomOperands(100, [](const Automaton& a, const Automaton& b, Random& random, Budget& budget) {
    if (const auto found = counterexampleToEquivalence(a, b, budget)) {
      EXPECT_EQ(naivelyAccepts(a, found->word), found->firstAccepts);
      EXPECT_NE(naivelyAccepts(b, found->word), found->firstAccepts);
    } else {
      expectLanguage(a, languageOf(b), random);
    }
    EXPECT_FALSE(counterexampleToInclusion(a, unite(b, a, budget), budget));
    EXPECT_FALSE(counterexampleToEquivalence(a, toBuchi(determinise(a, budget), budget), budget));
  });
}

TEST(Operations, LettersAreMatchedByName) {
  Budget budget;
  const Automaton swapped = overAlphabet(never000(), parseAlphabet("1,0"));
  EXPECT_FALSE(counterexampleToEquivalence(never000(), swapped, budget));
  EXPECT_THROW(intersect(never000(), overAlphabet(never000(), parseAlphabet("0,1,2")), budget), InputError);
}

TEST(Operations, TheEmptyAutomatonIsAnOperand) {
  Budget budget;
  const Automaton everything = complement(Automaton(), budget);
  EXPECT_EQ(everything.size(), 1);
  EXPECT_EQ(complement(everything, budget).size(), 0);
  EXPECT_EQ(reduce(unite(Automaton(), never000(), budget), budget).size(), 3);
}

TEST(Operations, ReduceFoldsALongCycle) {
  constexpr State length = 20'000;
  std::vector<Transition> transitions;
  transitions.reserve(length);
  for (State state = 0; state < length; ++state) {
    transitions.push_back({state, state % (length / 2) == 0 ? 1U : 0U, (state + 1) % length, 2});
  }
  Budget budget;
  EXPECT_EQ(reduce({Alphabet(), length, {0}, transitions}, budget).size(), length / 2);
}

TEST(Operations, DeterminiseKeepsToTheLimit) {
  // Some 1 is followed, twelve letters on, by a 0 and then only 1.
  std::vector<Transition> transitions{
      {0, 0, 0, 1}, {0, 1, 0, 1}, {0, 1, 1, 1}, {12, 0, 13, 1}, {13, 1, 13, 2}};
  for (State state = 1; state < 12; ++state) {
    for (const Letter letter : {0, 1}) transitions.push_back({state, letter, state + 1, 1});
  }
  const Automaton wide(Alphabet(), 14, {0}, transitions);
  Budget budget(Limits{.states = 100});
  EXPECT_THROW(determinise(wide, budget), LimitReached);
  EXPECT_FALSE(determiniseWithin(50, wide, budget));
  EXPECT_EQ(preferDeterministic(wide, budget).size(), 14);
}

}  // namespace
}  // namespace sadic::test
