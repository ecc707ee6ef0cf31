#include "core/base/scanner.hpp"

#include <algorithm>
#include <array>

#include "core/base/note.hpp"
#include "core/base/plain_spelling.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

constexpr std::uint64_t largestScannedNumber = 1'000'000'000;
constexpr std::array<std::string_view, 10> raisedDigits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

/// Beyond ASCII, every character may be part of a name but a few signs, and those from the arrows (U+2190)
/// on.
bool isNameCharacter(std::string_view character) {
  const char first = character.front();
  if (static_cast<unsigned char>(first) < 0x80) return isDigit(first) || isLatinLetter(first) || first == '_';
  constexpr std::array<std::string_view, 5> signs{"¬", "·", "×", "‾", "⁻"};
  return std::ranges::count(signs, character) + std::ranges::count(raisedDigits, character) == 0 &&
         !(character >= "←" && character < "\u3000");
}

}  // namespace

Scanner::Level::Level(Scanner& scanner, std::size_t levels) : scanner_(scanner), levels_(levels) {
  if (scanner.depth_ + levels > deepestNesting) scanner.refuseNesting();
  scanner.depth_ += levels;
}

Scanner::Scanner(std::string_view text, Comments comments, Spelling spelling, TextSpan part)
    : text_(text),
      plain_(text),
      comments_(comments),
      offset_(part.begin),
      end_(std::min(part.end, text.size())) {
  if (spelling == Spelling::Plain) {
    if (const std::string respelt = plainSpelling(rest()); respelt != rest()) {
      respelt_ = std::make_shared<std::string>(std::string(text).replace(offset_, respelt.size(), respelt));
      plain_ = *respelt_;
    }
  }
  advance(0);
}

Scanner Scanner::within(TextSpan part) const {
  Scanner inner = *this;
  inner.offset_ = part.begin;
  inner.end_ = part.end;
  inner.advance(0);
  return inner;
}

bool Scanner::touches() const {
  return plain({takenEnd_, offset_}).find_first_not_of(spellingPadding) == std::string_view::npos;
}

std::size_t Scanner::commentLength() const {
  const bool asInC = comments_ == Comments::AsInC;
  if ((comments_ != Comments::None && sees("#")) || (asInC && sees("//"))) {
    return std::min(rest().size(), rest().find('\n'));
  }
  if (!asInC || !sees("/*")) return 0;
  const std::size_t closing = rest().find("*/", 2);
  if (closing == std::string_view::npos) fail("this comment is never closed", {offset_, offset_ + 2});
  return closing + 2;
}

void Scanner::advance(std::size_t bytes) {
  takenEnd_ = offset_ += bytes;
  while (!atEnd()) {
    const std::size_t skipped = isBlank(plain_[offset_]) ? 1 : commentLength();
    if (skipped == 0) break;
    offset_ += skipped;
  }
}

std::string_view Scanner::plain(TextSpan span) const {
  return plain_.substr(span.begin, std::max(span.begin, span.end) - span.begin);
}

/// Padding comes before a plain spelling, and so belongs to it.
TextSpan Scanner::asTyped(TextSpan span) const {
  span.end = std::min(std::max(span.begin, span.end), text_.size());
  if (span.begin < span.end && plain_[span.begin] != text_[span.begin]) {
    while (span.begin > 0 && plain_[span.begin - 1] == spellingPadding) --span.begin;
  } else if (span.begin < span.end && span.begin > 0 && plain_[span.begin - 1] == spellingPadding) {
    // As in \log, whose plain spelling is its own end.
    if (text_[span.begin - 1] == '\\') --span.begin;
  }
  const auto splitsCharacter = [&](std::size_t at) {
    return at < text_.size() && (text_[at] & 0xC0) == 0x80;
  };
  while (span.begin > 0 && splitsCharacter(span.begin)) --span.begin;
  while (splitsCharacter(span.end)) ++span.end;
  return span;
}

std::string_view Scanner::typed(TextSpan span) const {
  span = asTyped(span);
  return text_.substr(span.begin, span.end - span.begin);
}

bool Scanner::take(Spellings spellings) {
  return std::ranges::any_of(spellings, [&](std::string_view spelling) {
    return sees(spelling) && (!isNameCharacter(characterAt(spelling, 0)) || name() == spelling) &&
           takePrefix({spelling});
  });
}

bool Scanner::takePrefix(Spellings spellings) {
  const auto* found = std::ranges::find_if(spellings, [&](std::string_view one) { return sees(one); });
  if (found != spellings.end()) advance(found->size());
  return found != spellings.end();
}

