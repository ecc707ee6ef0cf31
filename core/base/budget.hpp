#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <functional>
#include <optional>
#include <stop_token>
#include <string_view>

namespace sadic {

struct Limits {
  std::size_t states = 50'000'000;  ///< Of any one automaton, semigroup or search.
  std::optional<double> seconds;
  std::size_t memoryBytes = std::size_t{4} << 30;  ///< Resident memory of the whole process.
  unsigned threads = 0;                            ///< 0: as many as there are cores.
};

/// Told now and then how many things, such as "states of B", have been found.
using ProgressListener = std::function<void(std::string_view things, std::size_t count)>;

/// The limits, the stop request and the progress listener of one computation. Its checks throw
/// `Stopped` or `LimitReached`, cost about 30 ns, and may be made from several threads.
class Budget {
 public:
  Budget() : Budget(Limits{}) {}
  explicit Budget(Limits limits, std::stop_token stop = {}, ProgressListener listener = {});

  const Limits& limits() const { return limits_; }
  const std::stop_token& stopToken() const { return stop_; }
  unsigned threads() const;

  /// Checks the stop request, the time and the memory. Call it at least every 10 ms.
  void poll() { report({}, 0); }
  /// Polls, and reports progress.
  void report(std::string_view things, std::size_t count);
  /// Reports progress, and holds `count` against the limit on states.
  void explored(std::string_view things, std::size_t count);
  /// Checks that `bytes` more would fit, before one large allocation.
  void reserve(std::size_t bytes) const;

 private:
  Limits limits_;
  std::stop_token stop_;
  ProgressListener listener_;
  std::chrono::steady_clock::time_point start_;
  std::atomic<double> nextMemoryCheck_;
  std::atomic<double> nextReport_;
};

}  // namespace sadic
