#pragma once

#include "app/cli/command.hpp"
#include "core/addition/prover.hpp"
#include "core/questions/slope_choice.hpp"
#include "core/words/substitution_set.hpp"

// The part of `sadic prove` that is about all slopes at once.
namespace sadic {

Options allSlopesOptions();

/// The class after --set, if no sequence picks one of its words.
std::optional<WordClass> wholeClassInput(const Invocation& call);

/// `at` gives values to the free variables.
void proveOnClass(Invocation& call, Report& report, WordClass wordClass, const addition::Statement& statement,
                  const std::vector<addition::Binding>& at);

/// For a Sturmian word that has no numeration of its own. It is a `LimitReached` if the verdict depends on
/// the tail.
void proveOnSlope(Invocation& call, Report& report, const SlopeChoice& word,
                  const addition::Statement& statement, const std::vector<addition::Binding>& at);

}  // namespace sadic
