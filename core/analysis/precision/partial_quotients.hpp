#pragma once

#include "core/deciding/classes/verdict_automaton.hpp"

namespace sadic {

/// A shortest block of a directive sequence whose composition is positive: every letter occurs in the image
/// of every letter. For a class, that is a shortest block in which every index occurs.
struct PartialQuotient {
  PackedWord powers;
  bool isComplete = false;
  bool operator==(const PartialQuotient&) const = default;
};

/// Cuts the start of a sequence over `set` into at most `most` partial quotients, of which only the last
/// may be incomplete.
std::vector<PartialQuotient> partialQuotientsOf(const SubstitutionSet& set, const PackedWord& powers,
                                                std::size_t most, Budget& budget);

/// How many substitutions of `powers` it takes to reach a sink, if they do.
std::optional<Integer> stepsToSettle(const VerdictAutomaton& machine, const PackedWord& powers,
                                     Budget& budget);

}  // namespace sadic
