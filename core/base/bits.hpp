#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

// Sets of small numbers as rows of 64-bit words. A row may stand alone, or with others of the same width in
// one array.
namespace sadic {

using Bits = std::vector<std::uint64_t>;

/// The words in a row for the numbers below `count`.
inline std::size_t widthFor(std::size_t count) { return std::max<std::size_t>(1, (count + 63) / 64); }
inline Bits noBits(std::size_t count) { return Bits(widthFor(count)); }
inline bool hasBit(const std::uint64_t* row, std::size_t at) { return (row[at / 64] >> at % 64 & 1) != 0; }
inline void setBit(std::uint64_t* row, std::size_t at) { row[at / 64] |= std::uint64_t{1} << at % 64; }
inline void clearBit(std::uint64_t* row, std::size_t at) { row[at / 64] &= ~(std::uint64_t{1} << at % 64); }

inline void addBits(std::uint64_t* row, const std::uint64_t* other, std::size_t width) {
  for (std::size_t w = 0; w < width; ++w) row[w] |= other[w];
}

inline bool haveCommonBit(const std::uint64_t* row, const std::uint64_t* other, std::size_t width) {
  std::uint64_t common = 0;
  for (std::size_t w = 0; w < width; ++w) common |= row[w] & other[w];
  return common != 0;
}

inline bool hasAllBits(const std::uint64_t* row, const std::uint64_t* subset, std::size_t width) {
  std::uint64_t missing = 0;
  for (std::size_t w = 0; w < width; ++w) missing |= subset[w] & ~row[w];
  return missing == 0;
}

/// Visits, in increasing order, the members that `bits` holds as word number `word` of a row.
template <class Visit>
void forEachBit(std::uint64_t bits, std::size_t word, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<std::uint32_t>(word * 64 + std::countr_zero(bits)));
}

template <class Visit>
void forEachBit(const std::uint64_t* row, std::size_t width, Visit visit) {
  for (std::size_t w = 0; w < width; ++w) forEachBit(row[w], w, visit);
}

}  // namespace sadic
