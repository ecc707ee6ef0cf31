#pragma once

#include <string>
#include <string_view>

namespace sadic {

/// LaTeX that prints `text` as it is, under plain pdflatex and with no package: TeX's special characters
/// are escaped, and Greek letters, subscripts and common signs are set as mathematics. A character that
/// pdflatex has no glyph for is printed as its code, "[U+4E2D]". Line ends become `\\`.
std::string texText(std::string_view text);

/// A name or a label in a figure. One that is made of single letters, digits and signs, such as `q_2` or
/// `λ₀²λ₁`, is set as mathematics, and any other as `texText` sets it.
std::string texLabel(std::string_view text);

}  // namespace sadic
