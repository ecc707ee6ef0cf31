#include "core/formats/encoding.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <optional>

#include "core/base/error.hpp"

namespace sadic {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

struct WideEncoding {
  std::size_t unitBytes;
  bool bigEndian;
};

std::optional<WideEncoding> wideEncodingOf(std::string_view bytes) {
  if (bytes.size() < 2) return std::nullopt;
  if (bytes.starts_with("\0\0"sv)) return WideEncoding{4, true};
  if (bytes.substr(2).starts_with("\0\0"sv)) return WideEncoding{4, false};
  if (bytes.starts_with("\xFE\xFF") || bytes[0] == '\0') return WideEncoding{2, true};
  if (bytes.starts_with("\xFF\xFE") || bytes[1] == '\0') return WideEncoding{2, false};
  return std::nullopt;
}

bool isSurrogate(char32_t unit) { return unit >= 0xD800 && unit < 0xE000; }

std::string fromWide(std::string_view bytes, WideEncoding encoding) {
  std::string text;
  const auto broken = [&] {
    return InputError(
        "this is not a text file, or its UTF-" + std::to_string(8 * encoding.unitBytes) + " is broken",
        placeIn(text, text.size()));
  };
  const auto takeUnit = [&] {
    if (bytes.size() < encoding.unitBytes) throw broken();
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.unitBytes; ++i) {
      unit =
          unit << 8 | static_cast<unsigned char>(bytes[encoding.bigEndian ? i : encoding.unitBytes - 1 - i]);
    }
    bytes.remove_prefix(encoding.unitBytes);
    return unit;
  };
  while (!bytes.empty()) {
    char32_t character = takeUnit();
    if (encoding.unitBytes == 2 && character >> 10 == 0x36) {
      const char32_t low = takeUnit();
      if (low >> 10 != 0x37) throw broken();
      character = 0x10000 + ((character & 0x3FF) << 10 | (low & 0x3FF));
    }
    if (isSurrogate(character) || character > 0x10FFFF) throw broken();
    appendCharacter(text, character);
  }
  return text;
}

/// The length of the well-formed multi-byte UTF-8 character that starts `bytes`, or 0.
std::size_t wellFormedLength(std::string_view bytes) {
  const auto lead = static_cast<unsigned char>(bytes.front());
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length =
      2 + static_cast<std::size_t>(lead >= 0xE0) + static_cast<std::size_t>(lead >= 0xF0);
  if (bytes.size() < length) return 0;
  char32_t character = lead & (0x7FU >> length);
  for (const char byte : bytes.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return 0;
    character = character << 6 | (byte & 0x3FU);
  }
  const bool overlong = character < (length == 4 ? 0x10000 : 0x800) && length > 2;
  return overlong || isSurrogate(character) || character > 0x10FFFF ? 0 : length;
}

/// The number of leading bytes that are ASCII, but not NUL or \r. Most files have no others.
std::size_t plainAsciiLength(std::string_view bytes) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::size_t length = 0;
  for (std::uint64_t eight = 0; length + sizeof eight <= bytes.size(); length += sizeof eight) {
    std::memcpy(&eight, bytes.data() + length, sizeof eight);
    // Taking 1 from a zero byte sets its top bit.
    if (((eight | (eight - ones) | ((eight ^ ones * '\r') - ones)) & ones * 0x80) != 0) break;
  }
  while (length < bytes.size() && static_cast<signed char>(bytes[length]) > 0 && bytes[length] != '\r')
    ++length;
  return length;
}

std::string normalised(std::string_view bytes) {
  while (bytes.starts_with(utf8Mark)) bytes.remove_prefix(utf8Mark.size());
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    std::size_t length = plainAsciiLength(bytes);
    if (length == 0) length = wellFormedLength(bytes);
    if (length > 0) {
      text += bytes.substr(0, length);
    } else if (bytes.front() == '\0') {
      throw InputError("this is not a text file", placeIn(text, text.size()));
    } else if (bytes.front() != '\r') {
      appendCharacter(text, static_cast<unsigned char>(bytes.front()));
    } else if (!bytes.starts_with("\r\n")) {
      text += '\n';
    }
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

}  // namespace

void appendCharacter(std::string& utf8, char32_t character) {
  if (character < 0x80) {
    utf8 += static_cast<char>(character);
    return;
  }
  int following = 1 + static_cast<int>(character >= 0x800) + static_cast<int>(character >= 0x10000);
  utf8 += static_cast<char>(0xFF80U >> following | character >> (6 * following));
  while (following-- > 0) utf8 += static_cast<char>(0x80 | (character >> (6 * following) & 0x3F));
}

std::string decodedText(std::string_view bytes) {
  const std::optional<WideEncoding> wide = wideEncodingOf(bytes);
  return wide ? normalised(fromWide(bytes, *wide)) : normalised(bytes);
}

}  // namespace sadic
