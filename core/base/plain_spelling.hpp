#pragma once

#include <string>
#include <string_view>

namespace sadic {

/// Fills the bytes that a plain spelling does not need. It counts as a blank, but was not typed as one.
inline constexpr char spellingPadding = '\v';

/// Text pasted from LaTeX or a PDF, in the spelling that the readers know: `\mapsto` and `⟶` become `->`,
/// `−` becomes `-`, `\sigma` and `𝜎` become `σ`, and odd blanks, `$…$` and changes of font become blanks.
/// What stands in double quotes is kept. The result has as many bytes as `text`, so places carry over.
std::string plainSpelling(std::string_view text);

}  // namespace sadic
