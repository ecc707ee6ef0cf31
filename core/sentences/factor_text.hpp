#pragma once

#include "core/analysis/factors/factor_measures.hpp"
#include "core/analysis/factors/factors.hpp"

namespace sadic {

/// "bispecial", "left special", "right special", or empty.
std::string_view kindText(const Factor& factor);

/// The word, or its two ends and its length if it has more than `spelled` letters. The sentences below
/// shorten their words in this way.
std::string shortenedText(const Word& word, const Alphabet& alphabet, std::size_t spelled);
std::string returnWordsSentence(const ReturnWords& returns, const Alphabet& alphabet, std::size_t spelled);
std::string measuresSentence(const FactorMeasures& measures, const Alphabet& alphabet, std::size_t spelled);

}  // namespace sadic
