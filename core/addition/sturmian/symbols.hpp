#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "core/numbers/continued_fraction.hpp"

// The track that all variables share spells the quotients of the slope in binary, lowest bit first. The
// highest bit of a quotient is a symbol of its own, so it also ends the quotient. Over all intercepts, each
// symbol carries one bit of the intercept's Ostrowski digit as well.
namespace sadic::addition::sturmian {

using Symbol = std::uint32_t;
using Symbols = std::vector<Symbol>;

inline constexpr Symbol highestBit = 2;
inline constexpr std::size_t slopeSymbols = 3;
inline constexpr std::size_t wordSymbols = 2 * slopeSymbols;

inline bool endsQuotient(Symbol symbol) { return symbol % slopeSymbols == highestBit; }
inline int quotientBit(Symbol symbol) { return symbol % slopeSymbols == 0 ? 0 : 1; }
inline int interceptBit(Symbol symbol) { return symbol < slopeSymbols ? 0 : 1; }

/// stem · loop^ω. The loop ends some quotient.
struct Tail {
  Symbols stem;
  Symbols loop;
};

/// For a positive quotient and a digit that is not larger.
Symbols symbolsOf(const Integer& quotient, const Integer& digit);
/// The quotients and the digits.
std::pair<Terms, Terms> termsOf(Tail tail);

}  // namespace sadic::addition::sturmian
