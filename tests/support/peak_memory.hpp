#pragma once

#include <malloc.h>

#include <fstream>
#include <string>

namespace sadic::test {

/// The most memory that the process has held since this was made.
class PeakMemory {
 public:
  PeakMemory() {
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
  }

  double megabytes() const {
    std::ifstream status("/proc/self/status");
    std::string key;
    while (status >> key && key != "VmHWM:") {
    }
    double kilobytes = 0;
    status >> kilobytes;
    return kilobytes / 1024;
  }
};

}  // namespace sadic::test
