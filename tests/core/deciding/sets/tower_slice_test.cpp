#include "core/deciding/sets/tower_slice.hpp"

#include <gtest/gtest.h>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/questions/named_tower.hpp"
#include "core/questions/question.hpp"
#include "tests/support/naive.hpp"

namespace sadic {
namespace {

TEST(TowerSlice, HasTheLettersOfTheWordUnderNestedBlocks) {
  Budget budget;
  const WordChoice sequence{
      .kind = WordKind::Sequence, .set = "f: 0->01, 1->0\ng: 0->0, 1->01", .sequence = "f g^1e30 (f g)"};
  for (const WordChoice& choice : {WordChoice{}, WordChoice{.kind = WordKind::Morphic},
                                   WordChoice{.kind = WordKind::Periodic}, sequence}) {
    for (const char* start : {"0", "17", "10^40"}) {
      const Answer answer = answerFor(test::never000(), choice, budget);
      const TowerSlice slice = namedTowerOf(answer, parseNatural(start), 30, 6, budget).slice;
      Word letters;
      for (const TowerBlock& block : slice.rows[0]) letters.push_back(block.letter);
      EXPECT_EQ(letters, lettersAt(answer.word.value(), parseNatural(start), 30, budget));
      for (std::size_t row = 1; row < slice.rows.size(); ++row) {
        for (const TowerBlock& block : std::span(slice.rows[row]).subspan(1)) {
          const auto below = std::ranges::find(slice.rows[row - 1], block.begin, &TowerBlock::begin);
          ASSERT_NE(below, slice.rows[row - 1].end());
          EXPECT_EQ(below->letter, slice.substitutions[row - 1].images[block.letter].front().letter);
        }
      }
    }
  }
}

}  // namespace
}  // namespace sadic
