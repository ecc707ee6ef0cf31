#include "app/cli/all_slopes.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/cli/answer_commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/questions/family_theorem.hpp"
#include "core/sentences/family_text.hpp"
#include "core/sentences/slope_text.hpp"

namespace sadic {
namespace {

using addition::sturmian::ExampleWord;

addition::Statement withGivenValues(addition::Statement statement, const std::vector<addition::Binding>& at) {
  std::map<addition::Variable, addition::Term> values;
  for (const addition::Binding& binding : at) {
    const auto named = std::ranges::find_if(
        statement.free, [&](addition::Variable one) { return statement.names.at(one) == binding.variable; });
    if (named == statement.free.end())
      throw InputError(inQuotes(binding.variable) + " is not a free variable, or has two values", {"--at"});
    values.emplace(*named, addition::Term::number(binding.value));
    statement.free.erase(named);
  }
  statement.formula = substituted(std::move(statement.formula), values);
  return statement;
}

Json exampleOptions(const std::optional<ExampleWord>& example) {
  if (!example) return nullptr;
  const WordChoice choice = withExample({}, *example);
  return choice.digits.empty() ? Json::array({"--slope", choice.slope})
                               : Json::array({"--slope", choice.slope, "--digits", choice.digits});
}

void reportSentenceSlopes(Invocation& call, Report& report, const addition::sturmian::SlopeVerdicts& slopes) {
  constexpr std::size_t mostIntervalsUnasked = 1'000'000;
  const Rational precision = precisionInput(call);
  const MeasuredSlopes measured = measuredSlopesOf(slopes, precision * 3 / 4, call.budget,
                                                   call.has("--precision") ? SIZE_MAX : mostIntervalsUnasked);
  const std::string description = textOf(slopesPassage(slopes, measured, precision, call.budget));
  report.json["states"] = slopes.machine.size();
  report.json["settles"] = slopes.settles();
  report.json["measure"] = enclosureJson(measured.measure, precision);
  report.json["description"] = trimmed(description);
  if (slopes.machine.outcome() == Outcome::Some) report.say(std::string(trimmed(description)));
}

}  // namespace

Options allSlopesOptions() {
  return {
      {"--precision", "P", "With --set characteristic: the widest enclosure of the measure (default 0.001)"}};
}

std::optional<WordClass> wholeClassInput(const Invocation& call) {
  if (!call.has("--set") || call.has("--sequence")) return std::nullopt;
  const std::optional<WordClass> wordClass = wordClassNamed(call.text("--set"));
  if (!wordClass) return std::nullopt;
  for (const Option& other : wordOptions() + Options{{"--below"}, {"--first"}}) {
    if (other.name != "--set" && call.has(other.name)) {
      throw InputError("this does not apply to all the words of a class at once", {other.name});
    }
  }
  return wordClass;
}

void proveOnClass(Invocation& call, Report& report, WordClass wordClass, const addition::Statement& statement,
                  const std::vector<addition::Binding>& at) {
  addition::sturmian::FamilyProver prover(wordClass);
  const std::string format = outputFormat(call);
  if (wordClass != WordClass::Characteristic && (wantsDiagram(call) || call.has("--precision"))) {
    throw InputError("a sentence has a B and a measure only with --set characteristic");
  }
  const addition::sturmian::FamilyVerdict verdict = prover.prove(withGivenValues(statement, at), call.budget);
  report.json["outcome"] = keywordOf(verdict.outcome);
  report.json["true_example"] = exampleOptions(verdict.trueExample);
  report.json["false_example"] = exampleOptions(verdict.falseExample);
  report.say(outcomeText(verdict));
  if (verdict.slopes) reportSentenceSlopes(call, report, *verdict.slopes);
  if (verdict.outcome == Outcome::Some) report.say(examplesText(verdict));
  if (wantsDiagram(call)) {
    writeDiagram(call, report,
                 format == "hoa" ? diagramOf(buchiAutomatonOf(*verdict.slopes, call.budget))
                                 : diagramOf(*verdict.slopes));
  }
}

void proveOnSlope(Invocation& call, Report& report, const SlopeChoice& word,
                  const addition::Statement& statement, const std::vector<addition::Binding>& at) {
  if (wantsDiagram(call))
    throw InputError(
        "only a formula with free variables, or one on all characteristic words, has an automaton to write");
  const addition::sturmian::PrefixVerdict verdict =
      addition::sturmian::FamilyProver(familyHolding(word))
          .proveOn(word.expansion, withGivenValues(statement, at), call.budget);
  if (!verdict.holds)
    throw LimitReached("there is no verdict on this word. " + prefixText(verdict, call.budget));
  report.json["holds"] = *verdict.holds;
  report.json["quotients_read"] = verdict.quotients;
  report.say(prefixText(verdict, call.budget));
}

}  // namespace sadic
