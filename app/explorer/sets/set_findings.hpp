#pragma once

#include "core/questions/question.hpp"
#include "widgets/sets/findings_view.hpp"

// What the view of expansions says. Any of these may be slow.

namespace sadic {

/// Of the word's directive sequence, whatever it was chosen by.
QList<Finding> sequenceFindings(const Question& question, Budget& budget);
QList<Finding> outcomeFindings(const FamilyQuestion& question, Budget& budget);
QList<Finding> settlingBoundFindings(const FamilyQuestion& question, Budget& budget);

}  // namespace sadic
