#include "core/formats/lines.hpp"

#include <algorithm>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {

std::string_view takeLine(std::string_view& rest) {
  const std::string_view line = rest.substr(0, rest.find('\n'));
  rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  return line;
}

std::string_view takeToken(std::string_view& rest) {
  while (!rest.empty() && isBlank(rest.front())) rest.remove_prefix(1);
  const std::string_view token(rest.begin(), std::ranges::find_if(rest, isBlank));
  rest.remove_prefix(token.size());
  return token;
}

std::optional<Arrow> arrowIn(std::string_view line) {
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] != '-' && line[at] != '\xE2') continue;
    for (const std::string_view sign : {"->", "→", "↦"}) {
      if (!line.substr(at).starts_with(sign)) continue;
      return Arrow{trimmed(line.substr(0, at)), line.substr(at, sign.size()),
                   trimmed(line.substr(at + sign.size()))};
    }
  }
  return std::nullopt;
}

void failAt(std::string_view text, std::string_view part, const std::string& cause) {
  throw InputError(cause, placeIn(text, static_cast<std::size_t>(part.data() - text.data()), part.size()));
}

}  // namespace sadic
