#pragma once

#include "core/words/substitution_set.hpp"

namespace sadic {

/// stem · loop^ω over a set S, as powers. The loop is not empty.
struct DirectiveSequence {
  PackedWord stem;
  PackedWord loop;
  const LetterPower& power(std::size_t index) const {
    return index < stem.size() ? stem[index] : loop[(index - stem.size()) % loop.size()];
  }
  bool operator==(const DirectiveSequence&) const = default;
};

DirectiveSequence packed(const Lasso& lasso);

/// Reads `L0 R1^1000 (L0 L1)`. λ0 or λ₀ may stand for L0, and ρ1 for R1.
DirectiveSequence parseSequence(std::string_view text, const Alphabet& names);
std::string powersText(const PackedWord& powers, const Alphabet& names);
std::string sequenceText(const DirectiveSequence& sequence, const Alphabet& names);

/// For a class over that many letters: whether every index, and some L, occurs infinitely often.
bool isValid(const DirectiveSequence& sequence, std::size_t letters);

}  // namespace sadic
