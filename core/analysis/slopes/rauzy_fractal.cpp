#include "core/analysis/slopes/rauzy_fractal.hpp"

#include <array>
#include <numbers>

#include "core/analysis/grammar/symbol_reader.hpp"
#include "core/numbers/interval.hpp"

namespace sadic {
namespace {

using LetterCounts = std::array<Integer, 3>;

/// The frequencies in a prefix so long that their error moves no point visibly.
std::array<double, 3> frequenciesOf(const Tower& tower, Budget& budget) {
  constexpr std::size_t mostTerms = 100'000;
  const Integer longEnough = Integer(1) << 100;
  std::vector<LetterCounts> counts{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  for (std::size_t n = 0;; ++n) {
    budget.poll();
    const CongenialTerm term = tower(n, budget);
    std::vector<LetterCounts> above;
    for (const PackedWord& image : term.substitution.images) {
      LetterCounts& sum = above.emplace_back();
      for (const LetterPower& power : image) {
        for (std::size_t a = 0; a < sum.size(); ++a) sum[a] += power.count * counts[power.letter][a];
      }
    }
    counts = std::move(above);
    const LetterCounts& prefix = counts[term.seed];
    const Integer length = prefix[0] + prefix[1] + prefix[2];
    if (length > longEnough || n == mostTerms) {
      return {ratio(prefix[0], length).get_d(), ratio(prefix[1], length).get_d(),
              ratio(prefix[2], length).get_d()};
    }
  }
}

}  // namespace

std::vector<RauzyPoint> rauzyFractal(const InfiniteWord& word, std::size_t count, Budget& budget) {
  const std::array<double, 3> frequencies = frequenciesOf(towerOf(word), budget);
  std::array<double, 3> excess{};
  std::vector<RauzyPoint> points;
  points.reserve(count);
  for (const Letter letter : lettersAt(word, 0, count, budget)) {
    points.push_back(
        {excess[0] - (excess[1] + excess[2]) / 2, (excess[1] - excess[2]) * std::numbers::sqrt3 / 2, letter});
    for (Letter a = 0; a < excess.size(); ++a) excess[a] += (a == letter ? 1 : 0) - frequencies[a];
  }
  return points;
}

}  // namespace sadic
