#pragma once

#include <cstdlib>
#include <memory>
#include <mutex>
#include <new>
#include <type_traits>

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
    for (std::size_t i = 0; i < chunkCount_; ++i) std::free(chunks_[i]);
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
    for (; chunkCount_ * chunkSize < size_ + count; ++chunkCount_) {
      chunks_[chunkCount_] = static_cast<T*>(std::calloc(chunkSize, sizeof(T)));
      if (chunks_[chunkCount_] == nullptr) throw std::bad_alloc();
    }
    size_ += count;
    return size_ - count;
  }

 private:
  static constexpr std::size_t chunkSize = std::size_t{1} << 16;

  const std::unique_ptr<T*[]> chunks_ = std::make_unique_for_overwrite<T*[]>(capacity / chunkSize);
  std::size_t chunkCount_ = 0;
  std::size_t size_ = 0;
  mutable std::mutex mutex_;
};

}  // namespace sadic
