#pragma once

namespace sadic {

/// Makes GMP and MPFR throw `std::bad_alloc` when memory runs out, where they would abort the program. It
/// acts once, and not at all in a program that has given GMP an allocator of its own.
void throwWhenNumbersRunOutOfMemory();

}  // namespace sadic
