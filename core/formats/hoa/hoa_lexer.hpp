#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <string_view>

#include "core/base/error.hpp"

namespace sadic {

struct HoaToken {
  enum class Kind : std::uint8_t { End, Number, String, Identifier, Header, Alias, Marker, Symbol };
  Kind kind = Kind::End;
  std::string_view text;  ///< As written: with its quotes, colon, @ or dashes.
  std::uint32_t number = 0;
};

/// The tool that wrote this automaton gave up on it with --ABORT--.
struct HoaAborted : std::exception {};

/// The tokens of a HOA text, one at a time, without blanks and comments. This is not a `Scanner`: files have
/// millions of edges, and it reads each token once, where a scanner tries one spelling after another.
class HoaLexer {
 public:
  /// Starts at the byte `offset`. The text must outlive the lexer and its tokens.
  HoaLexer(std::string_view text, std::size_t offset);

  const HoaToken& peek() const { return next_; }
  bool at(HoaToken::Kind kind) const { return next_.kind == kind; }
  bool at(char symbol) const { return at(HoaToken::Kind::Symbol) && next_.text.front() == symbol; }
  /// Throws `HoaAborted` if the token after this one is --ABORT--.
  HoaToken take() {
    const HoaToken token = next_;
    advance();
    if (at(HoaToken::Kind::Marker) && next_.text == "--ABORT--") throw HoaAborted();
    return token;
  }
  bool takeIf(char symbol) {
    const bool found = at(symbol);
    if (found) take();
    return found;
  }
  /// `what` completes "expected …".
  HoaToken expect(HoaToken::Kind kind, std::string_view what) {
    if (!at(kind)) failExpecting(what);
    return take();
  }
  void expect(char symbol);
  /// Takes a string, and undoes its escapes.
  std::string takeString(std::string_view what);

  /// At '[': the text up to and including the next ']'; empty if there is none, or a comment may hide it.
  std::string_view bracketedText() const;
  void skipOver(std::string_view bracketed);
  /// The byte after the next token.
  std::size_t offset() const { return at_; }

  Place placeOf(const HoaToken& token) const;
  [[noreturn]] void fail(const HoaToken& token, const std::string& cause) const;
  [[noreturn]] void failExpecting(std::string_view what) const;

 private:
  void advance();
  void scanRarerToken();
  void skipComments();
  void skipComment();
  void scanString();
  void scanName();

  std::string_view text_;
  std::size_t at_;
  HoaToken next_;
};

}  // namespace sadic
