#include "core/analysis/factors/factors.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "core/base/error.hpp"
#include "core/sentences/factor_text.hpp"
#include "core/words/word_text.hpp"
#include "tests/support/sample_words.hpp"

namespace sadic::test {
namespace {

using Occurrences = std::map<Word, std::vector<std::size_t>>;

Occurrences occurrencesIn(const Word& text, std::size_t n) {
  Occurrences occurrences;
  for (std::size_t at = 0; at + n <= text.size(); ++at)
    occurrences[Word(&text[at], &text[at] + n)].push_back(at);
  return occurrences;
}

/// One more than the longest stretch of `text` that lacks one of its factors.
std::size_t recurrenceIn(const Word& text, std::size_t n) {
  std::size_t longest = 0;
  for (const auto& [factor, starts] : occurrencesIn(text, n)) {
    std::size_t from = 0;
    for (const std::size_t start : starts) {
      longest = std::max(longest, start + n - 1 - from);
      from = start + 1;
    }
    longest = std::max(longest, text.size() - from);
  }
  return longest + 1;
}

Word binary(std::string_view text) { return parseWord(text, Alphabet()); }

const MorphicWord& squares() {
  static const MorphicWord word = fixedPointOf("a->ab, b->ccb, c->c", "a->1, b->1, c->0");
  return word;
}

TEST(Factors, AreThoseOfALongPrefix) {
  Random random(1);
  Budget budget;
  int finite = 0;
  int infinite = 0;
  for (int round = 0; round < 100; ++round) {
    SCOPED_TRACE(round);
    const InfiniteWord word = randomInfiniteWord(random);
    const std::size_t n = round % 10 == 0 ? 9 : random.between(1, 4);
    const Word prefix = naivePrefix(word, 4000);
    const Occurrences seen = occurrencesIn(prefix, n);
    const std::vector<Word> factors = factorsOf(word, n, budget);
    for (const auto& [factor, starts] : seen) EXPECT_TRUE(std::ranges::binary_search(factors, factor));
    for (const Word& factor : factors)
      EXPECT_TRUE(seen.contains(factor) || nextOccurrence(word, factor, 0, budget));

    const FactorCounts counts = factorCounts(word, n, budget);
    EXPECT_EQ(counts.complexity, factors.size());
    if (counts.recurrence) {
      const std::size_t seenRecurrence = recurrenceIn(prefix, n);
      EXPECT_TRUE(*counts.recurrence == seenRecurrence ||
                  *counts.recurrence > std::max<std::size_t>(seenRecurrence, 100));
    } else {
      const auto lacksOne = [&](const Word& text) { return occurrencesIn(text, n).size() < factors.size(); };
      EXPECT_TRUE(std::ranges::any_of(factorsOf(word, 40, budget), lacksOne));
    }
    ++(counts.recurrence ? finite : infinite);
  }
  EXPECT_GT(finite, 20);
  EXPECT_GT(infinite, 20);
}

TEST(Factors, AreMeasuredAsTheDefinitionsSay) {
  Random random(7);
  Budget budget;
  for (int round = 0; round < 100; ++round) {
    SCOPED_TRACE(round);
    const std::size_t n = random.between(1, 9);
    const std::vector<Word> factors = factorsOf(randomInfiniteWord(random), n, budget);
    std::size_t palindromes = 0;
    std::size_t period = n;
    std::ptrdiff_t balance = 0;
    std::set<std::multiset<Letter>> anagrams;
    for (const Word& u : factors) {
      if (u == Word(u.rbegin(), u.rend())) ++palindromes;
      for (std::size_t p = 1; p < period; ++p) {
        if (std::equal(&u[p], u.data() + n, u.data())) period = p;
      }
      anagrams.emplace(u.begin(), u.end());
      for (const Word& v : factors) {
        for (const Letter a : u)
          balance = std::max(balance, std::ranges::count(u, a) - std::ranges::count(v, a));
      }
    }
    const FactorMeasures measures = measuresOf(factors, budget);
    EXPECT_EQ(measures.palindromes, palindromes);
    EXPECT_EQ(measures.greatestExponent * period, n);
    EXPECT_EQ(measures.balance, balance);
    EXPECT_EQ(measures.abelianComplexity, anagrams.size());
  }
}

TEST(Factors, OfThueMorseAndTribonacciHaveTheKnownMeasures) {
  Budget budget;
  const auto measures = [&](const char* rules, std::size_t n) {
    return measuresOf(factorsOf(fixedPointOf(rules), n, budget), budget);
  };
  EXPECT_EQ(measuresSentence(measures("0->01, 1->10", 4), {}, 10),
            "Palindromes: 2. Greatest exponent: 2, in 0101. Balance: 2. Abelian complexity: 3.");
  // Richomme, Saari and Zamboni: the first lengths with 5 and 6 vectors.
  EXPECT_EQ(measures("0->01, 1->02, 2->0", 30).abelianComplexity, 5);
  EXPECT_EQ(measures("0->01, 1->02, 2->0", 342).abelianComplexity, 6);
}

TEST(Factors, OfThueMorseAreCountedAsKnown) {
  Budget budget;
  const MorphicWord word = fixedPointOf("0->01, 1->10");
  EXPECT_EQ(factorCounts(word, 0, budget), (FactorCounts{1, Integer(0)}));
  EXPECT_EQ(factorCounts(word, 1, budget), (FactorCounts{2, Integer(3)}));
  EXPECT_EQ(factorCounts(word, 2, budget), (FactorCounts{4, Integer(9)}));
  EXPECT_EQ(factorCounts(word, 1025, budget).complexity, 3 * 1024);
}

TEST(Factors, IncludeThoseThatComeVeryLate) {
  Budget budget;
  const SturmianWord word = sturmianWordOf("L0^100000000000000000000 (L1 L0)");
  const Integer quotient = parseNatural("10^20");
  EXPECT_EQ(factorsOf(word, 2, budget), (std::vector{binary("00"), binary("01"), binary("10")}));
  EXPECT_EQ(nextOccurrence(word, {1}, 0, budget), quotient);
  const MorphicWord same{
      Alphabet(), {elementaryPower({0, quotient}, 2)}, {elementaryPower({1}, 2), elementaryPower({0}, 2)}, 1};
  for (int n = 1; n < 6; ++n) EXPECT_EQ(factorCounts(same, n, budget), factorCounts(word, n, budget));
}

TEST(Factors, OfSturmianWordsAreCountedForHugeLengths) {
  Budget budget;
  Integer smaller;
  Integer larger;
  mpz_fib2_ui(larger.get_mpz_t(), smaller.get_mpz_t(), 500);
  EXPECT_EQ(factorCounts(sturmianWordOf("(L0 L1)"), smaller, budget),
            (FactorCounts{smaller + 1, Integer(2 * smaller + larger - 1)}));
  EXPECT_THROW(factorCounts(fixedPointOf("0->01, 1->10"), smaller, budget), LimitReached);
}

TEST(Factors, OfPeriodicWordsAreCountedForHugeLengths) {
  Budget budget;
  const Integer n = parseNatural("10^30");
  EXPECT_EQ(factorCounts(morphicWordOf({{}, binary("00101")}, {}), n, budget),
            (FactorCounts{5, Integer(n + 4)}));
  EXPECT_EQ(factorCounts(morphicWordOf({{1}, binary("001010")}, {}), n, budget),
            (FactorCounts{7, std::nullopt}));
}

TEST(Recurrence, TellsBoundedLettersApartFromGrowingStretchesOfThem) {
  Budget budget;
  const auto recurrence = [&](std::string_view rules) {
    return factorCounts(fixedPointOf(rules), 1, budget).recurrence;
  };
  EXPECT_EQ(recurrence("0->0010, 1->1"), Integer(4));  // Chacon's word
  EXPECT_EQ(recurrence("0->001, 1->1"), std::nullopt);
  EXPECT_EQ(recurrence("0->01, 1->1"), std::nullopt);
  EXPECT_EQ(factorCounts(squares(), 1, budget).recurrence, std::nullopt);
  EXPECT_EQ(factorCounts(fixedPointOf("a->aab, b->b", "a->01, b->01"), 2, budget).recurrence, Integer(3));
}

TEST(RauzyGraph, OfFibonacciHasOneBispecialFactor) {
  Budget budget;
  const RauzyGraph graph = rauzyGraph(sturmianWordOf("(L0 L1)"), 3, budget);
  std::vector<std::string> kinds;
  kinds.reserve(graph.factors.size());
  for (const Factor& factor : graph.factors)
    kinds.push_back(wordText(factor.word, {}) + std::string(kindText(factor)));
  EXPECT_EQ(kinds, (std::vector<std::string>{"001", "010bispecial", "100", "101"}));
  ASSERT_EQ(graph.edges.size(), 5U);
  for (const RauzyGraph::Edge& edge : graph.edges) {
    const Word& from = graph.factors[edge.from].word;
    EXPECT_EQ(graph.factors[edge.to].word, (Word{from[1], from[2], edge.letter}));
  }
}

TEST(ReturnWords, AreThoseOfALongPrefix) {
  Random random(2);
  Budget budget;
  int complete = 0;
  for (int round = 0; round < 80; ++round) {
    SCOPED_TRACE(round);
    const InfiniteWord word = randomInfiniteWord(random);
    const Word prefix = naivePrefix(word, 4000);
    const Letter* start = &prefix[random.below(20)];
    const Word factor(start, start + random.between(1, 4));
    const ReturnWords returns = returnWords(word, factor, 20, budget);
    const std::vector<std::size_t> starts = occurrencesIn(prefix, factor.size())[factor];
    std::set<Word> seen;
    for (std::size_t i = 1; i < starts.size(); ++i) {
      if (returns.isComplete || starts[i] - starts[i - 1] <= 20)
        seen.emplace(&prefix[starts[i - 1]], &prefix[starts[i]]);
    }
    const std::set<Word> found(returns.words.begin(), returns.words.end());
    EXPECT_TRUE(std::ranges::includes(found, seen));
    EXPECT_TRUE(!returns.isComplete || found == seen);
    complete += returns.isComplete ? 1 : 0;
  }
  EXPECT_GT(complete, 20);
}

TEST(ReturnWords, SayWhenTheListIsPartial) {
  Budget budget;
  EXPECT_EQ(returnWordsSentence(returnWords(squares(), {1}, 5, budget), {}, 99),
            "Arbitrarily long stretches lack it. Return words of up to 5 letters: 1, 100, 10000.");
  EXPECT_THROW(returnWords(squares(), binary("101"), 5, budget), InputError);
}

TEST(Search, AgreesWithAScan) {
  Random random(3);
  Budget budget;
  for (int round = 0; round < 200; ++round) {
    SCOPED_TRACE(round);
    const InfiniteWord word = randomInfiniteWord(random);
    const Word prefix = naivePrefix(word, 1500);
    const Word factor = random.word(2, random.between(1, 5));
    const std::size_t from = random.below(random.percent(50) ? 10 : 500);
    const auto found = std::search(&prefix[from], &prefix.back(), factor.begin(), factor.end());
    const std::optional<Integer> next = nextOccurrence(word, factor, from, budget);
    if (found != &prefix.back()) {
      EXPECT_EQ(next, Integer(found - prefix.data()));
    } else {
      EXPECT_TRUE(!next || *next + factor.size() >= prefix.size());
    }
  }
}

TEST(Search, FindsTheNextSquareAndKnowsWhatNeverComesAgain) {
  Budget budget;
  const Integer root = parseNatural("10^50") + 1;
  EXPECT_EQ(nextOccurrence(squares(), {1}, parseNatural("10^100") + 1, budget), Integer(root * root));
  EXPECT_EQ(nextOccurrence(squares(), binary("1000000001"), 0, budget), Integer(16));
  EXPECT_EQ(nextOccurrence(squares(), binary("1000000001"), 17, budget), std::nullopt);
  EXPECT_EQ(nextOccurrence(sturmianWordOf("(L0 L1)"), binary("11"), root, budget), std::nullopt);
}

}  // namespace
}  // namespace sadic::test
