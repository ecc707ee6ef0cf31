#pragma once

#include <optional>
#include <span>
#include <vector>

namespace sadic {

/// The first good one of `items`, in a logarithmic number of tests of whether a group holds a good one.
template <class T, class HoldsGoodOne>
std::optional<T> firstGoodOne(const std::vector<T>& items, HoldsGoodOne holdsGoodOne) {
  std::span<const T> group = items;
  if (group.empty() || !holdsGoodOne(group)) return std::nullopt;
  while (group.size() > 1) {
    const std::span<const T> half = group.first(group.size() / 2);
    group = holdsGoodOne(half) ? half : group.subspan(half.size());
  }
  return group.front();
}

}  // namespace sadic
