#include "tests/core/automata/logic/meaning.hpp"

namespace sadic::test {
namespace {

/// Which positions of a word are joined by a match: 0 for none, 1 by the empty word alone, 2 by some letters.
using Matches = std::vector<std::vector<int>>;

Matches emptyMatches(std::size_t size) {
  Matches matches(size, std::vector<int>(size));
  for (std::size_t i = 0; i < size; ++i) matches[i][i] = 1;
  return matches;
}

Matches thenMatches(const Matches& a, const Matches& b) {
  Matches both(a.size(), std::vector<int>(a.size()));
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < a.size(); ++j) {
      for (std::size_t k = 0; k < a.size() && a[i][j] > 0; ++k) {
        if (b[j][k] > 0) both[i][k] = std::max({both[i][k], a[i][j], b[j][k]});
      }
    }
  }
  return both;
}

Matches eitherMatches(Matches a, const Matches& b) {
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < a.size(); ++j) a[i][j] = std::max(a[i][j], b[i][j]);
  }
  return a;
}

/// Enough rounds to stand for any number, on the short words of this test.
constexpr int manyRounds = 12;

Matches repeatedMatches(const Matches& once, int least, int most) {
  Matches all = emptyMatches(once.size());
  const Matches perhaps = eitherMatches(all, once);
  for (int round = 0; round < most; ++round) all = thenMatches(all, round < least ? once : perhaps);
  return all;
}

struct FiniteExpression {
  std::string text;
  std::function<Matches(const Lasso&)> on;
};

FiniteExpression randomExpression(Random& random, int size) {
  if (size <= 1) {
    const Letter letter = random.percent(15) ? 2 : random.below(2);
    return {std::string(1, "01."[letter]), [=](const Lasso& word) {
              const std::size_t length = word.stem.size() + word.loop.size();
              Matches matches(length, std::vector<int>(length));
              for (std::size_t i = 0; i < length; ++i) {
                if (letter == 2 || letter == word.at(i)) matches[i][positionAfter(i, word)] = 2;
              }
              return matches;
            }};
  }
  if (random.percent(35)) {
    struct Suffix {
      const char* text;
      int least;
      int most;
    };
    const std::vector<Suffix> suffixes{{"*", 0, manyRounds},   {"+", 1, manyRounds}, {"?", 0, 1},
                                       {"{2}", 2, 2},          {"{0}", 0, 0},        {"{1,3}", 1, 3},
                                       {"{2,}", 2, manyRounds}};
    const Suffix suffix = suffixes[random.below(suffixes.size())];
    const FiniteExpression a = randomExpression(random, size - 1);
    return {"(" + a.text + ")" + suffix.text,
            [=](const Lasso& word) { return repeatedMatches(a.on(word), suffix.least, suffix.most); }};
  }
  const FiniteExpression a = randomExpression(random, size / 2);
  const FiniteExpression b = randomExpression(random, size / 2);
  if (random.percent(50))
    return {a.text + b.text, [=](const Lasso& w) { return thenMatches(a.on(w), b.on(w)); }};
  return {"(" + a.text + "|" + b.text + ")", [=](const Lasso& w) { return eitherMatches(a.on(w), b.on(w)); }};
}

bool matchesForEver(const FiniteExpression& stem, const FiniteExpression& loop, const Lasso& word) {
  const Matches loops = repeatedMatches(loop.on(word), 0, manyRounds);
  const Matches reached = thenMatches(stem.on(word), loops);
  for (std::size_t i = 0; i < loops.size(); ++i) {
    if (reached[0][i] > 0 && loops[i][i] == 2) return true;
  }
  return false;
}

TEST(Regex, ManyRoundsThatMayBeEmptyCountAsAtMostSoMany) {
  Budget budget;
  EXPECT_EQ(automatonOfFormula("regex", "(0?){3000} 1^w", Alphabet(), budget),
            automatonOfFormula("regex", "0{0,3000} 1^w", Alphabet(), budget));
}

TEST(Regex, RandomExpressionsHaveTheirMeaning) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    Random random(seed);
    std::vector<FiniteExpression> e(4);
    for (FiniteExpression& part : e) part = randomExpression(random, static_cast<int>(random.between(1, 6)));
    const std::string text = e[0].text + " (" + e[1].text + ")^w | " + e[2].text + "(" + e[3].text + ")^ω";
    expectMeaning(
        "regex", text, 2,
        [&](const Lasso& w) { return matchesForEver(e[0], e[1], w) || matchesForEver(e[2], e[3], w); },
        random, 3);
  }
}

}  // namespace
}  // namespace sadic::test
