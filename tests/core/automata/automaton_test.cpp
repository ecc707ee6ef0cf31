#include <gtest/gtest.h>

#include "core/automata/emptiness.hpp"
#include "core/automata/matrix.hpp"
#include "core/automata/packed_matrix.hpp"
#include "core/automata/universality.hpp"
#include "core/formats/diagram.hpp"
#include "tests/support/naive.hpp"
#include "tests/support/random.hpp"

namespace sadic::test {

TEST(Automaton, KeepsTheBestOfParallelTransitions) {
  const Automaton automaton(Alphabet(), 1, {0, 0}, {{0, 1, 0, 3}, {0, 0, 0, 5}, {0, 1, 0, 1}, {0, 0, 0, 0}});
  EXPECT_EQ(automaton.transitions(), (std::vector<Transition>{{0, 0, 0, 0}, {0, 1, 0, 1}}));
  EXPECT_TRUE(automaton.isDeterministic());
  EXPECT_THROW(Automaton(Alphabet(), 1, {0}, {{0, 2, 0, 0}}), std::out_of_range);
}

TEST(Automaton, TrimmingWitnessesAndProofsAgreeWithANaiveSearch) {
  int provedUniversal = 0;
  for (std::uint64_t seed = 0; seed < 1500; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Budget budget;
    const Automaton automaton = random.automaton(6, 2);
    const Lasso lasso = random.lasso(2);
    const bool accepted = naivelyAccepts(automaton, lasso);
    const std::optional<Lasso> witness = acceptedLasso(automaton, budget);
    ASSERT_EQ(naivelyAccepts(trim(automaton, budget), lasso), accepted);
    ASSERT_EQ(isEmpty(automaton, budget), !witness);
    ASSERT_TRUE(witness ? naivelyAccepts(automaton, *witness) : !accepted);
    if (isProvablyUniversal(automaton, 100, budget)) {
      ++provedUniversal;
      ASSERT_TRUE(accepted);
    }
    ASSERT_EQ(automatonOf(diagramOf(automaton)), automaton);
  }
  EXPECT_GT(provedUniversal, 50);
}

TEST(Desubstitute, AcceptsAWordExactlyWhenItsImageIsAccepted) {
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    Random random(seed);
    Budget budget;
    const Automaton automaton = random.automaton(5, 3);
    const Substitution sigma = random.substitution(3, 4);
    const Lasso lasso = random.lasso(3);
    ASSERT_EQ(naivelyAccepts(desubstitute(automaton, packed(sigma), automaton.alphabet(), budget), lasso),
              naivelyAccepts(automaton, {sigma(lasso.stem), sigma(lasso.loop)}))
        << seed;
  }
}

TEST(PackedMatrix, BothPathsEqualTheSparseProduct) {
  for (const std::size_t states : {1, 63, 64, 65, 128, 150, 260}) {
    Random random(states);
    Budget budget;
    const std::size_t width = (states + 63) / 64;
    const auto pack = [&](const Matrix& matrix) {
      std::vector<PackedEntries> rows(states * width);
      for (State state = 0; state < states; ++state) {
        for (const Matrix::Entry entry : matrix.row(state)) {
          rows[state * width + entry.target / 64].reached |= 1ULL << entry.target % 64;
          rows[state * width + entry.target / 64].accepting |= (entry.priority - 1ULL) << entry.target % 64;
        }
      }
      return rows;
    };
    const TransitionTable table =
        desubstitute(tableOf(random.buchi(states, 2)), packed(Substitution{{{0, 1, 1}, {1, 0}}}), budget);
    const std::vector<PackedEntries> expected = pack(product(table[0], table[1], budget));
    for (const Instructions instructions : {Instructions::Portable, bestInstructions()}) {
      std::vector<PackedEntries> result(expected.size());
      multiplyPacked(pack(table[0]), pack(table[1]).data(), width, result.data(), instructions);
      EXPECT_TRUE(std::ranges::equal(std::as_bytes(std::span(result)), std::as_bytes(std::span(expected))))
          << states;
    }
  }
}

}  // namespace sadic::test
