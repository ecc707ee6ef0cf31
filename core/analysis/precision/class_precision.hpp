#pragma once

#include "core/deciding/classes/verdict_automaton.hpp"

namespace sadic {

/// How much of a directive sequence settles the verdict, whatever the word of the class.
struct ClassPrecision {
  /// N: the least n such that the first n of the paper's partial quotients, each with its congenial
  /// letter, settle the verdict.
  std::size_t partialQuotients = 0;
  /// K, for characteristic words: the least k such that a_1 … a_k of the slope [0; a_1, …] settle it.
  std::optional<std::size_t> slopeDigits;
  bool operator==(const ClassPrecision&) const = default;
};

/// At q · |Σ| + a, which of the words that start with a are accepted from state q.
std::vector<Outcome> outcomesByFirstLetter(const VerdictAutomaton& machine, Budget& budget);

/// Longest paths over the components of the machine: linear in its size, for a given alphabet.
ClassPrecision precisionOf(const VerdictAutomaton& machine, Budget& budget);

}  // namespace sadic
