#include "core/sentences/slope_text.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/numbers/number_text.hpp"

namespace sadic {
namespace {

constexpr std::size_t mostIntervalsInWords = 3;
constexpr std::size_t mostClauses = 16;

MathText intervalsInWords(const std::vector<Range>& intervals) {
  MathText list;
  for (std::size_t i = 0; i < intervals.size(); ++i) {
    if (i > 0) list += mathProse(i + 1 == intervals.size() ? ", and " : ", ");
    list +=
        mathProse("between $@$ and $@$", {numberFormula(intervals[i].low), numberFormula(intervals[i].high)});
  }
  return list;
}

MathText widestIntervalsPhrase(const SlopeSet& set) {
  std::vector<Range> widest = set.intervals;
  std::ranges::stable_sort(widest, std::ranges::greater{}, &Range::width);
  widest.resize(std::min(widest.size(), mostIntervalsInWords - 1));
  std::ranges::sort(widest, {}, &Range::low);
  const std::string extent = set.isComplete ? counted(set.intervals.size(), "interval")
                             : set.count == IntervalCount::Infinite ? "infinitely many intervals"
                             : set.count == IntervalCount::Finite   ? "finitely many intervals"
                                                                    : "intervals that were not all found";
  MathText phrase = plainProse("the slopes in " + extent);
  if (!widest.empty()) phrase += mathProse(", including those @", {intervalsInWords(widest)});
  return phrase;
}

MathText intervalPhrase(const SlopeSet& set) {
  if (set.isComplete) {
    if (set.intervals.empty()) return mathProse("no slope");
    if (set.intervals.front() == Range{}) return mathProse("every slope");
    if (set.intervals.size() <= mostIntervalsInWords)
      return mathProse("the slopes @", {intervalsInWords(set.intervals)});
    std::vector<MathText> intervals;
    intervals.reserve(set.intervals.size());
    for (const Range& range : set.intervals)
      intervals.push_back(mathFormula("(@, @)", {numberFormula(range.low), numberFormula(range.high)}));
    return mathProse("the slopes in $@$", {joined(intervals, mathFormula(" ∪ "))});
  }
  return widestIntervalsPhrase(set);
}

/// The members among `flags`, whose first stands for `first`.
std::vector<std::size_t> flaggedNumbers(const std::vector<bool>& flags, std::size_t first) {
  std::vector<std::size_t> numbers;
  for (std::size_t i = 0; i < flags.size(); ++i) {
    if (flags[i]) numbers.push_back(first + i);
  }
  return numbers;
}

/// Five or more consecutive numbers are written as "5, 6, …, 9".
MathText numberList(const std::vector<std::size_t>& numbers) {
  std::vector<MathText> parts;
  for (std::size_t from = 0, to = 0; from < numbers.size(); from = ++to) {
    while (to + 1 < numbers.size() && numbers[to + 1] == numbers[to] + 1) ++to;
    if (to < from + 4) to = from;
    parts.push_back(to == from ? numberFormula(numbers[from])
                               : mathFormula("@, @, …, @",
                                             {numberFormula(numbers[from]), numberFormula(numbers[from + 1]),
                                              numberFormula(numbers[to])}));
  }
  return joined(parts, MathText{", ", ",\\allowbreak "});
}

/// A finite set and arithmetic progressions, whose union it is.
std::vector<MathText> progressionsOf(const QuotientSet& set) {
  std::vector<MathText> parts;
  if (const std::vector<std::size_t> members = flaggedNumbers(set.stem, 1); !members.empty())
    parts.push_back(mathFormula("{@}", {numberList(members)}));
  const std::size_t step = set.loop.size();
  for (const std::size_t first : flaggedNumbers(set.loop, set.stem.size() + 1)) {
    parts.push_back(mathFormula("{@, @, @, …}", {numberFormula(first), numberFormula(first + step),
                                                 numberFormula(first + 2 * step)}));
  }
  return parts;
}

MathText clauseProse(const QuotientClause& clause) {
  std::vector<MathText> conditions;
  for (std::size_t i = 0; i < clause.size(); ++i) {
    if (!clause[i].isEverything())
      conditions.push_back(quotientCondition(clause[i], mathFormula("a" + subscript(i + 1))));
  }
  if (conditions.size() < 2) return joined(conditions, MathText{});
  const MathText last = std::move(conditions.back());
  conditions.pop_back();
  return mathProse("@ and @", {joined(conditions, mathProse(", ")), last});
}

Passage ruleItems(const QuotientRules& rules) {
  const auto nameOf = [](std::size_t rule) { return mathFormula("X" + subscript(rule)); };
  Passage items;
  for (const std::vector<QuotientRules::Branch>& rule : rules.rules) {
    std::vector<MathText> choices;
    for (const auto& [quotients, next] : rule) {
      const std::vector<MathText> parts = progressionsOf(quotients);
      choices.push_back(mathFormula(parts.size() > 1 ? "(@)" : "@", {joined(parts, mathFormula(" ∪ "))}));
      if (next) choices.back() += mathFormula(" @", {nameOf(*next)});
    }
    items.push_back(
        itemOf(mathProse("$@ = @$", {nameOf(items.size()), joined(choices, mathFormula(" | "))})));
  }
  return items;
}

MathText interceptFormula(const LinearForm& intercept) {
  if (intercept.s == 0) return numberFormula(intercept.r);
  const Rational size = abs(intercept.s);
  const MathText multiple = mathFormula(size == 1             ? "η"
                                        : size.get_den() == 1 ? "@η"
                                                              : "(@)η",
                                        {numberFormula(size)});
  if (intercept.r == 0) return mathFormula(intercept.s < 0 ? "−@" : "@", {multiple});
  return mathFormula(intercept.s < 0 ? "@ − @" : "@ + @", {numberFormula(intercept.r), multiple});
}

std::string shortFraction(const Fraction& x) {
  return abbreviated(x.p) + (x.q == 1 ? "" : "/" + abbreviated(x.q));
}

std::string lineText(const Fraction& line) {
  const std::string slope = (line.q == 1 ? "" : abbreviated(line.q)) + "η";
  return line.p == 0 ? "−" + slope : abbreviated(line.p) + " − " + slope;
}

}  // namespace

std::string inWords(const SlopeSet& set) { return intervalPhrase(set).text; }

MathText quotientCondition(const QuotientSet& set, const MathText& a) {
  const std::vector<std::size_t> early = flaggedNumbers(set.stem, 1);
  const std::vector<std::size_t> late = flaggedNumbers(set.loop, set.stem.size() + 1);
  const std::size_t period = set.loop.size();
  if (late.empty() && !early.empty() && early.back() - early.front() + 1 == early.size()) {
    const MathText least = numberFormula(early.front());
    const MathText most = numberFormula(early.back());
    if (early.size() == 1) return mathProse("$@ = @$", {a, most});
    return early.front() == 1 ? mathProse("$@ ≤ @$", {a, most}) : mathProse("$@ ≤ @ ≤ @$", {least, a, most});
  }
  if (!late.empty() && early.empty()) {
    const MathText bounded = mathFormula("@ ≥ @", {a, numberFormula(late.front())});
    if (period == 1) return mathProse("$@$", {bounded});
    if (period == 2)
      return mathProse(late.front() % 2 == 1 ? "$@$ is odd" : "$@$ is even",
                       {set.stem.empty() ? a : bounded});
    std::vector<std::size_t> residues = late;
    for (std::size_t& residue : residues) residue %= period;
    std::ranges::sort(residues);
    const std::string modulus = std::to_string(period);
    const MathText congruence = mathProse(
        "$@ ≡ @@$", {a, numberList(residues), MathText{" (mod " + modulus + ")", "\\pmod{" + modulus + "}"}});
    return set.stem.empty() ? congruence : mathProse("$@$ with @", {bounded, congruence});
  }
  if (period == 1 && !late.empty() && early.size() + 1 == set.stem.size())
    return mathProse("$@ ≠ @$", {a, numberFormula(set.stem.size())});
  return mathProse("$@ ∈ @$", {a, joined(progressionsOf(set), mathFormula(" ∪ "))});
}

SlopePhrase phraseOf(const MeasuredSlopes& slopes) {
  if (!slopes.rules) return {intervalPhrase(slopes.set), {}};
  const std::optional<std::vector<QuotientClause>> clauses = clausesOf(*slopes.rules, mostClauses);
  SlopePhrase told{mathProse("the slopes $[0; a₁, a₂, …]$ "), {}};
  if (!clauses) {
    told.phrase += mathProse("whose sequence of quotients starts with a word of $X₀$, where");
    told.items = ruleItems(*slopes.rules);
  } else if (clauses->size() == 1) {
    told.phrase += mathProse("for which @", {clauseProse(clauses->front())});
  } else {
    told.phrase += mathProse("for which one of these holds");
    for (const QuotientClause& clause : *clauses) told.items.push_back(itemOf(clauseProse(clause)));
  }
  return told;
}

std::string briefly(const MeasuredSlopes& slopes) {
  constexpr std::size_t longest = 160;
  const SlopePhrase told = phraseOf(slopes);
  std::string text = oneLine(told);
  return characterCount(text) <= longest ? text : widestIntervalsPhrase(slopes.set).text;
}

std::string oneLine(const SlopePhrase& told) {
  std::string text = told.phrase.text;
  for (const MathBlock& item : told.items)
    text += (&item == told.items.data() ? ": " : "; ") + item.prose.text;
  return text;
}

Passage slopeStatement(const MathText& claim, const MeasuredSlopes& slopes, const Rational& precision) {
  SlopePhrase told = phraseOf(slopes);
  Passage passage = std::move(told.items);
  passage.insert(passage.begin(),
                 paragraphOf(mathProse(passage.empty() ? "@ for @." : "@ for @:", {claim, told.phrase})));
  passage.push_back(paragraphOf(
      mathProse("The measure of this set is @.", {plainProse(measureInWords(slopes.measure, precision))})));
  return passage;
}

std::array<std::string, 2> decimalEnclosure(const Range& enclosure, const Rational& precision) {
  std::size_t places = 1;
  Integer scale = 10;
  for (; scale * precision < 10; scale *= 10) ++places;
  const Integer low = floorOf(Rational(enclosure.low * scale));
  const Integer high = -floorOf(Rational(-enclosure.high * scale));
  return {decimalText(ratio(low, scale), places), decimalText(ratio(high, scale), places)};
}

std::string measureInWords(const Range& enclosure, const Rational& precision) {
  if (enclosure.low == enclosure.high && enclosure.low.get_den() < 1'000'000) return enclosure.low.get_str();
  const auto [low, high] = decimalEnclosure(enclosure, precision);
  return "between " + low + " and " + high;
}

MathText claimOf(const SlopeQuery& query) {
  if (const auto* intercepts = std::get_if<Intercepts>(&query)) {
    return mathProse(*intercepts == Intercepts::All ? "The words of all intercepts are accepted"
                                                    : "The word of some intercept is accepted");
  }
  const InterceptLine& line = std::get<InterceptLine>(query);
  if (line.isCharacteristic()) return mathProse("The characteristic word is accepted");
  return mathProse(
      "The @word of slope $η$ and intercept $@$ is accepted",
      {plainProse(line.rounding == Rounding::Ceiling ? "ceiling " : ""), interceptFormula(line.intercept)});
}

MathText areaSentence(const Range& area, const Rational& precision) {
  return mathProse("The area of the accepted part of the unit square of slopes and intercepts is @.",
                   {plainProse(measureInWords(area, precision))});
}

std::string inequalitiesOf(const MapCell& cell) {
  return shortFraction(cell.slopes.ends[0]) + " < η < " + shortFraction(cell.slopes.ends[1]) + " and " +
         lineText(cell.lower()) + " < χ < " + lineText(cell.upper()) + " (mod 1)";
}

}  // namespace sadic
