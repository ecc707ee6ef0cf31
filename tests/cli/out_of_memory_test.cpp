#include <gtest/gtest.h>
#include <sys/resource.h>
#include <unistd.h>

#include <fstream>

#include "core/base/number_memory.hpp"
#include "core/numbers/integer.hpp"

namespace sadic::test {
namespace {

constexpr rlim_t addressSpace = rlim_t{2} << 30;

bool fitsInAddressSpace() {
  rlim_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  return pages * static_cast<rlim_t>(sysconf(_SC_PAGESIZE)) < addressSpace;
}

/// Ends with status 3 if each number is refused, and arithmetic still works afterwards.
void makeNumbersLargerThanMemory() {
  throwWhenNumbersRunOutOfMemory();
  const rlimit limit{addressSpace, addressSpace};
  setrlimit(RLIMIT_AS, &limit);
  int refused = 0;
  try {
    Integer number;
    mpz_setbit(number.get_mpz_t(), 16 * addressSpace);
  } catch (const std::bad_alloc&) {
    ++refused;
  }
  try {
    // Only its length is written, so that no page of this factor is touched.
    Integer factor;
    constexpr auto limbs = static_cast<mp_size_t>(addressSpace / 3 / sizeof(mp_limb_t));
    mpz_limbs_write(factor.get_mpz_t(), limbs)[limbs - 1] = 1;
    mpz_limbs_finish(factor.get_mpz_t(), limbs);
    Integer product = 12345;
    product = factor * factor;
  } catch (const std::bad_alloc&) {
    ++refused;
  }
  std::_Exit(refused == 2 && parseNatural("10^30") % 7 == 1 ? 3 : 1);
}

}  // namespace

TEST(OutOfMemory, AHugeNumberThrowsAndTheProgramGoesOn) {
  if (!fitsInAddressSpace()) GTEST_SKIP() << "a sanitizer needs more address space than the limit";
  EXPECT_EXIT(makeNumbersLargerThanMemory(), testing::ExitedWithCode(3), "");
}

}  // namespace sadic::test
