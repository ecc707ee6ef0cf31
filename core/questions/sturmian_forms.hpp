#pragma once

#include "core/questions/slope_choice.hpp"
#include "core/words/directive_sequence.hpp"

// Recognising words over two letters as mechanical words.

namespace sadic {

/// The slope and the intercept of the word that a valid sequence over L0, L1, R0, R1 directs, exactly.
SlopeChoice slopeDirectedBy(const DirectiveSequence& sequence, Budget& budget);

/// stem · loop^ω as a valid sequence over L0, L1, R0, R1, if each of its terms is a Sturmian morphism: a
/// composition of those four and the exchange of the two letters.
std::optional<DirectiveSequence> sturmianSequenceOf(const std::vector<Substitution>& stem,
                                                    const std::vector<Substitution>& loop, Budget& budget);

/// The rational slope and an intercept whose floor word this is, if there are any.
std::optional<SlopeChoice> slopeOfLasso(const Lasso& word, Budget& budget);

}  // namespace sadic
