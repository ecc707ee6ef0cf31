#include <nlohmann/json.hpp>

#include "app/cli/answer_commands.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/text_table.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/digits.hpp"
#include "core/numbers/number_text.hpp"
#include "core/questions/slope_choice.hpp"
#include "core/words/mechanical_word.hpp"

namespace sadic {
namespace {

TextTable expansionTable(const SlopeChoice& choice, std::size_t count, Budget& budget) {
  const Alphabet names = substitutionsOf(WordClass::Sturmian, Alphabet()).names;
  TextTable table{{"n", "quotient", "digit", "convergent", "error"}};
  if (!choice.slope().rational()) table.front().emplace_back("directs");
  for (const ExpansionRow& row : expansionRows(choice.expansion, count, budget)) {
    budget.poll();
    const std::size_t n = table.size();
    table.push_back({std::to_string(n), abbreviated(row.term.quotient), abbreviated(row.term.digit),
                     abbreviated(row.p) + "/" + abbreviated(row.q), row.error});
    if (!choice.slope().rational()) table.back().push_back(powersText(powersOfTerm(row.term, n - 1), names));
  }
  return table;
}

std::vector<std::string> termTexts(const std::vector<OstrowskiTerm>& terms, Integer OstrowskiTerm::* member) {
  std::vector<std::string> texts;
  texts.reserve(terms.size());
  for (const OstrowskiTerm& term : terms) texts.push_back((term.*member).get_str());
  return texts;
}

void reportIntercept(Report& report, const SlopeChoice& choice, std::size_t count, Budget& budget) {
  if (!choice.intercept) return;
  if (choice.digits) {
    const std::string sum = linearFormText(*linearFormOf(*choice.intercept, choice.slope()));
    report.json["intercept"] = sum;
    report.say("The digits add up to the intercept " + sum + ".");
  }
  if (!twoExpansionsAt(choice.slope(), *choice.intercept)) return;
  const auto digitsOf = [&](const Expansion& expansion) {
    return termTexts(expansion.terms(count, budget), &OstrowskiTerm::digit);
  };
  const auto floor = digitsOf({choice.slope(), *choice.intercept, Rounding::Floor, budget});
  const auto ceiling = digitsOf({choice.slope(), *choice.intercept, Rounding::Ceiling, budget});
  report.json["floor_digits"] = floor;
  report.json["ceiling_digits"] = ceiling;
  report.say("This intercept has two expansions.");
  report.say("The floor word:   " + joined(floor, ","));
  report.say("The ceiling word: " + joined(ceiling, ","));
}

void runExpand(Invocation& call, Report& report) {
  call.required("--slope");
  const std::size_t count = call.count("--terms", 10, 1, 1'000'000);
  const SlopeChoice choice = slopeChoice(slopeInput(call), call.budget);
  const std::vector<OstrowskiTerm> terms = choice.expansion.terms(count, call.budget);
  for (std::size_t index = 0; choice.digits && index < terms.size(); ++index) {
    if (const std::optional<IllegalDigit> illegal = checkDigit(choice.expansion, index, call.budget)) {
      throw InputError(illegal->rule, {.source = "digits"});
    }
  }
  report.json["quotients"] = termTexts(terms, &OstrowskiTerm::quotient);
  report.json["digits"] = termTexts(terms, &OstrowskiTerm::digit);
  report.json["rational"] = choice.slope().rational().has_value();
  if (!call.has("--json")) sayTable(report, expansionTable(choice, count, call.budget));

  if (choice.slope().rational()) {
    report.say("The slope is rational: its quotients end, and its words are periodic, not Sturmian.");
  } else if (const std::optional<Terms> quotients = closedQuotients(choice.expansion, call.budget)) {
    report.json["continued_fraction"] = continuedFractionText(*quotients);
    const std::size_t period = quotients->loop.size();
    report.say(period > 20 ? "The quotients repeat with period " + std::to_string(period) + "."
                           : "The quotients repeat: the slope is " + continuedFractionText(*quotients) + ".");
  }
  reportIntercept(report, choice, count, call.budget);
}

}  // namespace

Commands slopeCommands() {
  return {
      {.name = "expand",
       .summary = "Expand a slope into quotients, and an intercept into Ostrowski digits",
       .examples = {"sadic expand --slope e-2 --intercept 1/3 --terms 12",
                    "sadic expand --slope '1/phi^2' --digits '0,1,0,1'"},
       .options = slopeOptions() + Options{{"--terms", "N", "How many quotients and digits (default 10)"}},
       .run = runExpand},
      slopesCommand(),
      whyCommand(),
      triangleCommand()};
}

}  // namespace sadic
