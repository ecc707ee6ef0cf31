#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>
#include <vector>

namespace sadic {

inline std::uint64_t hashBytes(std::span<const std::byte> bytes) {
  std::uint64_t hash = bytes.size();
  const auto mix = [&hash](std::uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15ULL;
    hash ^= hash >> 29;
  };
  std::size_t at = 0;
  for (std::uint64_t word = 0; at + sizeof word <= bytes.size(); at += sizeof word) {
    std::memcpy(&word, bytes.data() + at, sizeof word);
    mix(word);
  }
  std::uint64_t rest = 0;
  for (; at < bytes.size(); ++at) rest = rest << 8 | static_cast<std::uint64_t>(bytes[at]);
  mix(rest);
  return hash * 0xD6E8FEB86659FD93ULL;
}

/// A hash table of numbers, whose keys are kept elsewhere.
class HashIndex {
 public:
  /// The number with that hash for which `matches`, or else the new one that `add` returns.
  template <class Matches, class Add>
  std::uint32_t findOrAdd(std::uint64_t wideHash, Matches matches, Add add) {
    if (3 * used_ >= 2 * slots_.size()) grow();
    const auto hash = static_cast<std::uint32_t>(wideHash >> 32);
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = hash & mask;
    for (; slots_[at].number != vacant; at = (at + 1) & mask) {
      if (slots_[at].hash == hash && matches(slots_[at].number)) return slots_[at].number;
    }
    slots_[at] = {hash, add()};
    ++used_;
    return slots_[at].number;
  }

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number = vacant;
  };

  void grow() {
    std::vector<Slot> larger(std::max<std::size_t>(16, 2 * slots_.size()));
    const std::size_t mask = larger.size() - 1;
    for (const Slot slot : slots_) {
      if (slot.number == vacant) continue;
      std::size_t at = slot.hash & mask;
      while (larger[at].number != vacant) at = (at + 1) & mask;
      larger[at] = slot;
    }
    slots_ = std::move(larger);
  }

  std::vector<Slot> slots_;
  std::size_t used_ = 0;
};

/// Numbers distinct sequences 0, 1, 2, … in order of first appearance, and keeps them in one arena.
template <class T = std::uint32_t>
class Interner {
  static_assert(std::has_unique_object_representations_v<T>);

 public:
  struct Entry {
    std::uint32_t number;
    bool isNew;
  };

  std::size_t size() const { return starts_.size() - 1; }

  /// Valid until the next `intern`.
  std::span<const T> operator[](std::size_t number) const {
    return {items_.data() + starts_[number], starts_[number + 1] - starts_[number]};
  }

  /// `key` must not point into this interner.
  Entry intern(std::span<const T> key) {
    const auto next = static_cast<std::uint32_t>(size());
    const std::uint32_t number = index_.findOrAdd(
        hashBytes(std::as_bytes(key)),
        [&](std::uint32_t known) { return std::ranges::equal((*this)[known], key); },
        [&] {
          items_.insert(items_.end(), key.begin(), key.end());
          starts_.push_back(items_.size());
          return next;
        });
    return {number, number == next};
  }

 private:
  std::vector<T> items_;
  std::vector<std::size_t> starts_{0};
  HashIndex index_;
};

}  // namespace sadic
