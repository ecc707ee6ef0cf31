#pragma once

#include <cstddef>

// What a file may hold. docs/formats.md lists these; a larger file is refused as bad input.
namespace sadic::fileLimits {

inline constexpr std::size_t bytes = std::size_t{1} << 30;
inline constexpr std::size_t states = 10'000'000;
/// An edge counts once for each of its letters.
inline constexpr std::size_t transitions = 50'000'000;
inline constexpr std::size_t letters = 65'536;
/// Where the propositions are the letters; else see `mostFreePropositions`.
inline constexpr std::size_t propositions = 256;
inline constexpr std::size_t acceptanceSets = 100'000;
/// Of brackets in a label or an acceptance condition.
inline constexpr std::size_t nesting = 100'000;
/// Of a position in a drawing.
inline constexpr double coordinate = 1e9;

}  // namespace sadic::fileLimits
