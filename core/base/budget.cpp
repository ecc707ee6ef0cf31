#include "core/base/budget.hpp"

#include <algorithm>
#include <sstream>
#include <thread>

#include "core/base/error.hpp"
#include "core/base/number_memory.hpp"
#include "core/base/system.hpp"

namespace sadic {
namespace {

constexpr double secondsBetweenMemoryChecks = 0.02;
constexpr double secondsBetweenReports = 0.1;

/// True for one caller only, once `now` has passed `due`.
bool claimTurn(std::atomic<double>& due, double now, double interval) {
  double seen = due.load(std::memory_order_relaxed);
  return now >= seen && due.compare_exchange_strong(seen, now + interval);
}

}  // namespace

Budget::Budget(Limits limits, std::stop_token stop, ProgressListener listener)
    : limits_(limits),
      stop_(std::move(stop)),
      listener_(std::move(listener)),
      start_(std::chrono::steady_clock::now()),
      nextMemoryCheck_(secondsBetweenMemoryChecks),
      nextReport_(secondsBetweenReports) {
  throwWhenNumbersRunOutOfMemory();
}

unsigned Budget::threads() const {
  return limits_.threads > 0 ? limits_.threads : std::max(1U, std::thread::hardware_concurrency());
}

void Budget::report(std::string_view things, std::size_t count) {
  if (stop_.stop_requested()) throw Stopped();
  const double now = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  if (limits_.seconds && now > *limits_.seconds) {
    std::ostringstream message;
    message << "the time limit of " << *limits_.seconds << " s was reached";
    throw LimitReached(message.str(), Resource::Time);
  }
  if (claimTurn(nextMemoryCheck_, now, secondsBetweenMemoryChecks)) reserve(0);
  if (listener_ && !things.empty() && claimTurn(nextReport_, now, secondsBetweenReports)) {
    listener_(things, count);
  }
}

void Budget::explored(std::string_view things, std::size_t count) {
  if (count > limits_.states) {
    throw LimitReached("the limit of " + std::to_string(limits_.states) +
                           " states was reached while finding " + std::string(things),
                       Resource::States);
  }
  report(things, count);
}

void Budget::reserve(std::size_t bytes) const {
  if (bytes > limits_.memoryBytes || residentBytes() > limits_.memoryBytes - bytes) {
    throw LimitReached("the memory limit of " + std::to_string(limits_.memoryBytes >> 20) + " MB was reached",
                       Resource::Memory);
  }
}

}  // namespace sadic
