#include "core/automata/logic/scanner.hpp"

#include <algorithm>
#include <utility>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {
namespace {

constexpr std::uint64_t largestFormulaNumber = 1'000'000'000;

/// Beyond ASCII, every character may be part of a name but ¬ and those from the arrows (U+2190) on.
bool isNameCharacter(std::string_view character) {
  const char first = character.front();
  if (static_cast<unsigned char>(first) < 0x80) {
    return isDigit(first) || (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z') || first == '_';
  }
  return character != "¬" && !(character >= "←" && character < "\u3000");
}

}  // namespace

FormulaScanner::Level::Level(FormulaScanner& scanner) : scanner_(scanner) {
  if (scanner.depth_ == deepestNesting) scanner.refuseNesting();
  ++scanner.depth_;
}

FormulaScanner::FormulaScanner(std::string_view text, Alphabet alphabet, Comments comments)
    : text_(text), alphabet_(std::move(alphabet)), comments_(comments) {
  for (const std::string& letter : alphabet_.names()) {
    longestLetter_ = std::max(longestLetter_, letter.size());
  }
  advance(0);
}

void FormulaScanner::advance(std::size_t bytes) {
  takenEnd_ = offset_ += bytes;
  while (!atEnd()) {
    if (comments_ == Comments::AfterHash && sees("#")) {
      offset_ = std::min(text_.size(), text_.find('\n', offset_));
    } else if (isBlank(text_[offset_])) {
      ++offset_;
    } else {
      break;
    }
  }
}

bool FormulaScanner::take(std::initializer_list<std::string_view> spellings) {
  for (const std::string_view spelling : spellings) {
    if (!sees(spelling) || (isNameCharacter(characterAt(spelling, 0)) && name() != spelling)) continue;
    advance(spelling.size());
    return true;
  }
  return false;
}

void FormulaScanner::require(std::string_view symbol, std::string_view expectation) {
  if (!take({symbol})) expected(expectation);
}

std::string_view FormulaScanner::name() const {
  std::size_t end = offset_;
  while (end < text_.size() && isNameCharacter(characterAt(text_, end))) {
    end += characterAt(text_, end).size();
  }
  return text_.substr(offset_, end - offset_);
}

std::string_view FormulaScanner::takeName() {
  const std::string_view taken = name();
  advance(taken.size());
  return taken;
}

bool FormulaScanner::seesNumber() const { return !atEnd() && isDigit(text_[offset_]); }

std::uint32_t FormulaScanner::takeNumber(std::string_view expectation) {
  if (!seesNumber()) expected(expectation);
  std::uint64_t number = 0;
  std::size_t end = offset_;
  for (; end < text_.size() && isDigit(text_[end]); ++end) {
    number = std::min(largestFormulaNumber + 1, 10 * number + static_cast<unsigned>(text_[end] - '0'));
  }
  if (number > largestFormulaNumber) {
    fail("a number in a formula can be at most " + std::to_string(largestFormulaNumber), {offset_, end});
  }
  advance(end - offset_);
  return static_cast<std::uint32_t>(number);
}

Letter FormulaScanner::takeQuotedLetter() {
  std::string quoted;
  std::size_t end = offset_ + 1;
  for (; end < text_.size() && text_[end] != '"'; ++end) {
    if (text_[end] == '\\' && end + 1 < text_.size()) ++end;
    quoted += text_[end];
  }
  if (end == text_.size()) fail("expected a second '\"' to close this letter", {offset_, end});
  const std::optional<Letter> letter = alphabet_.find(quoted);
  if (!letter) refuseLetter(quoted, {offset_, end + 1});
  advance(end + 1 - offset_);
  return *letter;
}

std::optional<Letter> FormulaScanner::takeLeadingLetter() {
  if (sees("\"")) return takeQuotedLetter();
  for (std::size_t bytes = std::min(longestLetter_, text_.size() - offset_); bytes > 0; --bytes) {
    if (const std::optional<Letter> letter = alphabet_.find(text_.substr(offset_, bytes))) {
      advance(bytes);
      return letter;
    }
  }
  return std::nullopt;
}

Letter FormulaScanner::takeLetter() {
  const std::string_view whole = name();
  if (!whole.empty() && !alphabet_.find(whole)) refuseLetter(whole, {offset_, offset_ + whole.size()});
  const std::optional<Letter> letter = takeLeadingLetter();
  if (!letter) expected("a letter (" + alphabet_.listed() + ")");
  return *letter;
}

void FormulaScanner::expected(std::string_view expectation) const {
  const std::string wanted = "expected " + std::string(expectation);
  if (atEnd()) fail(wanted + ", but the text ends", {takenEnd_, takenEnd_});
  const std::string_view found = name().empty() ? characterAt(text_, offset_) : name();
  fail(wanted + ", but found " + inQuotes(found), {offset_, offset_ + found.size()});
}

void FormulaScanner::refuseLetter(std::string_view name, TextSpan span) const {
  fail(inQuotes(name) + " is not a letter: expected one of " + alphabet_.listed(), span);
}

void FormulaScanner::refuseNesting() const {
  fail("the formula is nested more than " + std::to_string(deepestNesting) + " levels deep",
       {offset_, offset_ + 1});
}

void FormulaScanner::fail(const std::string& cause, TextSpan span) const {
  throw InputError(cause, placeIn(text_, span.begin, span.end - span.begin));
}

}  // namespace sadic
