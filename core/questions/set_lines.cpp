#include "core/questions/set_lines.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

bool holdsSubstitution(std::string_view line) { return !line.empty() && !line.starts_with('#'); }

SetLine partsOfLine(std::string_view line) {
  const std::size_t colon = std::min(line.find(':'), line.size());
  return {std::string(trimmed(line.substr(0, colon))),
          std::string(trimmed(line.substr(std::min(colon + 1, line.size()))))};
}

auto lineNamed(std::vector<std::string>& lines, std::string_view name) {
  return std::ranges::find_if(lines, [&](const std::string& line) {
    return holdsSubstitution(line) && partsOfLine(line).name == name;
  });
}

}  // namespace

std::vector<SetLine> linesOfSet(std::string_view text) {
  std::vector<SetLine> lines;
  for (const std::string& line : splitAt(text, '\n')) {
    if (holdsSubstitution(line)) lines.push_back(partsOfLine(line));
  }
  return lines;
}

std::string withSetLine(std::string_view text, const SetLine& line) {
  if (!holdsSubstitution(line.name) || line.name.find_first_of(" \t()^,/\":") != std::string::npos) {
    throw InputError("give it a name of one word, such as f", {"name"});
  }
  std::vector<std::string> lines = splitAt(text, '\n');
  const auto found = lineNamed(lines, line.name);
  (found != lines.end() ? *found : lines.emplace_back()) = line.name + ": " + line.rules;
  return joined(lines, "\n");
}

std::string withoutSetLine(std::string_view text, std::string_view name) {
  std::vector<std::string> lines = splitAt(text, '\n');
  if (const auto found = lineNamed(lines, name); found != lines.end()) lines.erase(found);
  return joined(lines, "\n");
}

}  // namespace sadic
