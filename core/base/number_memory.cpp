#include "core/base/number_memory.hpp"

#include <gmp.h>

#include <cstdlib>
#include <exception>
#include <mutex>
#include <new>

// GMP does not promise that an exception may pass through it. It does pass, at the price of the operation's
// scratch space, which leaks, and of the one hazard that `freeLimbs` guards against.
namespace sadic {
namespace {

thread_local std::size_t refusedBytes = 0;

/// If this fails, the old block is still the number's own.
void* reallocateLimbs(void* old, std::size_t /*oldBytes*/, std::size_t bytes) {
  void* block = std::realloc(old, bytes);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void* allocateLimbs(std::size_t bytes) {
  void* block = std::malloc(bytes);
  refusedBytes = block == nullptr ? bytes : std::uncaught_exceptions() > 0 ? refusedBytes : 0;
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

/// A product frees its old limbs and records its new size before it asks for new ones. So a number of just
/// the size that was refused may point to what is not its own, and is left alone.
void freeLimbs(void* block, std::size_t bytes) {
  if (bytes != refusedBytes) std::free(block);
}

}  // namespace

void throwWhenNumbersRunOutOfMemory() {
  static std::once_flag once;
  std::call_once(once, [] {
    struct Allocator {
      void* (*allocate)(std::size_t);
      void* (*reallocate)(void*, std::size_t, std::size_t);
      void (*release)(void*, std::size_t);
    };
    Allocator present{};
    Allocator standard{};
    mp_get_memory_functions(&present.allocate, &present.reallocate, &present.release);
    mp_set_memory_functions(nullptr, nullptr, nullptr);
    mp_get_memory_functions(&standard.allocate, nullptr, nullptr);
    if (present.allocate == standard.allocate) present = {allocateLimbs, reallocateLimbs, freeLimbs};
    mp_set_memory_functions(present.allocate, present.reallocate, present.release);
  });
}

}  // namespace sadic
