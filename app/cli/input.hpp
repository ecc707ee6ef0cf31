#pragma once

#include "app/cli/command.hpp"
#include "core/formats/automaton_file.hpp"
#include "core/formats/document.hpp"

namespace sadic {

/// --ltl and the other ways to give A without a file.
Options formulaOptions();
/// FILE or a formula, with --alphabet and --letters.
Options automatonOptions();
/// Without --alphabet, its letters follow from the words that the command is given.
Diagram automatonInput(Invocation& call);
/// The same, with the states of the file that its own states copy.
Import importInput(Invocation& call);
/// The same for a command that judges no word.
Automaton loneAutomatonInput(Invocation& call);
/// The automaton in a file, or on standard input for "-", under --letters. The reader's notes go to `err`.
Diagram automatonInFile(Invocation& call, const std::string& path);

/// Those of A, and --with or one of --with-ltl and its like.
Options operandOptions();
/// A and A′, each over its own letters.
std::pair<Automaton, Automaton> operandsInput(Invocation& call);

/// --set and --sub.
Options setOptions();
/// The text of `WordChoice::set`.
std::string setInput(Invocation& call);

/// --sigma, --pi and --start.
Options morphicOptions();
/// Reads those options, and the files that they name.
WordChoice morphicInput(Invocation& call);

/// --slope, --intercept, --digits and --ceiling.
Options slopeOptions();
WordChoice slopeInput(const Invocation& call);

/// All of the three groups above, with --sequence and --word.
Options wordOptions();
WordChoice wordInput(Invocation& call);
/// The letters that the word or the set names, if there is one that names any.
std::optional<Alphabet> wordLettersInput(Invocation& call);

/// --alphabet alone, for a command without an automaton.
Options alphabetOptions();
std::optional<Alphabet> alphabetInput(const Invocation& call);

}  // namespace sadic
