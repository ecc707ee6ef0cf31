#pragma once

#include "core/lessons/failing_word.hpp"
#include "core/lessons/lesson.hpp"

namespace sadic {

struct Marking {
  bool isSolved = false;
  std::string remark;
  std::optional<FailingWord> counterexample;
};

/// Exact: any automaton that accepts the right words, and keeps to the conditions, solves the exercise.
Marking markingOf(const Automaton& attempt, const Goal& goal, Budget& budget);

}  // namespace sadic
