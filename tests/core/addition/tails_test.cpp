#include "core/addition/sturmian/tails.hpp"

#include <gtest/gtest.h>

#include "core/addition/sturmian/quotient_automaton.hpp"
#include "core/addition/sturmian/tail_automaton.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/random.hpp"

namespace sadic::addition::sturmian {
namespace {

/// Sets of tails that are made at random, and whose members among some tails are also found one by one.
class RandomTailSets {
 public:
  RandomTailSets(test::Random& random, Budget& budget) {
    for (int count = 0; count < 25; ++count) {
      Symbols loop = random.word(slopeSymbols, random.below(5));
      loop.push_back(highestBit);
      for (std::size_t turn = 0; turn < loop.size(); ++turn) {
        next_.push_back(samples.size() + 1 - (turn + 1 == loop.size() ? loop.size() : 0));
        samples.push_back({Symbols{}, loop});
        std::rotate(loop.begin(), loop.begin() + 1, loop.end());
      }
    }
    sets = {noTails, allTails};
    members = {std::vector(samples.size(), false), std::vector(samples.size(), true)};
    for (int round = 0; round < 4; ++round) addEventuality(random, budget);
  }

  Tails tails{slopeSymbols};
  std::vector<Tail> samples;
  std::vector<TailSet> sets;
  std::vector<std::vector<bool>> members;

 private:
  void addEventuality(test::Random& random, Budget& budget) {
    TailMachine machine{slopeSymbols, random.word(3, 3 * slopeSymbols), {}};
    const Word goals{0, random.percent(50) ? 0 : random.below(sets.size()),
                     static_cast<Letter>(sets.size() - 1)};
    if (random.percent(60)) std::fill_n(machine.targets.begin(), slopeSymbols, 0);
    for (const Letter goal : goals) machine.sets.push_back(sets[goal]);
    const std::vector<TailSet> found = tails.eventually(machine, budget);
    for (State start = 0; start < 2; ++start) {
      std::vector<bool> inside(samples.size());
      for (std::size_t sample = 0; sample < samples.size(); ++sample) {
        State state = start;
        for (std::size_t step = 0, at = sample; step < 30; ++step, at = next_[at]) {
          if (members[goals[state]][at]) inside[sample] = true;
          state = machine.next(state, samples[at].loop.front());
        }
      }
      sets.insert(sets.end(), {found[start], tails.sets().subtract(allTails, found[start])});
      members.push_back(inside);
      members.emplace_back(inside).flip();
    }
  }

  std::vector<std::size_t> next_;
};

TEST(Tails, NestedEventualitiesHoldJustTheRightTails) {
  test::Random random(1);
  Budget budget;
  std::size_t promises = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const RandomTailSets made(random, budget);
    promises += made.tails.promises().size();
    for (std::size_t sample = 0; sample < made.samples.size(); ++sample) {
      const Type type = made.tails.typeOf(made.samples[sample]);
      for (std::size_t set = 0; set < made.sets.size(); ++set) {
        ASSERT_EQ(made.tails.sets().contains(made.sets[set], type), made.members[set][sample]) << trial;
      }
    }
  }
  EXPECT_GT(promises, 100);
}

TEST(Tails, NoTypeIsEmpty) {
  test::Random random(2);
  Budget budget;
  for (int trial = 0; trial < 60; ++trial) {
    RandomTailSets made(random, budget);
    for (Type type = 0; type < made.tails.types(); ++type) {
      Bits alone = noBits(made.tails.types());
      setBit(alone.data(), type);
      ASSERT_EQ(made.tails.typeOf(made.tails.exampleOf(made.tails.sets().numberOf(alone), budget)), type)
          << trial;
    }
  }
}

TEST(Tails, TheAutomatonOfASetAcceptsItsTails) {
  test::Random random(3);
  Budget budget;
  for (int trial = 0; trial < 40; ++trial) {
    const RandomTailSets made(random, budget);
    const Automaton automaton = automataFor(made.sets.back(), made.tails, budget).inside;
    for (std::size_t sample = 0; sample < made.samples.size(); sample += 3) {
      ASSERT_EQ(test::naivelyAccepts(automaton, {Word{}, made.samples[sample].loop}),
                made.members.back()[sample])
          << trial;
    }
  }
}

TEST(QuotientAutomaton, IsNotMisledByALongRegularStart) {
  // Accepts if every quotient is below 128 or even. A state is the number of bits read, and the lowest.
  std::vector<Transition> transitions;
  for (State bits = 0; bits <= 7; ++bits) {
    for (const State lowest : {0U, 1U}) {
      for (const Letter bit : {0U, 1U})
        transitions.push_back(
            {2 * bits + lowest, bit, 2 * std::min(bits + 1, 7U) + (bits == 0 ? bit : lowest), 1});
      if (bits < 7 || lowest == 0) transitions.push_back({2 * bits + lowest, highestBit, 0, 2});
    }
  }
  Budget budget;
  const QuotientClasses classes =
      overQuotients({Alphabet::numbered(slopeSymbols), 16, {0}, transitions}, nullptr, budget).classes;
  EXPECT_EQ(classes, (QuotientClasses{129, 127}));
  EXPECT_EQ(classes.classOf(Integer("1000000000000000000001")), classes.classOf(129));
}

}  // namespace
}  // namespace sadic::addition::sturmian
