#pragma once

#include "app/cli/command.hpp"
#include "core/analysis/slopes/stern_brocot.hpp"

// The commands that tell an answer as mathematics.
namespace sadic {

/// --precision.
Rational precisionInput(Invocation& call);
/// Two decimals that enclose the range.
Json enclosureJson(const Range& enclosure, const Rational& precision);

Command slopesCommand();
Command whyCommand();
Command triangleCommand();

}  // namespace sadic
