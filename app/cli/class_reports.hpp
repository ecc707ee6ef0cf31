#pragma once

#include <memory>

#include "app/cli/command.hpp"
#include "core/algebra/wilke_algebra.hpp"
#include "core/automata/automaton.hpp"

// The part of `algebra` that is about one word or one of the paper's automata.
namespace sadic {

/// These include the options of a word, of a set and of the output.
Options classReportOptions();
/// Reports what those options ask for; false if they ask for nothing.
bool reportOnClasses(Invocation& call, Report& report, const Automaton& automaton,
                     const std::shared_ptr<const WilkeAlgebra>& algebra);

}  // namespace sadic
