#pragma once

#include "core/words/written_word.hpp"

// From the pieces of a written word to letters. `in` is a scanner of its text, and places errors and notes.
namespace sadic {

/// A text names a letter that the alphabet lacks.
class UnknownLetter : public InputError {
 public:
  UnknownLetter(std::string name, std::string cause, Place place)
      : InputError(std::move(cause), std::move(place)), name_(std::move(name)) {}
  const std::string& name() const { return name_; }

 private:
  std::string name_;
};

/// The letter of that name, with λ0, λ_0 or λ₀ for L0 and ρ1 for R1; or else the letters whose names are run
/// together, if only one name fits at each step. Empty if neither.
Word lettersNamedBy(std::string_view name, const Alphabet& alphabet);

/// Both throw `UnknownLetter`.
PackedWord powersOf(const WordPieces& pieces, const Alphabet& alphabet, const Scanner& in);
Word wordOf(const WordPieces& pieces, const Alphabet& alphabet, const Scanner& in);

/// The letters that the pieces most likely mean: their characters, unless they are written as single letters
/// or are all indexed names such as L0. Leaves a note where that is in doubt.
std::vector<std::string> lettersMeantBy(const WordPieces& pieces, const Scanner& in);

/// Each with its index or prime, as in `a_1`, `a₁` and `a'`.
std::vector<std::string> charactersOf(std::string_view text);

[[noreturn]] void refuseLongPower(const Scanner& in, TextSpan span);

}  // namespace sadic
