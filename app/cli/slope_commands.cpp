#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "core/analysis/slopes/slope_set.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/digits.hpp"
#include "core/numbers/number_text.hpp"
#include "core/questions/slope_choice.hpp"
#include "core/words/mechanical_word.hpp"

namespace sadic {
namespace {

using TextTable = std::vector<std::vector<std::string>>;

void sayTable(Report& report, const TextTable& table) {
  std::vector<std::size_t> widths(table.front().size());
  for (const auto& row : table) {
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], characterCount(row[i]));
  }
  for (const auto& row : table) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      line += row[i] + std::string(widths[i] + 2 - characterCount(row[i]), ' ');
    }
    report.say(std::string(trimmed(line)));
  }
}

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

Rational precisionInput(Invocation& call) {
  return readingFrom("--precision", [&] {
    const Real given = parseNumber(call.text("--precision", "0.001"), call.budget);
    const std::optional<Rational> precision = given.rational();
    if (!precision || *precision < Rational(1, 1'000'000'000'000)) {
      throw InputError("expected a rational number, such as 0.001, that is at least 1e-12");
    }
    return *precision;
  });
}

void runSlopes(Invocation& call, Report& report) {
  const Rational precision = precisionInput(call);
  const Automaton automaton = automatonOf(automatonInput(call));
  const ShadingGraph graph =
      characteristicGraph(deriveVerdicts(automaton, WordClass::Characteristic, call.budget));
  const SlopeSet set = acceptedSlopes(graph, call.budget);
  const Range enclosure = set.isComplete ? Range{measureOf(set), measureOf(set)}
                                         : encloseMeasure(graph, precision * 3 / 4, call.budget);
  const auto [low, high] = decimalEnclosure(enclosure, precision);

  report.json["measure"] = Json::array({Json::parse(low), Json::parse(high)});
  report.json["description"] = inWords(set);
  report.json["complete"] = set.isComplete;
  Json& intervals = report.json["intervals"] = Json::array();
  for (const Range& range : set.intervals)
    intervals.push_back(Json::array({range.low.get_str(), range.high.get_str()}));
  if (set.isComplete) report.json["exact_measure"] = enclosure.low.get_str();

  report.say("The characteristic word is accepted for " + inWords(set) + ".");
  report.say("The measure of this set is " + measureInWords(enclosure, precision) + ".");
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
      {.name = "slopes",
       .summary = "Tell the slopes whose characteristic word is accepted, and their measure",
       .examples = {"sadic slopes --ltl 'G !(0 & X 0 & X X 0)'",
                    "sadic slopes --gaps 00,1,1,2 --precision 1e-5"},
       .options = automatonOptions() +
                  Options{{"--precision", "P", "The widest enclosure of the measure (default 0.001)"}},
       .run = runSlopes}};
}

}  // namespace sadic
