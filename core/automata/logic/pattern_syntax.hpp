#pragma once

#include <string>
#include <string_view>

#include "core/automata/logic/scanner.hpp"

namespace sadic {

enum class PatternKind : std::uint8_t { Never, Occurs, Recurs, LetterAt, LetterInClass, Gaps };

/// A pattern as it is filled in. Its text is, by kind: `never u`, `occurs u`, `recurs u`, `letter u at a`,
/// `letter u at a mod b` or `gaps u,v,a,b`.
template <class Field>
struct PatternOf {
  PatternKind kind = PatternKind::Never;
  Field u = {};
  Field v = {};
  Field a = {};
  Field b = {};
};

std::string patternText(const PatternOf<std::string>& fields);

/// Finds the fields in the text of a pattern, without judging them.
PatternOf<TextSpan> splitPattern(std::string_view text);
/// The same for `u,v,a,b`, from the byte `begin` on.
PatternOf<TextSpan> splitGaps(std::string_view text, std::size_t begin = 0);

}  // namespace sadic
