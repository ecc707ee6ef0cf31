#include "core/analysis/factors/factor_measures.hpp"

#include <algorithm>
#include <set>

namespace sadic {
namespace {

/// The length less that of the longest border (Morris and Pratt).
std::size_t leastPeriodOf(const Word& word) {
  std::vector<std::size_t> borders(word.size());
  for (std::size_t end = 1; end < word.size(); ++end) {
    std::size_t border = borders[end - 1];
    while (border > 0 && word[end] != word[border]) border = borders[border - 1];
    borders[end] = word[end] == word[border] ? border + 1 : 0;
  }
  return word.size() - borders.back();
}

}  // namespace

FactorMeasures measuresOf(const std::vector<Word>& factors, Budget& budget) {
  std::size_t letters = 0;
  for (const Word& factor : factors) letters = std::max<std::size_t>(letters, std::ranges::max(factor) + 1U);

  FactorMeasures measures;
  std::set<std::vector<std::size_t>> parikhVectors;
  for (const Word& factor : factors) {
    budget.poll();
    if (std::equal(factor.begin(), factor.end(), factor.rbegin())) ++measures.palindromes;
    const Rational exponent = Rational(factor.size()) / leastPeriodOf(factor);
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
