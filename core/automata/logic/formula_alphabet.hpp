#pragma once

#include "core/words/alphabet.hpp"

// The alphabet of a formula that was given none. A mistake in the text is not reported here, but by the
// translation. Each function leaves a note if it takes letters from the text.
namespace sadic {

struct FormulaText {
  std::string_view language;  ///< As for `automatonOfFormula`.
  std::string_view text;
};

/// `usual` if it serves the formulas and the words; else the letters of the words, if these tell any, and
/// those that the formulas name.
Alphabet alphabetForFormulas(const std::vector<FormulaText>& formulas, const Alphabet& usual,
                             const std::optional<Alphabet>& ofWords);

/// For a formula that is compared with an automaton over `other`: those letters, and what else it names.
/// Where the letters of `other` are valuations, a new name is a new proposition.
Alphabet alphabetBeside(const FormulaText& formula, const Alphabet& other);

}  // namespace sadic
