#pragma once

#include "core/analysis/factors/factor_index.hpp"

namespace sadic {

/// The length of the longest factor of `word` that lacks one of the factors `avoided`, given by their
/// numbers in the word's `index`. Nothing if there are arbitrarily long ones.
std::optional<Integer> longestAvoiding(const MorphicWord& word, FactorIndex& index,
                                       const std::vector<std::uint32_t>& avoided, Budget& budget);

}  // namespace sadic
