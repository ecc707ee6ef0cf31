#pragma once

#include "core/words/alphabet.hpp"

// Alphabets whose letters stand for valuations of atomic propositions.
namespace sadic {

/// Where every valuation is a letter.
inline constexpr std::size_t mostFreePropositions = 16;

/// The first proposition is the lowest bit of `number`.
Valuation valuationNumbered(std::size_t number, std::size_t propositions);
/// Nothing if it is true of a proposition beyond `mostFreePropositions`.
std::optional<std::size_t> numberOfValuation(const Valuation& valuation);

/// Each valuation, named by its number.
Alphabet allValuations(const std::vector<std::string>& propositions);
/// Each proposition is the letter on which it alone is true.
Alphabet propositionsAsLetters(const std::vector<std::string>& propositions);
bool lettersArePropositions(const Alphabet& alphabet);

/// The name of a valuation that is no letter of `alphabet`: its number, with primes if a letter has that
/// name.
std::string spareName(std::size_t number, const Alphabet& alphabet);
/// The letters of `alphabet`, which has at most `mostFreePropositions`, and the other valuations under spare
/// names.
Alphabet withAllValuations(const Alphabet& alphabet);

/// p0, p1, …: as many as it takes to number the letters in binary. A file needs them for letters without any.
std::vector<std::string> codingPropositions(std::size_t letters);

/// A sentence on how `allValuations` numbers its letters.
std::string valuationKey(const std::vector<std::string>& propositions);

}  // namespace sadic