bool Scanner::takeWord(Spellings words) {
  const std::string_view next = name();
  const bool found = std::ranges::any_of(
      words, [&](std::string_view word) { return word.size() == next.size() && lowerCase(next) == word; });
  if (found) advance(next.size());
  return found;
}

void Scanner::require(std::string_view symbol, std::string_view expectation) {
  if (!take({symbol})) expected(expectation);
}

std::string_view Scanner::name() const {
  const std::string_view ahead = rest();
  std::size_t length = 0;
  while (length < ahead.size() && isNameCharacter(characterAt(ahead, length))) {
    length += characterAt(ahead, length).size();
  }
  return ahead.substr(0, length);
}

std::string_view Scanner::takeName() {
  const std::string_view taken = name();
  advance(taken.size());
  return taken;
}

std::string_view Scanner::takeWhile(bool (*belongs)(char)) {
  const std::string_view ahead = rest();
  const std::string_view taken(ahead.begin(), std::ranges::find_if_not(ahead, belongs));
  if (!taken.empty()) advance(taken.size());
  return taken;
}

std::string Scanner::takeQuoted() {
  const std::string_view ahead = rest();
  std::string quoted;
  std::size_t at = 1;
  for (; at < ahead.size() && ahead[at] != ahead.front(); ++at) {
    if (ahead[at] == '\\' && at + 1 < ahead.size()) ++at;
    if (ahead[at] != spellingPadding || text_[offset_ + at] == spellingPadding) quoted += ahead[at];
  }
  if (at == ahead.size()) fail("this quote is never closed", {offset_, offset_ + 1});
  advance(at + 1);
  return quoted;
}

std::string Scanner::takeSuperscript() {
  constexpr std::string_view minus = "⁻";
  std::string digits = sees(minus) ? "-" : "";
  std::size_t length = digits.empty() ? 0 : minus.size();
  for (;;) {
    const auto* digit = std::ranges::find(raisedDigits, characterAt(rest(), length));
    if (digit == raisedDigits.end()) break;
    digits += static_cast<char>('0' + (digit - raisedDigits.begin()));
    length += digit->size();
  }
  if (digits.empty() || digits == "-") return {};
  advance(length);
  return digits;
}

bool Scanner::seesNumber() const { return !atEnd() && isDigit(plain_[offset_]); }

std::uint32_t Scanner::takeNumber(std::string_view expectation) {
  if (!seesNumber()) expected(expectation);
  const std::size_t begin = offset_;
  std::uint64_t number = 0;
  for (const char digit : takeWhile(isDigit)) {
    number = std::min(largestScannedNumber + 1, 10 * number + static_cast<unsigned>(digit - '0'));
  }
  if (number > largestScannedNumber) {
    fail("a number in a formula can be at most " + std::to_string(largestScannedNumber), since(begin));
  }
  return static_cast<std::uint32_t>(number);
}

Place Scanner::placeOf(TextSpan span) const {
  span = asTyped(span);
  return placeIn(text_, span.begin, span.end - span.begin);
}

std::string Scanner::rewritten(TextSpan span, std::string_view other) const {
  span = asTyped(span);
  return std::string(text_).replace(span.begin, span.end - span.begin, other);
}

void Scanner::note(const std::string& text, TextSpan span, const std::optional<std::string>& other) const {
  if (!notesAreWanted()) return;
  leaveNote({text, placeOf(span), other ? std::optional(rewritten(span, *other)) : std::nullopt});
}

void Scanner::expected(std::string_view expectation) const {
  const std::string wanted = "expected " + std::string(expectation);
  if (atEnd()) fail(wanted + ", but the text ends", {takenEnd_, takenEnd_});
  Scanner ahead = *this;
  if (ahead.sees("\\")) {
    ahead.advance(1);
    if (ahead.touches()) ahead.takeWhile(isLatinLetter);
  } else {
    ahead.advance(name().empty() ? characterAt(rest(), 0).size() : name().size());
  }
  fail(wanted + ", but found " + inQuotes(typed(ahead.since(offset_))), ahead.since(offset_));
}

void Scanner::refuseNesting() const {
  fail("the text is nested more than " + std::to_string(deepestNesting) + " levels deep",
       {offset_, offset_ + 1});
}

void Scanner::fail(const std::string& cause, TextSpan span) const { throw InputError(cause, placeOf(span)); }

}  // namespace sadic
