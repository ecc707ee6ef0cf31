#include "core/deciding/morphic/limit.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <map>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/base/error.hpp"
#include "core/deciding/morphic/ready_made.hpp"
#include "core/questions/spelling.hpp"
#include "core/sentences/morphic_text.hpp"
#include "core/words/word_text.hpp"
#include "tests/support/random.hpp"

namespace sadic {
namespace {

WordChoice typedWord(std::string_view sigma, std::string_view pi = {}, std::string_view start = {}) {
  WordChoice choice;
  choice.kind = WordKind::Morphic;
  choice.sigma = sigma;
  choice.pi = pi;
  choice.start = start;
  return choice;
}

std::string lettersOfChoice(const WordChoice& choice, std::size_t length, const Integer& from = 0) {
  Budget budget;
  const InfiniteWord word = wordOf(choice, std::nullopt, budget);
  return wordText(lettersAt(word, from, length, budget), alphabetOf(word));
}

std::string readyMadeLetters(std::string_view name, std::size_t length) {
  const ReadyMadeWord& word = *std::ranges::find(readyMadeWords(), name, &ReadyMadeWord::name);
  return lettersOfChoice(typedWord(word.sigma, word.pi), length);
}

TEST(Limit, AgreesWithPlainIteration) {
  constexpr std::size_t length = 24;
  test::Random random(61);
  Budget budget;
  std::map<Limit::Shape, int> seen;
  for (int round = 0; round < 1500; ++round) {
    const std::size_t letters = random.between(1, 5);
    Substitution sigma = random.substitution(letters);
    for (Letter a = 0; a < letters; ++a) {
      if (random.percent(35)) sigma.images[a] = {a};
    }
    const Substitution pi = random.substitution(letters, 2);
    const Word start = random.word(letters, random.between(1, 3));
    Word late = start;
    const auto step = [&] {
      late = sigma(late);
      late.resize(std::min(late.size(), 20 * length));
    };
    for (int n = 0; n < 130; ++n) step();
    const Word earlier = late;
    step();

    const Limit limit = limitOf(sigma, start);
    ++seen[limit.shape];
    if (limit.isInfinite()) {
      const MorphicWord word = morphicWordOf(limit, sigma, pi, Alphabet::numbered(letters), budget);
      const Word image = pi(late);
      ASSERT_GE(image.size(), length);
      ASSERT_EQ(lettersAt(word, 0, length, budget), Word(image.begin(), image.begin() + length));
      ASSERT_TRUE(std::equal(late.begin(), late.begin() + length, earlier.begin()));
    } else if (limit.shape == Limit::Shape::Finite) {
      ASSERT_EQ(late, earlier);
      ASSERT_EQ(settledLetters(limit, sigma, pi, 10'000, budget), pi(late));
    } else {
      const auto parting = std::ranges::mismatch(late, earlier);
      ASSERT_TRUE(parting.in1 != late.end() && parting.in2 != earlier.end());
      ASSERT_EQ(settledLetters(limit, sigma, pi, 10'000, budget), pi(Word(late.begin(), parting.in1)));
    }
  }
  ASSERT_EQ(seen.size(), 4U);
  for (const auto& [shape, count] : seen) EXPECT_GT(count, 50);
}

TEST(Limit, EndsWhereDepthFirstEvaluationDoesNot) {
  EXPECT_EQ(lettersOfChoice(typedWord("a->cb, b->da, c->c, d->d"), 6), "cdcdcd");
}

TEST(Limit, FindsFarLettersOfAWordThatGrowsSlowly) {
  EXPECT_EQ(lettersOfChoice(typedWord("0->012, 1->1, 2->2"), 4, parseNatural("10^100")), "2121");
}

TEST(Limit, GivesItsReason) {
  Budget budget;
  const auto reason = [&](std::string_view sigma, std::string_view start) {
    const MorphicChoice chosen =
        *readWord(typedWord(sigma, "", start), std::nullopt, budget).as<MorphicChoice>();
    return reasonFor(chosen.limit, chosen.system.sigma, chosen.system.letters);
  };
  EXPECT_EQ(reason("0->10, 1->01", "0"), "There is no limit: the first letter cycles 0 → 1 → 0 for ever.");
  EXPECT_EQ(reason("0->11, 1->1", "0"),
            "The limit is finite: after at most 1 step only letters that σ fixes are left.");
  EXPECT_EQ(reason("0->01, 1->0", "0"),
            "σ(0) = 01 starts with 0 and grows, so the word is the fixed point of σ that starts with 0.");
}

TEST(Limit, CutsAHugeFiniteWord) {
  Substitution doubling;
  for (Letter a = 0; a < 80; ++a) doubling.images.push_back({a + 1, a + 1});
  doubling.images.push_back({80});
  Budget budget;
  const Limit limit = limitOf(doubling, {0});
  EXPECT_EQ(limit.shape, Limit::Shape::Finite);
  EXPECT_EQ(settledLetters(limit, doubling, identitySubstitution(81), 5, budget), Word(5, 80));
}

TEST(ReadyMadeWords, FollowTheirArithmeticDefinitions) {
  constexpr unsigned length = 300;
  const auto where = [](auto holds) {
    std::string letters;
    for (unsigned n = 0; n < length; ++n) letters += holds(n) ? '1' : '0';
    return letters;
  };
  const auto isSquare = [](unsigned n) { return mpz_perfect_square_p(Integer(n).get_mpz_t()) != 0; };
  EXPECT_EQ(readyMadeLetters("Thue–Morse", length), where([](unsigned n) { return std::popcount(n) % 2; }));
  EXPECT_EQ(readyMadeLetters("Period doubling", length),
            where([](unsigned n) { return std::countr_one(n) % 2; }));
  EXPECT_EQ(readyMadeLetters("Rudin–Shapiro", length),
            where([](unsigned n) { return std::popcount(n & n >> 1) % 2; }));
  EXPECT_EQ(readyMadeLetters("Squares", length), where(isSquare));
  EXPECT_EQ(readyMadeLetters("Powers of two", length),
            where([](unsigned n) { return std::has_single_bit(n); }));
  EXPECT_EQ(readyMadeLetters("Fibonacci", 13), "0100101001001");
  EXPECT_EQ(readyMadeLetters("Tribonacci", 13), "0102010010201");
}

TEST(MorphicChoice, BlamesTheRightField) {
  const auto blamed = [](const WordChoice& choice) -> std::string {
    Budget budget;
    try {
      readWord(choice, Alphabet(), budget);
    } catch (const InputError& error) {
      return error.place().source;
    }
    return "nothing";
  };
  EXPECT_EQ(blamed(typedWord("0->01")), "sigma");
  EXPECT_EQ(blamed(typedWord("0->01, 1->02, 2->0")), "sigma");
  EXPECT_EQ(blamed(typedWord("a->ab, b->a", "a->0, b->2")), "pi");
  EXPECT_EQ(blamed(typedWord("a->ab, b->a", "a->0")), "pi");
  EXPECT_EQ(blamed(typedWord("a->ab, b->a", "a->0, b->1", "0")), "start");
  EXPECT_EQ(blamed(typedWord("a->ab, b->a", "a->0, b->1", "b")), "nothing");
}

}  // namespace
}  // namespace sadic
