#include "core/deciding/morphic/start_words.hpp"

#include <gtest/gtest.h>

#include <set>

#include "core/deciding/morphic/fixed_points.hpp"
#include "core/deciding/word/word_verdict.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

MorphicSystem randomSystem(test::Random& random) {
  const std::size_t letters = random.between(2, 4);
  MorphicSystem system{Alphabet::numbered(letters), Alphabet(), random.substitution(letters), {}};
  for (Letter a = 0; a < letters; ++a) {
    if (random.percent(45)) system.sigma.images[a] = {a};
    system.pi.images.push_back(random.word(2, random.between(1, 2)));
  }
  return system;
}

bool limitIsAccepted(const Automaton& automaton, const MorphicSystem& system, const Word& start) {
  Budget budget;
  const Limit limit = limitOf(system.sigma, start);
  return limit.isInfinite() &&
         verdictOn(automaton, morphicWordOf(limit, system.sigma, system.pi, system.target, budget), budget) ==
             Verdict::Accept;
}

/// By filling the table of pairs that some word tells apart.
bool hasNoEquivalentStates(const StartWordAutomaton& machine) {
  std::set<std::pair<State, State>> apart;
  for (std::size_t round = 0; round <= machine.size(); ++round) {
    for (State p = 0; p < machine.size(); ++p) {
      for (State q = 0; q < machine.size(); ++q) {
        if ((p == machine.acceptingSink) != (q == machine.acceptingSink)) apart.emplace(p, q);
        for (Letter a = 0; a < machine.alphabet.size(); ++a) {
          if (apart.contains({machine.next(p, a), machine.next(q, a)})) apart.emplace(p, q);
        }
      }
    }
  }
  return apart.size() == machine.size() * (machine.size() - 1);
}

TEST(StartWords, AreThoseWithAnAcceptedLimitAndTheDfaIsMinimal) {
  test::Random random(62);
  Budget budget;
  int large = 0;
  for (int round = 0; round < 1200; ++round) {
    const Automaton automaton = random.automaton(5, 2);
    const MorphicSystem system = randomSystem(random);
    const StartWordAutomaton machine = startWordsOf(automaton, system, budget);
    ASSERT_TRUE(hasNoEquivalentStates(machine));
    large += machine.size() > 3 ? 1 : 0;
    for (int tried = 0; tried < 8; ++tried) {
      const Word start = random.word(system.letters.size(), random.between(1, 5));
      ASSERT_EQ(machine.accepts(start), limitIsAccepted(automaton, system, start)) << round;
    }
    if (machine.acceptingSink) {
      ASSERT_TRUE(limitIsAccepted(automaton, system, startWordTo(machine, *machine.acceptingSink)));
    }
  }
  EXPECT_GT(large, 5);
}

TEST(FixedPoints, WitnessesAreFixedAndAcceptedAndNoneIsMissed) {
  test::Random random(63);
  Budget budget;
  std::set<int> kinds;
  for (int round = 0; round < 300; ++round) {
    const Automaton automaton = random.automaton(4, 2);
    const MorphicSystem system = randomSystem(random);
    const Substitution& sigma = system.sigma;
    const auto isWitness = [&](const FixedPoint& point) {
      if (const Lasso* lasso = std::get_if<Lasso>(&point)) {
        return sigma(lasso->stem) == lasso->stem && sigma(lasso->loop) == lasso->loop &&
               test::naivelyAccepts(automaton, {system.pi(lasso->stem), system.pi(lasso->loop)});
      }
      const Word& start = std::get<Word>(point);
      return std::equal(start.begin(), start.end(), sigma(start).begin()) &&
             limitIsAccepted(automaton, system, start);
    };
    const std::optional<FixedPoint> point = acceptedFixedPoint(automaton, system, budget);
    kinds.insert(point ? static_cast<int>(point->index()) : -1);
    if (point) {
      ASSERT_TRUE(isWitness(*point)) << round;
      continue;
    }
    for (int tried = 0; tried < 20; ++tried) {
      ASSERT_FALSE(isWitness(random.lasso(sigma.size(), 2))) << round;
      ASSERT_FALSE(isWitness(random.word(sigma.size(), random.between(1, 3)))) << round;
    }
  }
  EXPECT_EQ(kinds.size(), 3U);
}

}  // namespace
}  // namespace sadic
