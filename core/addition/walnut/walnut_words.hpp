#pragma once

#include <map>

#include "core/words/morphic_word.hpp"

// Walnut's letters are integers. Here they are named by their digits, and listed by size.
namespace sadic::addition {

using WalnutMorphism = std::map<Integer, std::vector<Integer>>;

/// T, F, TR, RS, P or PD.
std::optional<MorphicWord> builtInWalnutWord(std::string_view name);

/// The fixed point from 0. Throws an `InputError` without a place if there is none.
MorphicWord fixedPointFromZero(const WalnutMorphism& morphism);
/// Throws likewise if a letter of the word has no image.
MorphicWord imageUnder(const WalnutMorphism& morphism, MorphicWord word);

}  // namespace sadic::addition
