#pragma once

#include <algorithm>
#include <memory>
#include <mutex>
#include <new>
#include <type_traits>
#include <vector>

#include "core/base/system.hpp"

namespace sadic {

/// An array that threads may use while others extend it, because its items never move. New items are all zero
/// bits, and take no memory until they are touched.
template <class T>
class SharedArray {
  static_assert(std::is_trivial_v<T>);

 public:
  static constexpr std::size_t capacity = std::size_t{1} << 31;

  SharedArray() = default;
  SharedArray(const SharedArray&) = delete;
  SharedArray& operator=(const SharedArray&) = delete;
  ~SharedArray() {
    for (std::size_t i = 0; i < chunkCount_; ++i) freeChunk(chunks_[i]);
  }

  T& operator[](std::size_t index) const { return chunks_[index / chunkSize][index % chunkSize]; }

  std::size_t size() const {
    const std::scoped_lock lock(mutex_);
    return size_;
  }

  /// Adds `count` items, and returns the index of the first.
  std::size_t extend(std::size_t count) {
    const std::scoped_lock lock(mutex_);
    if (count > capacity - size_) throw std::bad_alloc();
    for (; chunkCount_ * chunkSize < size_ + count; ++chunkCount_)
      chunks_[chunkCount_] = static_cast<T*>(allocateChunk(chunkCount_ > 0));
    size_ += count;
    return size_ - count;
  }

  /// Once no thread writes. `beforeChunk` may throw, to give up.
  template <class Callback>
  std::vector<T> items(Callback beforeChunk) const {
    std::vector<T> all;
    all.reserve(size_);
    for (std::size_t i = 0; i < chunkCount_; ++i) {
      beforeChunk();
      all.insert(all.end(), chunks_[i], chunks_[i] + std::min(chunkSize, size_ - all.size()));
    }
    return all;
  }

 private:
  static constexpr std::size_t chunkSize = chunkBytes / sizeof(T);

  const std::unique_ptr<T*[]> chunks_ = std::make_unique_for_overwrite<T*[]>(capacity / chunkSize);
  std::size_t chunkCount_ = 0;
  std::size_t size_ = 0;
  mutable std::mutex mutex_;
};

}  // namespace sadic
