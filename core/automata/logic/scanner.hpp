#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

#include "core/words/alphabet.hpp"

namespace sadic {

/// The bytes [begin, end) of a formula's text.
struct TextSpan {
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// Reads the symbols, names, numbers and letters of a formula, passing over blanks.
class FormulaScanner {
 public:
  enum class Comments { None, AfterHash };

  /// Held while a parser is one level deeper, so that no nesting can exhaust the stack.
  class Level {
   public:
    explicit Level(FormulaScanner& scanner);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --scanner_.depth_; }

   private:
    FormulaScanner& scanner_;
  };
  static constexpr std::size_t deepestNesting = 500;

  FormulaScanner(std::string_view text, Alphabet alphabet, Comments comments);

  const Alphabet& alphabet() const { return alphabet_; }
  bool atEnd() const { return offset_ == text_.size(); }
  std::size_t offset() const { return offset_; }
  /// From `begin` to the end of what was taken last.
  TextSpan since(std::size_t begin) const { return {begin, takenEnd_}; }
  void rewind(std::size_t offset) { offset_ = offset; }
  void advance(std::size_t bytes);

  bool sees(std::string_view symbol) const { return text_.substr(offset_).starts_with(symbol); }
  /// Takes the first spelling that comes next. One that ends like a name must end a name.
  bool take(std::initializer_list<std::string_view> spellings);
  void require(std::string_view symbol, std::string_view expectation);
  /// The run of letters, digits and underscores that comes next, which may be empty.
  std::string_view name() const;
  std::string_view takeName();
  bool seesNumber() const;
  std::uint32_t takeNumber(std::string_view expectation);

  /// Takes a letter in double quotes, or else the longest name of a letter that comes next.
  std::optional<Letter> takeLeadingLetter();
  /// Takes a letter in double quotes, or one that is the whole of the next name.
  Letter takeLetter();

  /// "expected …, but found …", at whatever comes next.
  [[noreturn]] void expected(std::string_view expectation) const;
  [[noreturn]] void refuseLetter(std::string_view name, TextSpan span) const;
  [[noreturn]] void refuseNesting() const;
  [[noreturn]] void fail(const std::string& cause, TextSpan span) const;

 private:
  Letter takeQuotedLetter();

  std::string_view text_;
  Alphabet alphabet_;
  Comments comments_;
  std::size_t longestLetter_ = 0;
  std::size_t offset_ = 0;
  std::size_t takenEnd_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace sadic
