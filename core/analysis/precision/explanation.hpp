#pragma once

#include "core/analysis/precision/class_precision.hpp"
#include "core/analysis/runs/recurrence.hpp"

namespace sadic {

struct RunFacts {
  std::optional<Integer> death;                 ///< The position of the first letter that no run reads.
  std::optional<std::vector<State>> recurring;  ///< Only for a deterministic automaton.
  std::optional<Least> window;                  ///< Only if some state recurs.
};

RunFacts runFactsOf(const Automaton& automaton, const InfiniteWord& word, Budget& budget);

}  // namespace sadic
