#pragma once

#include "core/deciding/morphic/fixed_points.hpp"
#include "core/deciding/morphic/limit.hpp"

namespace sadic {

/// Why the limit has its shape, in one or two sentences.
std::string reasonFor(const Limit& limit, const Substitution& sigma, const Alphabet& alphabet);

/// "σ^ω(01)", or a lasso such as "0(1)".
std::string fixedPointText(const FixedPoint& point, const Alphabet& alphabet);
/// The answer of `acceptedFixedPoint`, as a sentence.
std::string fixedPointSentence(const std::optional<FixedPoint>& point, const MorphicSystem& system);

}  // namespace sadic
