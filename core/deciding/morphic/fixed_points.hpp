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

}  // namespace sadic
