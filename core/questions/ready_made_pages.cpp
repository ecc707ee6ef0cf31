#include "core/questions/ready_made_pages.hpp"

#include <algorithm>
#include <array>

#include "core/questions/choosing.hpp"

namespace sadic {
namespace {

constexpr std::string_view thueMorsePage = R"(# Thue (1912): there is no overlap, that is, no factor axaxa.
!exists i, p. overlap(i, p);

# But there are squares. Is there one whose halves are longer than 2?
exists i, p. p > 2 & square(i, p);

# The length p of a half, for all squares.
exists i. square(i, p);

# The lengths of the palindromes.
exists i. palindrome(i, n);

# Where each square starts, and the length of its half.
square(i, p);
)";

constexpr std::string_view fibonacciPage = R"(# The order of a square is the length p of its half.
# The orders are the Fibonacci numbers.
exists i. square(i, p);

# The word has a cube, but no fourth power.
exists i, p. cube(i, p);
exists i, p. power[4](i, p);

# The critical exponent is 2 + phi = 3.618...
exists i, p. exponent[7,2](i, p);

# The prefixes that are palindromes.
palindrome(0, n);
)";

constexpr std::string_view tribonacciPage = R"(# The word has no fourth power, but it has a cube.
!exists i, p. power[4](i, p);
exists i, p. cube(i, p);

# The orders of its squares.
exists i. square(i, p);

# Every factor comes back.
forall i, n. exists j > i. same(i, j, n);
)";

constexpr std::string_view classicsPage = R"(# Balance: 0u0 and 1u1 are never both factors.
def framed(i, j, n) := same(i+1, j+1, n) & w[i] = w[i+n+1] & w[j] = w[j+n+1];
!exists i, j, n. framed(i, j, n) & w[i] != w[j];

# There is exactly one right special factor of each length.
forall n. exists i. forall k. right_special(k, n) & first_occurrence(k, n) <-> k = i;

# There are palindromes of every length.
forall n. exists i. palindrome(i, n);

# The word begins with arbitrarily long squares.
forall m. exists p > m. square(0, p);

# The least periods of factors are the lengths of the unbordered factors.
forall p > 0. (exists i, n. p <= n & least_period(i, n, p)) <-> (exists i. unbordered(i, p));
)";

constexpr std::string_view slopesPage = R"(# The word has a fourth power.
exists i, p. power[4](i, p);

# It begins with arbitrarily long cubes.
forall m. exists p > m. cube(0, p);

# A square of order 2 or 3 starts at position 0 or 1.
exists i < 2. exists p < 4. p > 1 & square(i, p);

# Every number above 4 is the sum of two positions of a 1.
forall n > 4. exists x, y. x + y = n & w[x] = 1 & w[y] = 1;
)";

}  // namespace

std::span<const ReadyMadePage> readyMadePages() {
  static constexpr std::array<ReadyMadePage, 5> pages{{
      {"Thue–Morse has no overlap", TheoremScope::ThisWord, "Thue–Morse", thueMorsePage},
      {"The squares of the Fibonacci word", TheoremScope::ThisWord, "Fibonacci", fibonacciPage},
      {"Tribonacci has no fourth power", TheoremScope::ThisWord, "Tribonacci", tribonacciPage},
      {"The Sturmian classics", TheoremScope::Characteristic, "", classicsPage},
      {"For which slopes?", TheoremScope::Characteristic, "", slopesPage},
  }};
  return pages;
}

Document withReadyMadePage(Document document, const ReadyMadePage& page) {
  document.theorems = {std::string(page.text), page.scope};
  // The witnesses are shown on the chosen word, which should be one of the family.
  if (page.scope != TheoremScope::ThisWord) document.words.kind = WordKind::Slope;
  const auto word = std::ranges::find(readyMadeWords(), page.word, &ReadyMadeWord::name);
  if (word != readyMadeWords().end())
    document.words = withReadyMadeWord(std::move(document.words), *word, document.automaton.alphabet);
  return document;
}

}  // namespace sadic
