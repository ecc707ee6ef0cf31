#pragma once

#include "app/cli/command.hpp"
#include "core/questions/question.hpp"

// What each file of commands offers to the others.
namespace sadic {

// main_commands.cpp
Commands mainCommands();

// slope_commands.cpp
Commands slopeCommands();

// algebra_commands.cpp
Commands algebraCommands();

// logic_commands.cpp
Commands logicCommands();

// prove_commands.cpp
Commands proveCommands();

// set_commands.cpp
Commands setCommands();
/// The options of `derive` for any set, such as --generated.
Options setDeriveOptions();
/// The family that SET and those options give.
WordChoice familyInput(Invocation& call);
/// Derives B as a Büchi automaton, reports on it, and returns it for `--format`.
Automaton deriveForSet(Invocation& call, Report& report, const FamilyQuestion& question);

// word_commands.cpp
Commands wordCommands();
/// What `accepts --explain` adds. The run is told in the `originals` of A's states, if there are any.
void reportExplanation(Invocation& call, Report& report, const Question& question,
                       const std::vector<State>& originals);
/// What `derive` says of N and K.
void reportPrecision(Report& report, const ClassPrecision& precision, WordClass wordClass);

}  // namespace sadic
