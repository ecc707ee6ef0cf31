#pragma once

#include <variant>

#include "core/deciding/morphic/morphic_system.hpp"

namespace sadic {

/// An infinite word that σ fixes. It is σ^ω of a start word, made of fixed letters and then one letter b
/// that σ(b) properly starts with; or it is a lasso of fixed letters.
using FixedPoint = std::variant<Word, Lasso>;

/// An infinite fixed point of σ whose image under π is accepted, if there is one.
std::optional<FixedPoint> acceptedFixedPoint(const Automaton& automaton, const MorphicSystem& system,
                                             Budget& budget);

/// "σ^ω(01)", or a lasso such as "0(1)".
std::string fixedPointText(const FixedPoint& point, const Alphabet& alphabet);
/// The answer of `acceptedFixedPoint`, as a sentence.
std::string fixedPointSentence(const std::optional<FixedPoint>& point, const MorphicSystem& system);

}  // namespace sadic
