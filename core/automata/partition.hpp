#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace sadic {

/// The numbers below a bound, grouped by a small key.
class KeyGroups {
 public:
  template <class Key>
  KeyGroups(std::size_t count, std::size_t keys, Key key) : members_(count), starts_(keys + 2) {
    for (std::size_t x = 0; x < count; ++x) ++starts_[key(x) + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (std::uint32_t x = 0; x < count; ++x) members_[starts_[key(x) + 1]++] = x;
  }
  std::size_t size() const { return starts_.size() - 2; }
  std::span<const std::uint32_t> operator[](std::size_t key) const {
    return std::span(members_).subspan(starts_[key], starts_[key + 1] - starts_[key]);
  }

 private:
  std::vector<std::uint32_t> members_;
  std::vector<std::uint32_t> starts_;
};

/// What Hopcroft's algorithm and bisimulation both refine. Blocks are ranges of one array, with their marked
/// members first.
class RefinablePartition {
 public:
  /// There is at least one element.
  explicit RefinablePartition(const std::vector<std::uint32_t>& colours)
      : blockOf_(colours), placeOf_(colours.size()) {
    const std::size_t count = std::size_t{1} + std::ranges::max(colours);
    const KeyGroups groups(colours.size(), count, [&](std::size_t x) { return colours[x]; });
    members_.reserve(colours.size());
    for (std::size_t colour = 0; colour < count; ++colour) {
      const auto begin = static_cast<std::uint32_t>(members_.size());
      for (const std::uint32_t x : groups[colour]) {
        placeOf_[x] = static_cast<std::uint32_t>(members_.size());
        members_.push_back(x);
      }
      blocks_.push_back({begin, begin, static_cast<std::uint32_t>(members_.size())});
    }
  }

  std::size_t size() const { return blocks_.size(); }
  std::uint32_t blockOf(std::size_t x) const { return blockOf_[x]; }
  const std::vector<std::uint32_t>& blockOfEach() const { return blockOf_; }
  /// Valid until the next `mark`.
  std::span<const std::uint32_t> membersOf(std::size_t block) const {
    return {members_.data() + blocks_[block].begin, members_.data() + blocks_[block].end};
  }

  /// At most once for each x between two splits.
  void mark(std::uint32_t x) {
    Block& block = blocks_[blockOf_[x]];
    if (block.markedEnd == block.begin) touched_.push_back(blockOf_[x]);
    const std::uint32_t other = members_[block.markedEnd++];
    std::swap(members_[placeOf_[x]], members_[placeOf_[other]]);
    std::swap(placeOf_[x], placeOf_[other]);
  }

  /// The smaller half of each partly marked block becomes a new block.
  void split() {
    for (const std::uint32_t number : touched_) {
      const auto [begin, middle, end] = blocks_[number];
      blocks_[number].markedEnd = begin;
      if (middle == end) continue;
      Block smaller{begin, begin, middle};
      Block larger{middle, middle, end};
      if (middle - begin > end - middle) std::swap(smaller, larger);
      blocks_[number] = larger;
      for (std::uint32_t at = smaller.begin; at < smaller.end; ++at) {
        blockOf_[members_[at]] = static_cast<std::uint32_t>(blocks_.size());
      }
      blocks_.push_back(smaller);
    }
    touched_.clear();
  }

 private:
  struct Block {
    std::uint32_t begin;
    std::uint32_t markedEnd;
    std::uint32_t end;
  };

  std::vector<std::uint32_t> blockOf_;
  std::vector<std::uint32_t> placeOf_;
  std::vector<std::uint32_t> members_;
  std::vector<Block> blocks_;
  std::vector<std::uint32_t> touched_;
};

}  // namespace sadic
