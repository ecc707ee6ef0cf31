#pragma once

#include "app/cli/command.hpp"

namespace sadic {

using TextTable = std::vector<std::vector<std::string>>;

/// Adds the rows, with their columns lined up.
void sayTable(Report& report, const TextTable& table);

}  // namespace sadic
