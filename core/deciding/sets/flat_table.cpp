#include "core/deciding/sets/flat_table.hpp"

#include <algorithm>
#include <numeric>

namespace sadic {

void FlatTable::keepBest(std::vector<Entry>& entries, std::size_t first) {
  const auto begin = entries.begin() + static_cast<std::ptrdiff_t>(first);
  std::sort(begin, entries.end(), [](Entry x, Entry y) {
    return x.target != y.target ? x.target < y.target : merit(x.priority) > merit(y.priority);
  });
  const auto sameTarget = [](Entry x, Entry y) { return x.target == y.target; };
  entries.erase(std::unique(begin, entries.end(), sameTarget), entries.end());
}

std::span<const State> CanonicalQuotient::apply(FlatTable& table, Budget& budget) {
  const std::size_t size = table.size();
  classes_.assign(size, 0);
  if (size == 1) return classes_;
  refined_.resize(size);
  order_.resize(size);
  std::iota(order_.begin(), order_.end(), 0);
  renamed_.letters = table.letters;
  for (std::size_t before = 1; true; before = representatives_.size()) {
    if (table.entries.size() > 1000) budget.poll();
    renamed_.clear();
    for (State p = 0; p < size; ++p) appendRenamed(table, p);
    std::ranges::sort(order_, [this](State p, State q) { return precedes(p, q); });
    representatives_.clear();
    for (const State p : order_) {
      if (representatives_.empty() || precedes(representatives_.back(), p)) representatives_.push_back(p);
      refined_[p] = static_cast<State>(representatives_.size() - 1);
    }
    classes_.swap(refined_);
    if (representatives_.size() == before || representatives_.size() == size) break;
  }
  renamed_.clear();
  for (const State p : representatives_) appendRenamed(table, p);
  std::swap(table, renamed_);
  return classes_;
}

/// Appends the rows of `state` to `renamed_`, with the class of each of the table's own targets.
void CanonicalQuotient::appendRenamed(const FlatTable& table, State state) {
  for (Letter a = 0; a < table.letters; ++a) {
    for (FlatTable::Entry entry : table.row(state, a)) {
      if (entry.target >= ownStateBit) entry.target = ownStateBit + classes_[entry.target - ownStateBit];
      renamed_.entries.push_back(entry);
    }
    renamed_.endRowWithBest();
  }
}

bool CanonicalQuotient::precedes(State p, State q) const {
  if (classes_[p] != classes_[q]) return classes_[p] < classes_[q];
  for (Letter a = 0; a < renamed_.letters; ++a) {
    const auto x = renamed_.row(p, a);
    const auto y = renamed_.row(q, a);
    if (x.size() != y.size()) return x.size() < y.size();
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (x[i].target != y[i].target) return x[i].target < y[i].target;
      if (x[i].priority != y[i].priority) return x[i].priority < y[i].priority;
    }
  }
  return false;
}

}  // namespace sadic
