#pragma once

#include "app/cli/command.hpp"

// The commands that tell an answer as mathematics.
namespace sadic {

Command slopesCommand();
Command whyCommand();
Command triangleCommand();

}  // namespace sadic
