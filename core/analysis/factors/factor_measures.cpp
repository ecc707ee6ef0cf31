#include "core/analysis/factors/factor_measures.hpp"

#include <algorithm>
#include <set>

#include "core/analysis/factors/borders.hpp"

namespace sadic {

FactorMeasures measuresOf(const std::vector<Word>& factors, Budget& budget) {
  std::size_t letters = 0;
  for (const Word& factor : factors) letters = std::max<std::size_t>(letters, std::ranges::max(factor) + 1U);

  FactorMeasures measures;
  std::set<std::vector<std::size_t>> parikhVectors;
  for (const Word& factor : factors) {
    budget.poll();
    if (std::equal(factor.begin(), factor.end(), factor.rbegin())) ++measures.palindromes;
    const std::size_t leastPeriod = factor.size() - bordersOf(factor).back();
    const Rational exponent = Rational(factor.size()) / leastPeriod;
    if (exponent > measures.greatestExponent) {
      measures.greatestExponent = exponent;
      measures.mostPeriodic = factor;
    }
    std::vector<std::size_t> counts(letters);
    for (const Letter letter : factor) ++counts[letter];
    parikhVectors.insert(std::move(counts));
  }
  measures.abelianComplexity = parikhVectors.size();
  for (std::size_t letter = 0; letter < letters; ++letter) {
    const auto [fewest, most] =
        std::ranges::minmax(parikhVectors, {}, [letter](const auto& counts) { return counts[letter]; });
    measures.balance = std::max(measures.balance, most[letter] - fewest[letter]);
  }
  return measures;
}

}  // namespace sadic
