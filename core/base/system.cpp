#include "core/base/system.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <new>

#ifdef __linux__
#include <sys/prctl.h>
#endif

namespace sadic {

std::size_t residentBytes() {
  std::size_t total = 0;
  std::size_t resident = 0;
  if (std::ifstream pages("/proc/self/statm"); pages >> total >> resident) {
    return resident * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  }
#ifdef __APPLE__
  constexpr std::size_t unit = 1;
#else
  constexpr std::size_t unit = 1024;
#endif
  rusage usage{};
  return getrusage(RUSAGE_SELF, &usage) == 0 ? unit * static_cast<std::size_t>(usage.ru_maxrss) : 0;
}

void* allocateChunk([[maybe_unused]] bool willBeFilled) {
  // A large page must be aligned, so twice the size is mapped and both ends are given back.
  void* wide = mmap(nullptr, 2 * chunkBytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (wide == MAP_FAILED) throw std::bad_alloc();
  const std::size_t before = -reinterpret_cast<std::uintptr_t>(wide) % chunkBytes;
  char* chunk = static_cast<char*>(wide) + before;
  if (before > 0) munmap(wide, before);
  munmap(chunk + chunkBytes, chunkBytes - before);
#ifdef MADV_HUGEPAGE
  if (willBeFilled) madvise(chunk, chunkBytes, MADV_HUGEPAGE);
#endif
  return chunk;
}

void freeChunk(void* chunk) { munmap(chunk, chunkBytes); }

std::string programFolder() {
  std::error_code ignored;
  return std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
}

int openNamelessFile() {
#ifdef __linux__
  if (const int inMemory = memfd_create("sadic", MFD_CLOEXEC); inMemory >= 0) return inMemory;
#endif
  std::error_code ignored;
  std::string path = std::filesystem::temp_directory_path(ignored) / "sadic-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) return -1;
  unlink(path.c_str());
  fcntl(descriptor, F_SETFD, FD_CLOEXEC);
  return descriptor;
}

void endWithParent() {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

}  // namespace sadic
