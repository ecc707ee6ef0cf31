#pragma once

#include "core/addition/prover.hpp"

namespace sadic {

/// "True.", "True. The least witness is i = 0, n = 3." or "False. The least counterexample is n = 31."
std::string truthText(const addition::Truth& truth);

/// "No n is a solution.", "There are 3 solutions n." or "There are infinitely many solutions (i, n)."
std::string solutionCountText(const addition::Solutions& solutions);

/// "1, 2, 3" or "(0, 1), (0, 2)": at most `most` of them, and then "…" if there are more.
std::string tuplesText(const std::vector<addition::Tuple>& tuples, std::size_t most);

}  // namespace sadic
