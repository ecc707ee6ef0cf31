#include "app/cli/text_table.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sadic {

void sayTable(Report& report, const TextTable& table) {
  std::vector<std::size_t> widths(table.front().size());
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], characterCount(row[i]));
  }
  for (const auto& row : table) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      line += row[i] + std::string(widths[i] + 2 - characterCount(row[i]), ' ');
    }
    report.say(std::string(trimmed(line)));
  }
}

}  // namespace sadic
