#pragma once

#include "core/words/substitution_set.hpp"

// Rules such as `0->01, 1->0`, with commas, semicolons, blanks or line ends between them, and the
// forms of LaTeX, Sage, Mathematica and Walnut that docs/typing.md lists.
namespace sadic {

/// Each of the names once, in natural order.
Alphabet naturalAlphabet(std::vector<std::string> names);
/// The letters that have a rule, in natural order.
Alphabet lettersDefinedBy(std::string_view rules);
/// The letters that occur in the images, in natural order: the target of a π that nothing else fixes.
/// See `lettersMeantBy`.
Alphabet lettersUsedBy(std::string_view rules);

/// Needs exactly one rule for each letter of `from`, with a non-empty image over `to`.
Substitution parseSubstitution(std::string_view rules, const Alphabet& from, const Alphabet& to);
/// The same from `letters` to themselves, where they come from `lettersDefinedBy`.
Substitution parseEndomorphism(std::string_view rules, const Alphabet& letters);
std::string substitutionText(const Substitution& substitution, const Alphabet& from, const Alphabet& to);

/// Reads the keyword of a class, or one `name: rules` a line. Those without a name are s1, s2, ….
/// Without `alphabet`, the letters are those of the first substitution, or 0 and 1 for a class.
SubstitutionSet parseSubstitutionSet(std::string_view set, const std::optional<Alphabet>& alphabet);

}  // namespace sadic
