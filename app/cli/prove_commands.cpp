#include <nlohmann/json.hpp>

#include "app/cli/all_slopes.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/addition/syntax/parser.hpp"
#include "core/addition/syntax/ready_made.hpp"
#include "core/addition/walnut/walnut_reader.hpp"
#include "core/addition/word/growth.hpp"
#include "core/base/text.hpp"
#include "core/formats/files.hpp"
#include "core/questions/provable_word.hpp"
#include "core/questions/read_page.hpp"
#include "core/sentences/theorem_text.hpp"

namespace sadic {
namespace {

constexpr std::size_t firstSolutionsShown = 10;

addition::Query queryInput(const Invocation& call) {
  addition::Query query;
  query.below = readingFrom("--below", [&] { return parseNatural(call.text("--below", "20")); });
  query.first = call.count("--first", 0, 0, 100'000);
  if (call.has("--first") && !call.has("--below") && !call.has("--json")) query.below = 0;
  if (call.has("--at")) query.at = readingFrom("--at", [&] { return parseBindings(call.text("--at"), {}); });
  return query;
}

/// JSON, with numbers of any size.
std::string tuplesJson(const std::vector<addition::Tuple>& tuples) {
  std::string text = "[";
  for (const addition::Tuple& tuple : tuples) {
    text += text.size() == 1 ? "[" : ",[";
    for (const Integer& value : tuple) text.append(text.back() == '[' ? "" : ",").append(value.get_str());
    text += ']';
  }
  return text + ']';
}

void reportTruth(Report& report, const addition::Truth& truth) {
  report.json["holds"] = truth.holds;
  std::vector<std::string> members;
  members.reserve(truth.witness.size());
  for (const addition::Binding& binding : truth.witness) {
    members.push_back(Json(binding.variable).dump(-1, ' ', false, Json::error_handler_t::replace) + ":" +
                      binding.value.get_str());
  }
  if (!members.empty())
    report.largeNumbers[truth.holds ? "witness" : "counterexample"] = "{" + joined(members, ",") + "}";
  report.say(truthText(truth));
}

void reportSolutions(Report& report, const addition::Solutions& solutions, const addition::Query& query) {
  report.json["variables"] = solutions.variables;
  report.json["finite"] = solutions.count.has_value();
  report.largeNumbers["count"] = solutions.count ? solutions.count->get_str() : "null";
  report.largeNumbers["solutions"] = tuplesJson(solutions.below);
  report.say(solutionCountText(solutions));
  if (!solutions.below.empty())
    report.say("Below " + abbreviated(query.below) + ": " + tuplesText(solutions.below, SIZE_MAX));
  if (solutions.first.empty()) return;
  report.largeNumbers["first"] = tuplesJson(solutions.first);
  report.say("The first: " + tuplesText(solutions.first, SIZE_MAX));
}

/// `isLast` tells the statement that --at and --format are for.
void reportFinding(Invocation& call, Report& report, addition::Prover& prover,
                   const addition::Statement& statement, bool isLast = true) {
  addition::Query query = queryInput(call);
  if (!isLast) query.at.clear();
  addition::Finding finding = prover.answer(statement, query, call.budget);
  const auto* solutions = std::get_if<addition::Solutions>(&finding);
  if (solutions == nullptr) {
    if (isLast && wantsDiagram(call))
      throw InputError("only a formula with free variables has an automaton to write");
    reportTruth(report, std::get<addition::Truth>(finding));
    return;
  }
  if (solutions->below.empty() && !call.has("--first") && !call.has("--below") && !call.has("--json")) {
    query.first = firstSolutionsShown;
    finding = prover.answer(statement, query, call.budget);
    solutions = &std::get<addition::Solutions>(finding);
  }
  reportSolutions(report, *solutions, query);
  if (isLast && wantsDiagram(call)) {
    const Diagram diagram = diagramOf(*solutions, prover, call.budget);
    report.json["states"] = diagram.states.size();
    writeDiagram(call, report, diagram);
  }
}

void runProve(Invocation& call, Report& report) {
  if (call.has("--predicates")) {
    report.text = addition::readyMadePredicates();
    report.json["predicates"] = report.text;
    return;
  }
  if (!call.has("FORMULA"))
    throw InputError("the formula is missing: give it in quotes, or - to read standard input");
  const bool isPiped = call.text("FORMULA") == "-";
  const std::string text = isPiped ? readStream(call.in) : call.text("FORMULA");
  const auto statementOver = [&](const Alphabet& alphabet) {
    return readingFrom(isPiped ? "standard input" : "the formula",
                       [&] { return addition::parseStatement(text, alphabet); });
  };
  if (const std::optional<WordClass> wordClass = wholeClassInput(call)) {
    const Alphabet alphabet = alphabetInput(call).value_or(Alphabet());
    return proveOnClass(call, report, *wordClass, statementOver(alphabet), queryInput(call).at);
  }
  if (call.has("--precision")) throw InputError("--precision needs --set characteristic");
  const ChosenWord word = readWord(wordInput(call), alphabetInput(call), call.budget);
  const addition::Statement statement = statementOver(word.alphabet);
  try {
    addition::Prover prover(provableWordOf(word, call.budget), call.budget);
    reportFinding(call, report, prover, statement);
  } catch (const addition::NoNumeration&) {
    const auto* slope = word.as<SlopeChoice>();
    if (slope == nullptr || slope->slope().rational()) throw;
    proveOnSlope(call, report, *slope, statement, queryInput(call).at);
  }
}

void runWalnut(Invocation& call, Report& report) {
  if (!call.has("FILE")) throw InputError("the file is missing: name it, or give - to read standard input");
  const std::string path = call.text("FILE");
  const std::string source = path == "-" ? "standard input" : path;
  const std::vector<addition::WalnutQuery> queries = readingFrom(
      source, [&] { return addition::readWalnut(path == "-" ? readStream(call.in) : readFile(path)); });
  if (queries.empty()) throw InputError("there is no def or eval to answer", {source});
  std::map<const MorphicWord*, addition::Prover> provers;
  for (const addition::WalnutQuery& query : queries) {
    const bool isLast = &query == &queries.back();
    if (!isLast && (query.isDefinition || call.has("--json"))) continue;
    report.text += query.name + ": ";
    addition::Prover& prover = provers.try_emplace(query.word.get(), *query.word, call.budget).first->second;
    reportFinding(call, report, prover, query.statement, isLast);
  }
}

Options solutionOptions() {
  return Options{{"--below", "N", "List the solutions whose values are all below N (default 20)"},
                 {"--first", "N", "List the first N solutions, in lexicographic order"},
                 {"--at", "'n=10^100,i=3'", "Give values to free variables"}} +
         outputOptions();
}

}  // namespace

Commands proveCommands() {
  return {
      {"prove",
       "Decide a statement of first-order logic with addition about a word, or about all Sturmian words",
       {"sadic prove '!exists i, p. overlap(i, p)' --sigma '0->01, 1->10'",
        "sadic prove 'exists i. square(i, p)' --slope '1/phi^2' --below 100",
        "sadic prove 'exists i, p. power[4](i, p)' --set characteristic"},
       Options{{"FORMULA", "", "Definitions and a formula; - for standard input"},
               {"--predicates", "", "Print the ready-made predicates"}} +
           solutionOptions() + wordOptions() + allSlopesOptions() + alphabetOptions(),
       runProve},
      {"walnut",
       "Run a file of Walnut's commands",
       {"sadic walnut queries.txt"},
       Options{{"FILE", "", "The commands def, eval, morphism, promote and image; - for standard input"}} +
           solutionOptions(),
       runWalnut}};
}

}  // namespace sadic
