#pragma once

#include "core/questions/derivation.hpp"
#include "widgets/sets/findings_view.hpp"

// What the view of expansions says. Any of these may be slow.
namespace sadic {

QList<Finding> sequenceFindings(const Automaton& automaton, const WordChoice& choice, Budget& budget);
/// `derivation` is that of `choice`.
QList<Finding> outcomeFindings(const Automaton& automaton, const WordChoice& choice,
                               const Derivation& derivation, Budget& budget);
QList<Finding> settlingBoundFindings(const Automaton& automaton, const WordChoice& choice, Budget& budget);

}  // namespace sadic
