#include "core/deciding/classes/agreement.hpp"

#include <gtest/gtest.h>

#include "core/automata/logic/formula.hpp"
#include "core/deciding/word/descent.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {
namespace {

bool acceptsDirected(const Automaton& automaton, const DirectiveSequence& sequence) {
  Budget budget;
  Descent descent(automaton, budget);
  for (std::size_t i = 0; !descent.verdict(); ++i) descent.read(sequence.power(i), budget);
  return descent.verdict() == Verdict::Accept;
}

TEST(Agreement, ASturmianWordHas00Or11ButNotBoth) {
  Budget budget;
  const Automaton never00 = automatonOfFormula("pattern", "never 00", Alphabet(), budget);
  const Automaton occurs11 = automatonOfFormula("pattern", "occurs 11", Alphabet(), budget);
  EXPECT_FALSE(disagreementOn(WordClass::Sturmian, never00, occurs11, budget));
}

TEST(Agreement, FollowsTheVerdictsOnSingleWords) {
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Budget budget;
    const auto wordClass = static_cast<WordClass>(seed % 3);
    const std::size_t letters = wordClass == WordClass::ArnouxRauzy ? 3 : 2;
    const Automaton first = random.deterministic(3, letters, 4, 10);
    const Automaton second = random.automaton(2, letters);
    if (const auto found = disagreementOn(wordClass, first, second, budget)) {
      EXPECT_TRUE(isValid(found->sequence, letters));
      EXPECT_EQ(acceptsDirected(first, found->sequence), found->firstAccepts);
      EXPECT_NE(acceptsDirected(second, found->sequence), found->firstAccepts);
    } else {
      const DirectiveSequence sequence = random.validSequence(substitutionsOf(wordClass, first.alphabet()));
      EXPECT_EQ(acceptsDirected(first, sequence), acceptsDirected(second, sequence));
    }
  }
}

}  // namespace
}  // namespace sadic::test
