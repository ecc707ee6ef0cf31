#pragma once

#include <cstdint>
#include <vector>

#include "core/base/budget.hpp"

namespace sadic {

/// The coarsest partition that refines `colours` and that every letter respects, by Hopcroft's algorithm.
/// `targets[x · letters + a]` is where letter a sends x. Colours are small numbers. Gives the block of each
/// x; blocks are numbered in order of first appearance.
std::vector<std::uint32_t> coarsestCongruence(const std::vector<std::uint32_t>& colours,
                                              const std::vector<std::uint32_t>& targets, Budget& budget);

}  // namespace sadic
