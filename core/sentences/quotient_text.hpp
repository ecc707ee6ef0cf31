#pragma once

#include "core/questions/quotient_classes.hpp"

namespace sadic {

/// The headings, and then for each partial quotient: n, π_n, b_n, its class, an equivalent block, h_L ∘ π_n.
std::vector<std::vector<std::string>> quotientTable(const QuotientClasses& classes,
                                                    const Morphisms& morphisms);
/// What the rows decide.
std::string quotientCaption(const QuotientClasses& classes);

}  // namespace sadic
