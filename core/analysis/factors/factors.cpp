#include "core/analysis/factors/factors.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "core/analysis/factors/avoidance.hpp"
#include "core/analysis/factors/sturmian_language.hpp"
#include "core/base/error.hpp"

namespace sadic {
namespace {

std::uint32_t numberOfFactor(const FactorIndex& index, const Word& factor) {
  for (std::uint32_t number = 0; number < index.size(); ++number) {
    if (std::ranges::equal(index[number], factor)) return number;
  }
  throw InputError("only a factor of the word has return words");
}

FactorCounts morphicCounts(const MorphicWord& word, std::size_t length, bool mayRecur, Budget& budget) {
  FactorIndex index = indexOfFactors(word, length, budget);
  std::vector<std::uint32_t> all(index.size());
  std::iota(all.begin(), all.end(), 0);
  std::optional<Integer> recurrence = mayRecur ? longestAvoiding(word, index, all, budget) : std::nullopt;
  if (recurrence) ++*recurrence;
  return {index.size(), recurrence};
}

}  // namespace

std::size_t listableLength(const Integer& length) {
  if (length > 1'000'000) {
    throw LimitReached("factors of length " + abbreviated(length) +
                       " are past the limit of 1,000,000 letters for spelling them out");
  }
  return length.get_ui();
}

FactorCounts factorCounts(const InfiniteWord& word, const Integer& length, Budget& budget) {
  if (length == 0) return {1, Integer(0)};
  if (const auto* sturmian = std::get_if<SturmianWord>(&word)) {
    return {length + 1, sturmianRecurrence(*sturmian, length, budget)};
  }
  const auto& morphic = std::get<MorphicWord>(word);
  // Much shorter factors are cheap, and may show that R is infinite or that the word is eventually periodic.
  bool mayRecur = true;
  for (std::size_t shorter = 1; 8 * shorter <= length && shorter <= 512; shorter *= 8) {
    FactorCounts counts = morphicCounts(morphic, shorter, mayRecur, budget);
    mayRecur = counts.recurrence.has_value();
    if (counts.complexity != indexOfFactors(morphic, shorter + 1, budget).size()) continue;
    if (counts.recurrence) *counts.recurrence += length - shorter;
    return counts;
  }
  return morphicCounts(morphic, listableLength(length), mayRecur, budget);
}

std::vector<Word> factorsOf(const InfiniteWord& word, std::size_t length, Budget& budget) {
  if (length == 0) return {Word{}};
  const FactorIndex index =
      indexOfFactors(morphicStandIn(word, listableLength(length), budget), length, budget);
  budget.reserve(2 * index.size() * length * sizeof(Letter));
  std::vector<Word> factors;
  factors.reserve(index.size());
  for (std::size_t number = 0; number < index.size(); ++number) {
    budget.poll();
    factors.emplace_back(index[number].begin(), index[number].end());
  }
  std::ranges::sort(factors, [&](const Word& left, const Word& right) {
    budget.poll();
    return left < right;
  });
  return factors;
}

RauzyGraph rauzyGraph(const InfiniteWord& word, std::size_t length, Budget& budget) {
  const std::vector<Word> longer = factorsOf(word, listableLength(length) + 1, budget);
  RauzyGraph graph;
  graph.edges.reserve(longer.size());
  for (const Word& edge : longer) {
    Word prefix(edge.begin(), edge.end() - 1);
    if (graph.factors.empty() || graph.factors.back().word != prefix) {
      graph.factors.push_back({std::move(prefix), {}, {}});
    }
    graph.factors.back().after.push_back(edge.back());
    graph.edges.push_back({graph.factors.size() - 1, 0, edge.back()});
  }
  for (std::size_t i = 0; i < longer.size(); ++i) {
    budget.poll();
    const Word suffix(longer[i].begin() + 1, longer[i].end());
    const auto target = std::ranges::lower_bound(graph.factors, suffix, {}, &Factor::word);
    target->before.push_back(longer[i].front());
    graph.edges[i].to = static_cast<std::size_t>(target - graph.factors.begin());
  }
  return graph;
}

ReturnWords returnWords(const InfiniteWord& word, const Word& factor, std::size_t longest, Budget& budget) {
  const std::size_t n = factor.size();
  const MorphicWord standIn = morphicStandIn(word, n, budget);
  FactorIndex index = indexOfFactors(standIn, n, budget);
  ReturnWords returns;
  if (const auto avoiding = longestAvoiding(standIn, index, {numberOfFactor(index, factor)}, budget)) {
    const Integer wait = *avoiding + 2 - n;
    returns.isComplete = wait <= longest;
    if (returns.isComplete) longest = wait.get_ui();
  } else {
    returns.hasUnboundedGaps = true;
  }
  returns.longest = longest;

  std::set<std::pair<std::size_t, Word>> found;
  const FactorIndex longer = indexOfFactors(standIn, n + longest, budget);
  for (std::size_t number = 0; number < longer.size(); ++number) {
    budget.poll();
    const std::span<const Letter> text = longer[number];
    if (!std::ranges::equal(text.first(n), factor)) continue;
    const auto next = std::search(text.begin() + 1, text.end(), factor.begin(), factor.end());
    if (next != text.end()) found.emplace(next - text.begin(), Word(text.begin(), next));
  }
  returns.words.reserve(found.size());
  for (const auto& [length, returnWord] : found) returns.words.push_back(returnWord);
  return returns;
}

}  // namespace sadic
