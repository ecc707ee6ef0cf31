#pragma once

#include <string>
#include <string_view>

namespace sadic {

/// The bytes of a text file as UTF-8 with \n line ends and no byte-order mark. UTF-16 and UTF-32 are
/// told by their mark or their zero bytes; any byte that is not part of UTF-8 is read as Latin-1.
std::string decodedText(std::string_view bytes);
/// The same, but XML is read in the encoding that it declares, unless it has a byte-order mark.
std::string decodedAsDeclared(std::string_view bytes);

void appendCharacter(std::string& utf8, char32_t character);

}  // namespace sadic
