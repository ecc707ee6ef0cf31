#pragma once

#include "core/analysis/slopes/map_cell.hpp"
#include "core/questions/map_questions.hpp"
#include "core/sentences/math_text.hpp"

namespace sadic {

/// "no slope", "the slopes between 1/3 and 1", or a union of all the intervals. Of a set that is not
/// complete, it names the two widest.
std::string inWords(const SlopeSet& set);

/// The set in full, as a phrase such as "the slopes [0; a₁, a₂, …] for which a₁ is odd".
struct SlopePhrase {
  MathText phrase;
  Passage items;  ///< A list that the phrase announces, if any.
};
SlopePhrase phraseOf(const MeasuredSlopes& slopes);
std::string oneLine(const SlopePhrase& told);

/// The phrase if it fits a line or two, and otherwise how many intervals there are, with the widest.
std::string briefly(const MeasuredSlopes& slopes);

/// `claim`, such as "The characteristic word is accepted", then "for" the slopes, and their measure.
Passage slopeStatement(const MathText& claim, const MeasuredSlopes& slopes, const Rational& precision);

/// "The characteristic word is accepted", "Every Sturmian word of the slope is accepted", and so on.
MathText claimOf(const SlopeQuery& query);
MathText areaSentence(const Range& area, const Rational& precision);

/// That the quotient of this name is in the set: "a₁ is odd", "2 ≤ a₃ ≤ 5".
MathText quotientCondition(const QuotientSet& set, const MathText& a);

/// The enclosure, widened at each end by at most a tenth of `precision`, as two decimals.
std::array<std::string, 2> decimalEnclosure(const Range& enclosure, const Rational& precision);
/// "2/3", or "between 0.3068 and 0.3069".
std::string measureInWords(const Range& enclosure, const Rational& precision);

/// "1/3 < η < 1/2 and 1 − 2η < χ < 2 − 5η (mod 1)", with long numbers abbreviated.
std::string inequalitiesOf(const MapCell& cell);

}  // namespace sadic
