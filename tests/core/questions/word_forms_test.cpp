#include "core/questions/word_forms.hpp"

#include <gtest/gtest.h>

#include "core/numbers/digits.hpp"
#include "core/numbers/number_text.hpp"
#include "core/questions/spelling.hpp"
#include "core/words/substitution_text.hpp"
#include "core/words/word_text.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

constexpr std::size_t lettersCompared = 150;

ChosenWord chosenBy(const WordChoice& choice) {
  Budget budget;
  return readWord(choice, Alphabet(), budget);
}

Word startOfChosen(const ChosenWord& word) {
  Budget budget;
  return excerptOf(word, 0, lettersCompared, budget);
}

/// By the definition, which knows nothing of sequences.
Word mechanicalLetters(const SlopeChoice& chosen) {
  Budget budget;
  const auto height = [&](int n) -> Integer {
    const Real x = Real(n) * chosen.slope() + *chosen.intercept;
    return chosen.rounding == Rounding::Floor ? floorOf(x, budget) : Integer(-floorOf(0 - x, budget));
  };
  Word letters;
  for (int n = 0; letters.size() < lettersCompared; ++n)
    letters.push_back(Integer(height(n + 2) - height(n + 1)).get_ui());
  return letters;
}

TEST(WordForms, ASturmianSequenceHasTheSlopeAndInterceptOfItsLetters) {
  Budget budget;
  const SubstitutionSet set = substitutionsOf(WordClass::Sturmian, Alphabet());
  int ceilings = 0;
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    test::Random random(seed);
    const DirectiveSequence sequence = packed(random.lasso(4, 4));
    if (!isValid(sequence, 2)) continue;
    const std::string text = sequenceText(sequence, set.names);
    const ChosenWord word = chosenBy({.kind = WordKind::Sequence, .sequence = text});
    const SlopeChoice slope = slopeOf(word, budget).value();
    ASSERT_EQ(mechanicalLetters(slope), startOfChosen(word)) << text;
    ceilings += slope.rounding == Rounding::Ceiling ? 1 : 0;
  }
  EXPECT_GT(ceilings, 0);
}

TEST(WordForms, AQuadraticSlopeHasASequenceThatDirectsItsLetters) {
  Budget budget;
  for (const char* slope : {"1/phi^2", "sqrt(2)-1", "[0;1,4,(2,3,1)]"}) {
    for (const char* intercept : {"", "1/3", "2-4*eta", "1/2+eta/2"}) {
      for (const bool ceiling : {false, true}) {
        const ChosenWord word = chosenBy({.slope = slope, .intercept = intercept, .ceiling = ceiling});
        const std::optional<SequenceChoice> sequence = sequenceOf(word, budget);
        ASSERT_TRUE(sequence) << slope << " " << intercept;
        EXPECT_EQ(startOfChosen(ChosenWord{Alphabet(), *sequence}), startOfChosen(word))
            << slope << " " << intercept;
      }
    }
  }
  EXPECT_FALSE(sequenceOf(chosenBy({.slope = "e-2"}), budget));
  EXPECT_FALSE(sequenceOf(chosenBy({.intercept = "1/pi"}), budget));
  EXPECT_EQ(substitutionOf(chosenBy({}), budget), compose(lambda(0, 2), lambda(1, 2)));
}

TEST(WordForms, AFixedPointHasASlopeOnlyWithTheSameLetters) {
  Budget budget;
  int sturmian = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    test::Random random(seed);
    const std::string sigma = substitutionText(random.substitution(2, 3), Alphabet(), Alphabet());
    const std::string pi =
        seed % 2 == 0 ? "" : substitutionText(random.substitution(2, 2), Alphabet(), Alphabet());
    const ChosenWord word = chosenBy({.kind = WordKind::Morphic, .sigma = sigma, .pi = pi});
    if (const std::optional<SequenceChoice> sequence = sequenceOf(word, budget)) {
      ASSERT_EQ(startOfChosen(ChosenWord{Alphabet(), *sequence}), startOfChosen(word))
          << sigma << " under " << pi;
    }
    const std::optional<SlopeChoice> slope = slopeOf(word, budget);
    if (!slope) continue;
    ++sturmian;
    ASSERT_EQ(mechanicalLetters(*slope), startOfChosen(word)) << sigma << " under " << pi;
  }
  EXPECT_GT(sturmian, 5);
  const SlopeChoice fibonacci =
      slopeOf(chosenBy({.kind = WordKind::Morphic, .sigma = "0->01, 1->0"}), budget).value();
  EXPECT_EQ(continuedFractionText(closedQuotients(fibonacci.expansion, budget).value()), "[0;2,(1)]");
  EXPECT_FALSE(slopeOf(chosenBy({.kind = WordKind::Morphic, .sigma = "0->01, 1->10"}), budget));
}

TEST(WordForms, APeriodicWordHasASlopeExactlyIfSomeInterceptGivesIt) {
  Budget budget;
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Lasso lasso = test::Random(seed).lasso(2, 5);
    const ChosenWord word{Alphabet(), lasso};
    const long q = std::ssize(lasso.loop);
    const long p = std::ranges::count(lasso.loop, 1);
    bool isMechanical = false;
    for (long k = 0; k < q && 0 < p && p < q; ++k) {
      Word letters;
      for (long n = 0; letters.size() < lettersCompared; ++n)
        letters.push_back(((n + 1) * p + k) / q - (n * p + k) / q);
      isMechanical = isMechanical || letters == startOfChosen(word);
    }
    const std::optional<SlopeChoice> slope = slopeOf(word, budget);
    ASSERT_EQ(slope.has_value(), isMechanical) << lassoText(lasso, Alphabet());
    if (slope) {
      ASSERT_EQ(mechanicalLetters(*slope), startOfChosen(word)) << lassoText(lasso, Alphabet());
    }
  }
}

}  // namespace
}  // namespace sadic
