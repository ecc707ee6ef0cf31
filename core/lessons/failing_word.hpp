#pragma once

#include "core/analysis/precision/explanation.hpp"
#include "core/analysis/runs/run.hpp"
#include "core/questions/operation.hpp"

namespace sadic {

/// A word on which a reader's automaton gives the wrong verdict, with the run that goes wrong.
struct FailingWord {
  WordChoice choice;  ///< By its slope, if it has one.
  bool isAccepted = false;
  RunFacts facts;
  RunExcerpt run;  ///< The first letters, or those round the one at which the run dies.
};

/// `attempt` is the first automaton of the comparison.
FailingWord failingWordOf(const Automaton& attempt, const Comparison::Counterexample& example,
                          Budget& budget);

/// Which word it is, what A should do with it, and what its run does.
std::string remarkOn(const FailingWord& word, const Automaton& attempt, Budget& budget);

}  // namespace sadic
