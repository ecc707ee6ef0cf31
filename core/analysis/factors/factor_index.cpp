#include "core/analysis/factors/factor_index.hpp"

#include <algorithm>
#include <functional>

#include "core/analysis/factors/loop_tables.hpp"

namespace sadic {
namespace {

Word concatenated(Word left, const Word& right) {
  left.insert(left.end(), right.begin(), right.end());
  return left;
}

/// A rolling hash modulo a prime. Modulo 2^64 the factors of the Thue–Morse word would all collide.
class RollingHash {
 public:
  std::uint64_t value() const { return value_; }
  void grow(Letter in) {
    value_ = (value_ * base + in) % prime;
    weight_ = weight_ * base % prime;
  }
  void slide(Letter out, Letter in) {
    value_ = (value_ * base + in + (prime - weight_) * out % prime) % prime;
  }

 private:
  static constexpr std::uint64_t prime = 4'294'967'291;
  static constexpr std::uint64_t base = 1'000'003;
  std::uint64_t value_ = 0;
  std::uint64_t weight_ = 1;
};

}  // namespace

std::uint32_t FactorIndex::numberOf(std::span<const Letter> factor, std::uint64_t hash) {
  for (auto [at, end] = byHash_.equal_range(hash); at != end; ++at) {
    if (std::ranges::equal(factors_[at->second], factor)) return at->second;
  }
  factors_.push_back(factor);
  budget_->explored("factors", factors_.size());
  return byHash_.emplace(hash, static_cast<std::uint32_t>(factors_.size() - 1))->second;
}

const std::vector<std::uint32_t>& FactorIndex::numbersIn(const Word& left, const Word& right) {
  const auto [entry, isNew] = texts_.try_emplace(concatenated(left, right));
  const std::span<const Letter> text = entry->first;
  std::vector<std::uint32_t>& numbers = entry->second;
  if (!isNew || text.size() < length_) return numbers;

  RollingHash hash;
  for (const Letter a : text.first(length_)) hash.grow(a);
  numbers.push_back(numberOf(text.first(length_), hash.value()));
  for (std::size_t end = length_; end < text.size(); ++end) {
    hash.slide(text[end - length_], text[end]);
    // A known edge of the Rauzy graph spares the comparison of n letters.
    const auto [edge, isNewEdge] = successors_.try_emplace(std::uint64_t{numbers.back()} << 32 | text[end]);
    if (isNewEdge) edge->second = numberOf(text.subspan(end + 1 - length_, length_), hash.value());
    numbers.push_back(edge->second);
  }
  return numbers;
}

Ends FactorIndex::letter(Letter a) {
  numbersIn({a});
  return length_ == 1 ? Ends{} : Ends{{a}, {a}};
}

Ends FactorIndex::product(const Ends& left, const Ends& right) {
  if (left.suffix.size() + right.prefix.size() >= length_) numbersIn(left.suffix, right.prefix);
  Ends ends{concatenated(left.prefix, right.prefix), concatenated(left.suffix, right.suffix)};
  const std::size_t kept = std::min(ends.prefix.size(), length_ - 1);
  ends.prefix.resize(kept);
  ends.suffix.erase(ends.suffix.begin(), ends.suffix.end() - static_cast<std::ptrdiff_t>(kept));
  return ends;
}

FactorIndex indexOfFactors(const MorphicWord& word, std::size_t length, Budget& budget) {
  const MorphicWord reachable = reachablePart(word);
  FactorIndex index(length, budget);
  LoopTables(reachable, index, budget).turnUntilPeriodic(std::identity{});
  return index;
}

}  // namespace sadic
