#include <algorithm>

#include "core/automata/logic/pattern_syntax.hpp"
#include "tests/core/automata/logic/meaning.hpp"

namespace sadic::test {
namespace {

/// Far enough for several rounds of every loop and modulus here.
constexpr std::size_t horizon = 60;

/// The positions just after the occurrences of a factor.
std::vector<std::size_t> endsOf(const Word& factor, const Lasso& word) {
  std::vector<std::size_t> ends;
  for (std::size_t start = 0; start < horizon; ++start) {
    std::size_t k = 0;
    while (k < factor.size() && word.at(start + k) == factor[k]) ++k;
    if (k == factor.size()) ends.push_back(start + k);
  }
  return ends;
}

bool hasGaps(const Lasso& word, const Word& u, const Word& v, std::size_t a, std::size_t b) {
  const std::vector<std::size_t> ends = endsOf(u, word);
  for (std::size_t i = 1; i < ends.size() && ends[i] < horizon; ++i) {
    const auto isBetween = [&](std::size_t end) { return ends[i - 1] < end && end <= ends[i]; };
    if (std::ranges::count_if(endsOf(v, word), isBetween) % b != a % b) return false;
  }
  return true;
}

TEST(Pattern, RandomPatternsHaveTheirMeaning) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Word u = random.word(2, random.between(1, 4));
    const Word v = random.word(2, random.between(1, 3));
    const std::size_t a = random.below(5);
    const std::size_t b = random.between(1, 3);
    const auto expect = [&](PatternKind kind, const Word& first,
                            const std::function<bool(const Lasso&)>& holds) {
      const std::string text =
          patternText({kind, wordText(first, {}), wordText(v, {}), std::to_string(a), std::to_string(b)});
      expectMeaning("pattern", text, 2, holds, random);
    };
    expect(PatternKind::Never, u, [&](const Lasso& w) { return endsOf(u, w).empty(); });
    expect(PatternKind::Occurs, u, [&](const Lasso& w) { return !endsOf(u, w).empty(); });
    expect(PatternKind::Recurs, u, [&](const Lasso& w) { return !endsOf(u, {{}, w.loop}).empty(); });
    expect(PatternKind::LetterAt, {u[0]}, [&](const Lasso& w) { return w.at(a) == u[0]; });
    expect(PatternKind::LetterInClass, {u[0]}, [&](const Lasso& w) {
      return std::ranges::none_of(endsOf({1 - u[0]}, w),
                                  [&](std::size_t end) { return (end - 1) % b == a % b; });
    });
    expect(PatternKind::Gaps, u, [&](const Lasso& w) { return hasGaps(w, u, v, a, b); });
  }
}

}  // namespace
}  // namespace sadic::test
