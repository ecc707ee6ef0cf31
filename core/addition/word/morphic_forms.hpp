#pragma once

#include "core/numbers/ostrowski.hpp"
#include "core/words/directive_sequence.hpp"
#include "core/words/morphic_word.hpp"

// Other forms of a word, from which a numeration can be derived.
namespace sadic::addition {

/// The sequence over L0, L1, R0, R1 that an expansion of `intercept` in an irrational base spells. Throws
/// `NoNumeration` unless the slope is quadratic and the intercept lies in its field, which is when the
/// sequence repeats.
DirectiveSequence repeatingSequenceOf(const Expansion& expansion, const std::optional<Real>& intercept,
                                      Budget& budget);

/// The Sturmian word of a valid sequence.
MorphicWord morphicFormOf(DirectiveSequence sequence, const Alphabet& alphabet);

/// The word as stem · loop^ω, if its first few thousand letters suggest that and the whole word bears it out.
std::optional<Lasso> lassoOf(const MorphicWord& word, Budget& budget);

}  // namespace sadic::addition
