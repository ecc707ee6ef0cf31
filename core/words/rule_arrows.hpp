#pragma once

#include "core/base/scanner.hpp"
#include "core/words/alphabet.hpp"

// Which signs in the text of a substitution are arrows and comments, and not letters.
namespace sadic {

/// The arrows in what is left of the text: `->` and `=>` with any shaft, as in `|-->`; failing these, each
/// `=`; failing that, each `:`.
std::vector<TextSpan> arrowsIn(const Scanner& in);

/// The text with blanks for its comments, which start with `#`, or with `%` or `//` at the start of a line.
/// In
/// `#->a#`, and if `target` has it, the # is a letter.
std::string withoutRuleComments(std::string_view text, const Alphabet* target = nullptr);

}  // namespace sadic
