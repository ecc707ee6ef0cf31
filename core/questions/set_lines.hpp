#pragma once

#include <string>
#include <string_view>
#include <vector>

// The text of a set, one `name: rules` a line, for an editor that changes one line and keeps the others as
// typed.

namespace sadic {

struct SetLine {
  std::string name;
  std::string rules;
};

/// Without blank lines and comments.
std::vector<SetLine> linesOfSet(std::string_view text);

/// The line replaces that of its name, or comes last. Refuses a name that a sequence could not use.
std::string withSetLine(std::string_view text, const SetLine& line);

std::string withoutSetLine(std::string_view text, std::string_view name);

}  // namespace sadic
