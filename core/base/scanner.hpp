#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/error.hpp"

namespace sadic {

/// The bytes [begin, end) of a text.
struct TextSpan {
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// Reads the symbols, names and numbers of whatever people type, passing over blanks. It sees the text in its
/// `plainSpelling`, and places errors and notes in the text as typed. A copy is cheap, and serves to look
/// ahead. The text must outlive the scanner, and the scanner the views that it gives.
class Scanner {
 public:
  enum class Comments : std::uint8_t { None, AfterHash, AsInC };
  enum class Spelling : std::uint8_t { Plain, AsTyped };
  using Spellings = std::initializer_list<std::string_view>;

  /// Held while a parser is deeper by some levels, so that no nesting can exhaust the stack.
  class Level {
   public:
    explicit Level(Scanner& scanner, std::size_t levels = 1);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { scanner_.depth_ -= levels_; }

   private:
    Scanner& scanner_;
    std::size_t levels_;
  };
  static constexpr std::size_t deepestNesting = 500;

  /// Reads only `part`, whose end may lie past the text's.
  explicit Scanner(std::string_view text, Comments comments = Comments::None,
                   Spelling spelling = Spelling::Plain, TextSpan part = {0, std::string_view::npos});
  /// A scanner of less of the same text.
  Scanner within(TextSpan part) const;

  bool atEnd() const { return offset_ == end_; }
  std::size_t offset() const { return offset_; }
  std::size_t end() const { return end_; }
  /// From `begin` to the end of what was taken last.
  TextSpan since(std::size_t begin) const { return {begin, takenEnd_}; }
  /// Whether no blank was typed between what was taken last and what comes next.
  bool touches() const;
  void rewind(std::size_t offset) { offset_ = offset; }
  void advance(std::size_t bytes);

  std::string_view rest() const { return plain({offset_, end_}); }
  std::string_view plain(TextSpan span) const;
  std::string_view typed(TextSpan span) const;

  bool sees(std::string_view symbol) const { return rest().starts_with(symbol); }
  /// Takes the first spelling that comes next. One that starts like a name must be the whole of a name.
  bool take(Spellings spellings);
  /// The same, but it may be the start of a name.
  bool takePrefix(Spellings spellings);
  /// Takes a name that is one of these words, in any letter case.
  bool takeWord(Spellings words);
  void require(std::string_view symbol, std::string_view expectation);

  /// The run of letters, digits and underscores that comes next, which may be empty.
  std::string_view name() const;
  std::string_view takeName();
  std::string_view takeWhile(bool (*belongs)(char));
  /// At a quote: what stands before the next one of its kind. A backslash protects a character.
  std::string takeQuoted();
  /// Takes `¹²` or `⁻¹`, and gives "12" or "-1"; empty if no raised digit comes next.
  std::string takeSuperscript();
  bool seesNumber() const;
  /// At most 10⁹.
  std::uint32_t takeNumber(std::string_view expectation);

  Place placeOf(TextSpan span) const;
  /// The whole text, with `other` for what stands in `span`.
  std::string rewritten(TextSpan span, std::string_view other) const;
  /// Leaves a `Note`. `other`, in the place of `span`, would give the other reading.
  void note(const std::string& text, TextSpan span, const std::optional<std::string>& other = {}) const;

  /// "expected …, but found …", at whatever comes next.
  [[noreturn]] void expected(std::string_view expectation) const;
  [[noreturn]] void refuseNesting() const;
  [[noreturn]] void fail(const std::string& cause, TextSpan span) const;

 private:
  TextSpan asTyped(TextSpan span) const;
  std::size_t commentLength() const;

  std::string_view text_;
  std::shared_ptr<const std::string> respelt_;  ///< Null if the spelling is plain already.
  std::string_view plain_;
  Comments comments_;
  std::size_t offset_;
  std::size_t end_;
  std::size_t takenEnd_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace sadic
