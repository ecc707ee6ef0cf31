#include "core/sentences/family_text.hpp"

#include <algorithm>

#include "core/base/text.hpp"
#include "core/numbers/number_text.hpp"
#include "core/sentences/slope_text.hpp"

namespace sadic {
namespace {

using addition::sturmian::Exceptions;
using addition::sturmian::QuotientPattern;

/// a_(n + offset), for a small offset.
MathText runningQuotient(std::size_t offset) {
  if (offset == 0) return {"aₙ", "a_n"};
  return {"aₙ₊" + subscript(offset), "a_{n+" + std::to_string(offset) + "}"};
}

QuotientSet otherQuotients(QuotientSet set) {
  set.stem.flip();
  set.loop.flip();
  return set;
}

MathText listedSlopesProse(const std::vector<Terms>& slopes) {
  MathText list = mathProse(slopes.size() == 1 ? "the slope " : "the slopes ");
  for (const Terms& slope : slopes) {
    if (&slope != slopes.data()) list += mathProse(&slope == &slopes.back() ? " and " : ", ");
    list += plainProse(continuedFractionText(slope));
  }
  return list;
}

MathText patternProse(const QuotientPattern& pattern) {
  std::vector<MathText> conditions;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (!pattern[at].isEverything())
      conditions.push_back(quotientCondition(pattern[at], runningQuotient(at)));
  }
  return joined(conditions, mathProse(" and "));
}

/// What holds of the quotients of each exception, as a clause.
MathText tailCondition(const Exceptions& exceptions) {
  if (exceptions.avoided.size() > 1 || exceptions.avoided.front().size() > 1) {
    std::vector<MathText> patterns(exceptions.avoided.size());
    std::ranges::transform(exceptions.avoided, patterns.begin(), patternProse);
    return mathProse("there are only finitely many $n$ for which @", {joined(patterns, mathProse(", or "))});
  }
  const QuotientSet allowed = otherQuotients(exceptions.avoided.front().front());
  const MathText condition = quotientCondition(allowed, runningQuotient(0));
  if (exceptions.after == 0) return mathProse("@ for all $n$", {condition});
  if (exceptions.after)
    return mathProse("@ for all $n ≥ @$", {condition, numberFormula(*exceptions.after + 1)});
  if (allowed.loop == std::vector{false} && std::ranges::count(allowed.stem, true) == 1) {
    return mathProse("the quotients are eventually $@$", {numberFormula(allowed.stem.size())});
  }
  return mathProse("@ for all large $n$", {condition});
}

/// Where almost every slope has one verdict.
MathText usualVerdictProse(bool isTrue, const Exceptions& exceptions) {
  const MathText capital = mathProse(isTrue ? "True" : "False");
  const MathText usual = mathProse(isTrue ? "true" : "false");
  const MathText other = mathProse(isTrue ? "false" : "true");
  if (!exceptions.slopes.empty())
    return mathProse("@ except for @.", {capital, listedSlopesProse(exceptions.slopes)});
  if (exceptions.isExact)
    return mathProse("@ unless @; @ for almost every slope.", {capital, tailCondition(exceptions), usual});
  if (exceptions.avoided.empty()) {
    return mathProse("@ for almost every slope, and @ on a set of measure $0$ that B tells.",
                     {capital, other});
  }
  return mathProse("@ for almost every slope. It can be @ only if @.",
                   {capital, other, tailCondition(exceptions)});
}

MathText farTailProse(const Exceptions& exceptions) {
  if (!exceptions.slopes.empty())
    return mathProse("No number of quotients settles @.", {listedSlopesProse(exceptions.slopes)});
  if (exceptions.avoided.empty()) return mathProse("For some slopes, no number of quotients settles it.");
  return mathProse(
      "For some slopes, no number of quotients settles it. A slope can be an exception only if @.",
      {tailCondition(exceptions)});
}

}  // namespace

std::string outcomeText(const addition::sturmian::FamilyVerdict& verdict) {
  const std::string word = adjectiveOf(verdict.family) + " word";
  if (verdict.outcome == Outcome::Some) return "True for some " + word + "s, and false for others.";
  return (verdict.outcome == Outcome::All ? "True for every " : "False for every ") + word + ".";
}

std::string exampleText(const addition::sturmian::ExampleWord& example) {
  const std::string slope = "the slope " + continuedFractionText(example.quotients);
  return example.digits == Terms{} ? slope : slope + " with the digits " + termsText(example.digits);
}

std::string examplesText(const addition::sturmian::FamilyVerdict& verdict) {
  return "It holds for " + exampleText(*verdict.trueExample) + ", and fails for " +
         exampleText(*verdict.falseExample) + ".";
}

Passage slopesPassage(const addition::sturmian::SlopeVerdicts& verdicts, const MeasuredSlopes& measured,
                      const Rational& precision, Budget& budget) {
  if (verdicts.settles()) return slopeStatement(mathProse("True"), measured, precision);
  Passage passage;
  if (verdicts.almostSure.outcome() == Outcome::Some) {
    passage = slopeStatement(mathProse("Apart from exceptions of measure $0$, true"), measured, precision);
    passage.push_back(paragraphOf(farTailProse(*verdicts.exceptions)));
  } else {
    passage.push_back(
        paragraphOf(usualVerdictProse(verdicts.almostSure.outcome() == Outcome::All, *verdicts.exceptions)));
  }
  const ShadingGraph mixed = mixedSlopesOf(verdicts);
  if (mixed.shades.front() == Accepted) {
    passage.push_back(paragraphOf(mathProse("Every interval of slopes holds both verdicts.")));
  } else if (mixed.shades.front() == Unresolved) {
    passage.push_back(paragraphOf(plainProse("Among " + inWords(acceptedSlopes(mixed, budget)) +
                                             ", every interval holds both verdicts.")));
  }
  return passage;
}

std::string prefixText(const addition::sturmian::PrefixVerdict& verdict, Budget& budget) {
  const std::string read =
      verdict.quotients == 1 ? "first quotient" : "first " + std::to_string(verdict.quotients) + " quotients";
  if (verdict.holds) {
    const std::string truth = *verdict.holds ? "True" : "False";
    return verdict.quotients == 0 ? truth + ", whatever the slope."
                                  : truth + ", whatever follows the " + read + ".";
  }
  if (!verdict.rest) return "The " + read + " and their digits leave both verdicts possible.";
  const Rational precision(1, 1000);
  constexpr std::size_t mostIntervals = 100'000;
  std::string rest = textOf(slopesPassage(
      *verdict.rest, measuredSlopesOf(*verdict.rest, precision, budget, mostIntervals), precision, budget));
  rest = trimmed(rest);
  if (verdict.quotients == 0)
    return "The verdict depends on the far tail of the quotients, so no number of them settles it.\n" + rest;
  return "Both verdicts are possible after the " + read +
         ". With the later ones as the slope [0; a₁, a₂, …]:\n" + rest;
}

}  // namespace sadic
