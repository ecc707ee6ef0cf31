#pragma once

#include <array>
#include <string_view>

namespace sadic {

/// How a picture is to be printed.
struct PictureStyle {
  double centimetres = 0;  ///< The width that it must fit into; 0 for any.
  bool grey = false;
  bool operator==(const PictureStyle&) const = default;
};

struct NamedWidth {
  std::string_view name;
  double centimetres;
};
/// The text of a two-column article, of a 16:9 slide in Beamer, and of a whole page.
inline constexpr std::array<NamedWidth, 3> namedWidths{{{"column", 8}, {"slide", 14}, {"page", 16}}};

}  // namespace sadic
