#pragma once

#include "core/analysis/expressions/expression.hpp"
#include "core/deciding/classes/verdict_automaton.hpp"

// From an automaton to an expression, by eliminating states. Each function gives nothing if the expression
// that it finds has more than `longest` letters.
namespace sadic {

/// The language of a Büchi automaton.
std::optional<RegularExpression> expressionOf(const Automaton& buchi, std::size_t longest, Budget& budget);

/// The shortest starts of sequences that settle this verdict.
std::optional<RegularExpression> settlingExpression(const VerdictAutomaton& machine, Verdict verdict,
                                                    std::size_t longest, Budget& budget);

}  // namespace sadic
