#pragma once

#include "core/numbers/ostrowski.hpp"
#include "core/words/morphic_word.hpp"

// Other forms of a word, from which a numeration can be derived.
namespace sadic::addition {

/// The word that an expansion of `intercept` in an irrational base directs. Throws `NoNumeration` unless the
/// slope is quadratic and the intercept lies in its field, which is when the directive sequence repeats.
MorphicWord morphicFormOf(const Expansion& expansion, const std::optional<Real>& intercept,
                          const Alphabet& alphabet, Budget& budget);

/// The word as stem · loop^ω, if its first few thousand letters suggest that and the whole word bears it out.
std::optional<Lasso> lassoOf(const MorphicWord& word, Budget& budget);

}  // namespace sadic::addition
