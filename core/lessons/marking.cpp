#include "core/lessons/marking.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sadic {

Marking markingOf(const Automaton& attempt, const Goal& goal, Budget& budget) {
  const Automaton solution = automatonOf(goal.solution);
  if (!std::ranges::is_permutation(attempt.alphabet().names(), solution.alphabet().names())) {
    return {.remark = "A must have the letters " + joined(solution.alphabet().names(), ", ") + "."};
  }
  const Comparison comparison = compareForAgreement(attempt, solution, goal.among, budget);
  if (comparison.counterexample) {
    FailingWord word = failingWordOf(attempt, *comparison.counterexample, budget);
    std::string remark = remarkOn(word, attempt, budget);
    return {.remark = std::move(remark), .counterexample = std::move(word)};
  }
  if (goal.deterministic && !attempt.isDeterministic()) {
    return {.remark = "A accepts the right words, but is not deterministic."};
  }
  if (goal.mostStates && attempt.size() > *goal.mostStates) {
    return {.remark =
                "A accepts the right words, but has more than " + counted(*goal.mostStates, "state") + "."};
  }
  const std::string words = goal.among ? adjectiveOf(*goal.among) + " word" : "word";
  return {.isSolved = true, .remark = "A gives the right verdict on every " + words + "."};
}

}  // namespace sadic
