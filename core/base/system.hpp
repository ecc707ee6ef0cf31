#pragma once

#include <cstddef>
#include <string>

// All that Sadic asks of Linux beyond POSIX. Each function has a fallback for other systems.
namespace sadic {

/// The memory that the process occupies; elsewhere, the most that it has occupied.
std::size_t residentBytes();

/// The size of a large page on the usual processors.
inline constexpr std::size_t chunkBytes = std::size_t{1} << 21;
/// Memory that is all zero, and is taken as it is touched: in small pages, or if `willBeFilled`, perhaps all
/// at once, which is several times as fast. Throws `std::bad_alloc`.
void* allocateChunk(bool willBeFilled);
void freeChunk(void* chunk);

/// The folder of the running program, or empty if the system does not tell.
std::string programFolder();

/// The descriptor of a new file that has no name and is closed on exec; -1 if none can be made.
int openNamelessFile();

/// For a child between fork and exec: ends it when its parent ends. Elsewhere it does nothing.
void endWithParent();

}  // namespace sadic
