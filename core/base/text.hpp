#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

// All text in the core is UTF-8.
namespace sadic {

inline bool isBlank(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline bool isLatinLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Changes only A to Z.
std::string lowerCase(std::string_view text);
std::size_t characterCount(std::string_view text);
/// The bytes of the character that starts at `offset`.
std::string_view characterAt(std::string_view text, std::size_t offset);
std::string_view trimmed(std::string_view text);
/// The trimmed pieces between separators, empty ones included.
std::vector<std::string> splitAt(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);
/// The text in single quotes, shortened if long, for a message.
std::string inQuotes(std::string_view text);
/// "1 state", "12,000 states".
std::string counted(std::size_t count, std::string_view noun);
/// 12 as "₁₂".
std::string subscript(std::size_t number);
/// Orders runs of digits by value, so that "a2" comes before "a10".
bool naturallyBefore(std::string_view left, std::string_view right);
std::string_view programVersion();

}  // namespace sadic
