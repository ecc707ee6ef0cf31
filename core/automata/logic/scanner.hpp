#pragma once

#include "core/base/scanner.hpp"
#include "core/words/alphabet.hpp"

namespace sadic {

/// A scanner that also knows the letters of a formula. One that the alphabet lacks is an `UnknownLetter`.
class FormulaScanner : public Scanner {
 public:
  FormulaScanner(std::string_view text, Alphabet alphabet, Comments comments);

  const Alphabet& alphabet() const { return alphabet_; }

  /// Takes a letter in double quotes, or else the longest name of a letter that comes next.
  std::optional<Letter> takeLeadingLetter();
  /// Takes a letter in double quotes, or one that is the whole of the next name.
  Letter takeLetter();
  /// If a proposition comes next, bare or in double quotes, and no letter has its name: takes it, and gives
  /// the letters on which it is true.
  std::optional<std::vector<Letter>> takeProposition();
  /// The next name, with the sign of a number such as -1.
  std::string_view signedName() const;

  [[noreturn]] void refuseLetter(std::string_view name, TextSpan span) const;

 private:
  Alphabet alphabet_;
  std::size_t longestLetter_ = 0;
};

}  // namespace sadic
