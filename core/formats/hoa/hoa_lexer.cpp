#include "core/formats/hoa/hoa_lexer.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sadic {
namespace {

bool startsHoaName(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool continuesHoaName(char c) { return startsHoaName(c) || isDigit(c) || c == '-' || c == '.'; }
bool isHoaBracket(char c) { return c == '[' || c == ']' || c == '{' || c == '}' || c == '(' || c == ')'; }

std::string_view hoaMarkerAt(std::string_view text) {
  for (const std::string_view marker : {"--BODY--", "--END--", "--ABORT--"}) {
    if (text.starts_with(marker)) return marker;
  }
  return {};
}

}  // namespace

HoaLexer::HoaLexer(std::string_view text, std::size_t offset) : text_(text), at_(offset) { advance(); }

void HoaLexer::expect(char symbol) {
  if (!takeIf(symbol)) failExpecting(inQuotes({&symbol, 1}));
}

std::string HoaLexer::takeString(std::string_view what) {
  const std::string_view quoted = expect(HoaToken::Kind::String, what).text;
  std::string text;
  for (std::size_t i = 1; i + 1 < quoted.size(); ++i) {
    if (quoted[i] == '\\') ++i;
    text += quoted[i];
  }
  return text;
}

std::string_view HoaLexer::bracketedText() const {
  for (std::size_t end = at_; end < text_.size() && text_[end] != '/'; ++end) {
    if (text_[end] == ']') return text_.substr(at_ - 1, end - at_ + 2);
  }
  return {};
}

void HoaLexer::skipOver(std::string_view bracketed) {
  at_ += bracketed.size() - 1;
  take();
}

Place HoaLexer::placeOf(const HoaToken& token) const {
  return placeIn(text_, static_cast<std::size_t>(token.text.data() - text_.data()), token.text.size());
}

void HoaLexer::fail(const HoaToken& token, const std::string& cause) const {
  throw InputError(cause, placeOf(token));
}

void HoaLexer::failExpecting(std::string_view what) const {
  fail(next_, "expected " + std::string(what) +
                  (at(HoaToken::Kind::End) ? ", but the text ends" : ", not " + inQuotes(next_.text)));
}

void HoaLexer::advance() {
  const char* const end = text_.data() + text_.size();
  const char* start = text_.data() + at_;
  while (start != end && isBlank(*start)) ++start;
  const char* after = start;
  // A number too large for 32 bits becomes the largest, which is beyond every limit.
  std::uint64_t number = 0;
  for (; after != end && isDigit(*after); ++after) {
    number = std::min<std::uint64_t>(10 * number + static_cast<unsigned>(*after - '0'), UINT32_MAX);
  }
  if (after != start) {
    next_ = {HoaToken::Kind::Number, {start, after}, static_cast<std::uint32_t>(number)};
  } else if (start != end && isHoaBracket(*start)) {
    next_ = {HoaToken::Kind::Symbol, {start, ++after}};
  }
  at_ = static_cast<std::size_t>(after - text_.data());
  if (after == start) scanRarerToken();
}

void HoaLexer::scanRarerToken() {
  const std::size_t start = at_;
  if (at_ == text_.size()) {
    next_.kind = HoaToken::Kind::End;
  } else if (const char first = text_[at_]; first == '@' || startsHoaName(first)) {
    scanName();
  } else if (first == '"') {
    scanString();
  } else if (text_.substr(at_).starts_with("/*")) {
    skipComments();
    return advance();
  } else if (const std::string_view marker = hoaMarkerAt(text_.substr(at_)); !marker.empty()) {
    next_.kind = HoaToken::Kind::Marker;
    at_ += marker.size();
  } else {
    next_.kind = HoaToken::Kind::Symbol;
    at_ += characterAt(text_, at_).size();
  }
  next_.text = text_.substr(start, at_ - start);
}

/// All that follow each other, so that `advance` does not recurse twice.
void HoaLexer::skipComments() {
  while (text_.substr(at_).starts_with("/*")) {
    skipComment();
    while (at_ < text_.size() && isBlank(text_[at_])) ++at_;
  }
}

void HoaLexer::skipComment() {
  const std::size_t start = at_;
  std::size_t depth = 0;
  do {
    if (at_ == text_.size()) throw InputError("this comment is never closed", placeIn(text_, start, 2));
    const std::string_view pair = text_.substr(at_, 2);
    if (pair == "/*") ++depth;
    if (pair == "*/") --depth;
    at_ += pair == "/*" || pair == "*/" ? 2 : 1;
  } while (depth > 0);
}

void HoaLexer::scanString() {
  const std::size_t start = at_;
  for (++at_; at_ < text_.size() && text_[at_] != '"'; ++at_) {
    if (text_[at_] == '\\') ++at_;
  }
  if (at_++ >= text_.size()) throw InputError("this quote is never closed", placeIn(text_, start));
  next_.kind = HoaToken::Kind::String;
}

void HoaLexer::scanName() {
  next_.kind = text_[at_++] == '@' ? HoaToken::Kind::Alias : HoaToken::Kind::Identifier;
  while (at_ < text_.size() && continuesHoaName(text_[at_])) ++at_;
  if (at(HoaToken::Kind::Identifier) && at_ < text_.size() && text_[at_] == ':') {
    next_.kind = HoaToken::Kind::Header;
    ++at_;
  }
}

}  // namespace sadic
