#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "core/automata/logic/mso_syntax.hpp"

namespace sadic {

/// The variables that are bound where a parser stands, innermost last.
using MsoScope = std::vector<std::pair<std::string_view, MsoVariable>>;

/// Whether a name is that of a set: it starts with a capital.
bool namesSet(std::string_view name);

/// Whether the `1` of `1 = w[x]` comes next.
bool seesLetterBeforeWord(FormulaScanner ahead);

MsoVariable takeSetVariable(FormulaScanner& in, const MsoScope& scope);
/// Reads `x`, `3` or `x+3`.
MsoTerm takeTerm(FormulaScanner& in, const MsoScope& scope);
/// Reads `x < y+1`, `x % 5 = 2`, `w[x] = 1`, `w[x] != w[y]` or `x in X`.
MsoComparison takeComparison(FormulaScanner& in, const MsoScope& scope);

MsoComparison membership(const MsoTerm& term, MsoVariable set);

}  // namespace sadic
