#pragma once

#include "core/analysis/frequencies/cone_graph.hpp"
#include "core/numbers/real.hpp"

namespace sadic {

using FrequencyVector = std::array<Real, 3>;

/// Reads three positive numbers, such as `(1, sqrt(2), sqrt(3))`. Their sum need not be 1.
FrequencyVector parseFrequencies(std::string_view text, Budget& budget);

/// The start of the sequence that the algorithm of a cone system gives for a vector.
struct VectorExpansion {
  enum class End : std::uint8_t {
    GoesOn,
    OutsideDomain,  ///< The frequencies are not in the order that the algorithm keeps.
    InHole,         ///< What is left is in no cone.
    OnEdge          ///< What is left is on the edge of a cone: the frequencies are rationally dependent.
  };
  Word steps;
  End end = End::GoesOn;
  std::optional<Vector3> place;  ///< Nearly the vector, in the coordinates of the domain.
  /// After so many steps B has settled on this verdict, and not after fewer.
  std::optional<std::pair<std::size_t, Verdict>> settled;
  /// What the words of these frequencies start with, one for each first letter that is still possible.
  std::vector<Word> prefixes;
};

/// Takes at least `least` steps, and goes on until B settles, to `mostExpansionSteps` at most. Where
/// there are holes, it looks that far for one.
VectorExpansion expandVector(const ConeGraph& graph, const FrequencyVector& vector, std::size_t least,
                             Budget& budget);
inline constexpr std::size_t mostExpansionSteps = 1000;

}  // namespace sadic
