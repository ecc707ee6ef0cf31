#include "core/questions/cache.hpp"

#include <condition_variable>
#include <map>
#include <mutex>

#include "core/base/error.hpp"

namespace sadic {
namespace {

bool goesFurther(const Limits& limits, const Limits& tried, Resource reached) {
  switch (reached) {
    case Resource::States:
      return limits.states > tried.states;
    case Resource::Time:
      return !limits.seconds || limits.seconds > tried.seconds;
    case Resource::Memory:
      return limits.memoryBytes > tried.memoryBytes;
    case Resource::Fixed:
      break;
  }
  return false;
}

}  // namespace

struct Cache::Entries {
  struct Entry {
    Value value;
    std::exception_ptr failure;
    Resource reached = Resource::Fixed;
    Limits tried;
    bool isBusy = false;
  };

  std::mutex mutex;
  std::condition_variable freed;
  std::map<std::string, Entry> byKey;
};

Cache::Cache() : entries_(std::make_unique<Entries>()) {}

Cache::~Cache() = default;

Cache::Value Cache::untyped(const std::string& key, Budget& budget,
                            const std::function<Value()>& compute) const {
  std::unique_lock lock(entries_->mutex);
  Entries::Entry& entry = entries_->byKey[key];
  while (entry.isBusy) {
    entries_->freed.wait_for(lock, std::chrono::milliseconds(10));
    budget.poll();
  }
  if (entry.value) return entry.value;
  if (entry.failure && !goesFurther(budget.limits(), entry.tried, entry.reached))
    std::rethrow_exception(entry.failure);
  entry.isBusy = true;
  lock.unlock();

  Entries::Entry result{.tried = budget.limits()};
  std::exception_ptr thrown;
  try {
    result.value = compute();
  } catch (const LimitReached& limit) {
    thrown = result.failure = std::current_exception();
    result.reached = limit.resource();
  } catch (const InputError&) {
    thrown = result.failure = std::current_exception();
  } catch (...) {
    thrown = std::current_exception();
  }
  lock.lock();
  entry = result;
  entries_->freed.notify_all();
  if (thrown) std::rethrow_exception(thrown);
  return result.value;
}

Cache::Value Cache::untypedIfKnown(const std::string& key) const {
  const std::scoped_lock lock(entries_->mutex);
  const auto found = entries_->byKey.find(key);
  return found == entries_->byKey.end() ? nullptr : found->second.value;
}

}  // namespace sadic
