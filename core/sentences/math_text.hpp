#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/numbers/integer.hpp"

// Mathematics that is written once, to be shown as text and to be pasted into a paper. The LaTeX needs no
// package.
namespace sadic {

/// A piece of prose, or of a formula. The LaTeX of a formula has no `$` around it.
struct MathText {
  std::string text;
  std::string latex;

  MathText& operator+=(const MathText& more);
};

/// Prose of our own, with formulas between `$` signs, as in "the slopes $η ≤ @$". Each `@` takes the next
/// argument, which is a formula where it stands in one, and prose elsewhere.
MathText mathProse(std::string_view pattern, const std::vector<MathText>& arguments = {});
/// The same for one formula.
MathText mathFormula(std::string_view pattern, const std::vector<MathText>& arguments = {});

/// Any text, the user's too, as prose.
MathText plainProse(std::string_view text);
/// The user's name for a letter, a state or a substitution, as a formula.
MathText nameFormula(std::string_view name);
MathText numberFormula(const Rational& number);
/// The formula, raised to that power unless it is 1.
MathText powerFormula(const MathText& base, const Integer& exponent);
MathText joined(const std::vector<MathText>& parts, const MathText& separator);

struct MathBlock {
  enum class Kind : std::uint8_t { Paragraph, Item, Table };
  Kind kind = Kind::Paragraph;
  MathText prose;
  std::vector<std::vector<MathText>> rows;  ///< The formulas of a table, its headings first.
};
using Passage = std::vector<MathBlock>;

inline MathBlock paragraphOf(MathText prose) { return {MathBlock::Kind::Paragraph, std::move(prose), {}}; }
inline MathBlock itemOf(MathText prose) { return {MathBlock::Kind::Item, std::move(prose), {}}; }

/// One line for each paragraph, item and row.
std::string textOf(const Passage& passage);
/// To be pasted into a document.
std::string latexOf(const Passage& passage);
/// The same as an article of its own.
std::string latexDocumentOf(const Passage& passage);

}  // namespace sadic
