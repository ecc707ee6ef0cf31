#include "core/base/error.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sadic {
namespace {

std::string describe(const std::string& cause, const Place& place) {
  std::vector<std::string> parts;
  if (!place.source.empty()) parts.push_back(place.source);
  if (place.line > 0) parts.push_back("line " + std::to_string(place.line));
  if (place.column > 0) parts.push_back("column " + std::to_string(place.column));
  return parts.empty() ? cause : joined(parts, ", ") + ": " + cause;
}

}  // namespace

Place placeIn(std::string_view text, std::size_t offset, std::size_t bytes) {
  const std::string_view before = text.substr(0, offset);
  const std::size_t lineStart = before.rfind('\n') + 1;  // npos + 1 is 0
  return {.line = 1 + static_cast<std::size_t>(std::ranges::count(before, '\n')),
          .column = 1 + characterCount(before.substr(lineStart)),
          .length = std::max<std::size_t>(1, characterCount(text.substr(before.size(), bytes)))};
}

InputError::InputError(std::string cause, Place place, std::optional<Remedy> remedy)
    : std::runtime_error(describe(cause, place)),
      cause_(std::move(cause)),
      place_(std::move(place)),
      remedy_(remedy) {}

}  // namespace sadic
