#pragma once

#include <algorithm>
#include <bit>

#include "core/automata/automaton.hpp"

// Sets of states as rows of 64-bit words.
namespace sadic::state_bits {

using Bits = std::vector<std::uint64_t>;

inline std::size_t widthFor(std::size_t states) { return std::max<std::size_t>(1, (states + 63) / 64); }
inline bool hasBit(const std::uint64_t* bits, std::size_t at) { return (bits[at / 64] >> at % 64 & 1) != 0; }
inline void setBit(std::uint64_t* bits, std::size_t at) { bits[at / 64] |= std::uint64_t{1} << at % 64; }

template <class Visit>
void forEachBit(std::uint64_t bits, std::size_t word, Visit visit) {
  for (; bits != 0; bits &= bits - 1) visit(static_cast<State>(word * 64 + std::countr_zero(bits)));
}

template <class Visit>
void forEachBit(const std::uint64_t* bits, std::size_t width, Visit visit) {
  for (std::size_t w = 0; w < width; ++w) forEachBit(bits[w], w, visit);
}

}  // namespace sadic::state_bits
