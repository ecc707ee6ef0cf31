#pragma once

#include "core/questions/chosen_word.hpp"

// A word that was chosen in one form, in the other forms that it has.

namespace sadic {

/// The slope and the intercept: of a Sturmian sequence, over any set of Sturmian morphisms; of the fixed
/// point of a Sturmian morphism; and of a balanced periodic word, whose slope is rational.
std::optional<SlopeChoice> slopeOf(const ChosenWord& word, Budget& budget);

/// A directive sequence that repeats: of a quadratic slope whose digits repeat within 2,000, and of a fixed
/// point.
std::optional<SequenceChoice> sequenceOf(const ChosenWord& word, Budget& budget);

/// The substitution on the word's own letters that it is built from: σ, or the composition of the sequence's
/// loop if its images are short.
std::optional<Substitution> substitutionOf(const ChosenWord& word, Budget& budget);

}  // namespace sadic
