#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <memory>

#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/formats/encoding.hpp"

namespace sadic {
namespace {

/// The name in `<?xml … encoding="…"?>`, or empty.
std::string_view encodingDeclaredBy(std::string_view bytes) {
  constexpr std::size_t longestDeclaration = 300;
  std::string_view rest = trimmed(bytes.substr(0, longestDeclaration));
  if (!rest.starts_with("<?xml")) return {};
  rest = rest.substr(0, rest.find("?>"));
  const std::size_t opening = rest.find_first_of("\"'", rest.find("encoding"));
  if (opening == rest.npos) return {};
  return rest.substr(opening + 1, rest.find(rest[opening], opening + 1) - opening - 1);
}

std::string convertedToUtf8(std::string_view bytes, const std::string& encoding) {
  const auto isOfName = [](char c) {
    return isLatinLetter(c) || isDigit(c) || c == '-' || c == '_' || c == '.';
  };
  iconv_t opened = std::ranges::all_of(encoding, isOfName) ? iconv_open("UTF-8", encoding.c_str()) : nullptr;
  if (opened == nullptr || reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError("the encoding " + inQuotes(decodedText(encoding)) +
                     " is not known; save the file as UTF-8");
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string source(bytes);
  std::string text;
  char* from = source.data();
  std::size_t left = source.size();
  // The last round, with nothing left, brings out a character that waited for an accent.
  for (bool done = false; !done;) {
    std::string block(65536, '\0');
    char* to = block.data();
    std::size_t room = block.size();
    done = left == 0;
    const bool failed =
        iconv(opened, done ? nullptr : &from, &left, &to, &room) == SIZE_MAX && errno != E2BIG;
    text.append(block.data(), to);
    if (failed)
      throw InputError("this is not text in " + encoding + ", as the file declares",
                       placeIn(text, text.size()));
  }
  return text;
}

}  // namespace

std::string decodedAsDeclared(std::string_view bytes) {
  const std::string encoding(encodingDeclaredBy(bytes));
  const auto isAscii = [](char c) { return static_cast<unsigned char>(c) < 0x80 && c != '\x1B'; };
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
  if (encoding.empty() || lowerCase(encoding).starts_with("utf") || lowerCase(encoding).ends_with("ascii") ||
      std::ranges::all_of(bytes, isAscii)) {
    return decodedText(bytes);
  }
  return decodedText(convertedToUtf8(bytes, encoding));
}

}  // namespace sadic
