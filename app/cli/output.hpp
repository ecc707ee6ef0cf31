#pragma once

#include "app/cli/command.hpp"
#include "core/formats/diagram.hpp"

namespace sadic {

/// --format, -o, and the options of a picture.
Options outputOptions();
bool wantsDiagram(const Invocation& call);
/// --format, or else the format that the name after -o ends in, or else "hoa".
std::string outputFormat(const Invocation& call);

/// Writes the bytes into the file after -o. Without one, it takes the place of the report's text; under
/// --json, it goes under the key "output".
void writeOutput(Invocation& call, Report& report, std::string bytes);
/// Writes a diagram likewise, in the format that was asked for.
void writeDiagram(Invocation& call, Report& report, const Diagram& diagram);
/// Likewise for B, whose pictures are those of the window: with states named by their sequences, and leaves.
void writeDerived(Invocation& call, Report& report, const Diagram& diagram);

}  // namespace sadic
