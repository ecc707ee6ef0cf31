#pragma once

#include "core/lessons/lesson.hpp"
#include "core/questions/operation.hpp"

namespace sadic {

struct Marking {
  bool isSolved = false;
  std::string remark;
  std::optional<Comparison::Counterexample> counterexample;  ///< The attempt is the first automaton.
};

/// Exact: any automaton that accepts the right words, and keeps to the conditions, solves the exercise.
Marking markingOf(const Automaton& attempt, const Goal& goal, Budget& budget);

}  // namespace sadic
