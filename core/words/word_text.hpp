#pragma once

#include "core/words/alphabet.hpp"

// Letters are separated by blanks, which a compact alphabet does not need. A letter whose name has a
// blank, a bracket or a quote is written in double quotes, with a backslash before `"` and `\`.
namespace sadic {

/// Reads a finite word, which may be empty, from the bytes [begin, end) of `text`.
Word parseWord(std::string_view text, const Alphabet& alphabet, std::size_t begin = 0,
               std::size_t end = std::string_view::npos);
/// Reads `01(10)`, and also powers and names as a sequence has them: `0^3 (1)`, `λ0 (L1L0^2)`.
Lasso parseLasso(std::string_view text, const Alphabet& alphabet);
/// The letters that such a text uses, in natural order: see `lettersMeantBy`.
Alphabet lettersOfLasso(std::string_view text);

std::string wordText(const Word& word, const Alphabet& alphabet);
std::string lassoText(const Lasso& lasso, const Alphabet& alphabet);

}  // namespace sadic
