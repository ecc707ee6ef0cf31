#include "app/cli/answer_commands.hpp"

#include <nlohmann/json.hpp>

#include "app/cli/input.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/numbers/number_text.hpp"
#include "core/sentences/expression_text.hpp"
#include "core/sentences/frequency_text.hpp"
#include "core/sentences/slope_text.hpp"
#include "core/sentences/why.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

void sayPassage(const Invocation& call, Report& report, const Passage& passage, const std::string& latex) {
  report.json["latex"] = latex;
  report.text += call.has("--latex") ? latex : textOf(passage);
}

SlopeQuery slopeQueryInput(Invocation& call) {
  if (call.has("--ceiling") && !call.has("--intercept")) throw InputError("--ceiling needs --intercept");
  if (!call.has("--intercepts")) {
    return InterceptLine{
        readingFrom("--intercept",
                    [&] { return parseInterceptLine(call.text("--intercept", "0"), call.budget); }),
        call.has("--ceiling") ? Rounding::Ceiling : Rounding::Floor};
  }
  if (call.has("--intercept")) throw InputError("give --intercept or --intercepts, not both");
  const std::string which = call.text("--intercepts");
  if (which != "all" && which != "some")
    throw InputError(inQuotes(which) + " is neither all nor some", {.source = "--intercepts"});
  return which == "all" ? Intercepts::All : Intercepts::Some;
}

void reportSlopeSet(Report& report, const MeasuredSlopes& slopes, const Rational& precision) {
  report.json["measure"] = enclosureJson(slopes.measure, precision);
  report.json["description"] = oneLine(phraseOf(slopes));
  report.json["complete"] = slopes.set.isComplete;
  Json& intervals = report.json["intervals"] = Json::array();
  for (const Range& range : slopes.set.intervals)
    intervals.push_back(Json::array({range.low.get_str(), range.high.get_str()}));
  if (slopes.set.isComplete) report.json["exact_measure"] = slopes.measure.low.get_str();
}

void reportSequences(Invocation& call, Report& report) {
  for (const std::string option : {"--intercept", "--intercepts", "--ceiling", "--area", "--precision"}) {
    if (call.has(option)) throw InputError(option + " is about slopes, and does not go with a set");
  }
  Automaton automaton = automatonOf(automatonInput(call));
  WordChoice choice{.kind = WordKind::Sequence};
  choice.set = setInput(call);
  choice.generated = call.has("--generated");
  const SequenceStatement statement =
      sequenceStatement(FamilyQuestion(std::move(automaton), choice), call.budget);
  report.json["expression"] = statement.expression ? Json(statement.expression->text) : Json();
  sayPassage(call, report, statement.passage, latexOf(statement.passage));
}

void runSlopes(Invocation& call, Report& report) {
  if (call.has("--set") || call.has("--sub") || call.has("--generated")) return reportSequences(call, report);
  const Rational precision = precisionInput(call);
  const Rational beforeRounding = precision * 3 / 4;
  const SlopeQuery query = slopeQueryInput(call);
  const AutomatonQuestion question(automatonOf(automatonInput(call)));
  Passage passage;
  if (!call.has("--area") || call.has("--intercepts") || call.has("--intercept")) {
    const MeasuredSlopes slopes = slopesFor(question, query, beforeRounding, call.budget);
    reportSlopeSet(report, slopes, precision);
    passage = slopeStatement(claimOf(query), slopes, precision);
  }
  if (call.has("--area")) {
    const Range area =
        encloseArea(*shadingOf(question, WordClass::Sturmian, call.budget), beforeRounding, call.budget);
    report.json["area"] = enclosureJson(area, precision);
    if (area.low == area.high) report.json["exact_area"] = area.low.get_str();
    passage.push_back(paragraphOf(areaSentence(area, precision)));
  }
  sayPassage(call, report, passage, latexOf(passage));
}

void runWhy(Invocation& call, Report& report) {
  const Diagram diagram = automatonInput(call);
  const WordChoice choice = wordInput(call);
  const Question question(automatonOf(diagram), choice);
  const WrittenProof proof = whyOf(question, choice, diagram, call.budget);
  report.json["verdict"] = keywordOf(question.answer(call.budget)->verdict);
  Json& steps = report.json["steps"] = Json::array();
  for (const WrittenProof::Step& step : proof.steps)
    steps.push_back(
        {{"title", step.title}, {"states", step.diagram.states.size()}, {"text", step.prose.text}});
  const Passage passage = passageOf(proof);
  sayPassage(call, report, passage, latexDocumentOf(passage));
}

void runTriangle(Invocation& call, Report& report) {
  const FrequencyVector vector =
      readingFrom("--vector", [&] { return parseFrequencies(call.required("--vector"), call.budget); });
  const std::size_t terms = call.count("--terms", 20, 0, mostExpansionSteps);
  const AutomatonQuestion question(automatonOf(automatonInput(call)));
  WordChoice choice{.kind = WordKind::Sequence};
  choice.set = setInput(call);
  const auto graph = triangleOf(question, chosenSet(choice, question.automaton().alphabet()), call.budget);
  const VectorExpansion expansion = expandVector(*graph, vector, terms, call.budget);

  report.json["expansion"] = powersText(packed(expansion.steps), graph->set.names);
  report.json["end"] =
      std::array{"goes on", "outside", "hole", "edge"}[static_cast<std::size_t>(expansion.end)];
  Json& words = report.json["words"] = Json::array();
  for (const Word& prefix : expansion.prefixes) words.push_back(wordText(prefix, graph->set.alphabet));
  report.json["verdict"] = expansion.settled ? Json(keywordOf(expansion.settled->second)) : Json();
  report.json["settled_after"] = expansion.settled ? Json(expansion.settled->first) : Json();
  const ExpansionSentences sentences = sentencesOf(expansion, *graph);
  for (const std::string& line : {sentences.expansion, sentences.words, sentences.verdict}) {
    if (!line.empty()) report.say(line);
  }
}

}  // namespace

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

Json enclosureJson(const Range& enclosure, const Rational& precision) {
  const auto [low, high] = decimalEnclosure(enclosure, precision);
  return Json::array({Json::parse(low), Json::parse(high)});
}

Command slopesCommand() {
  const Options own{{"--intercepts", "all|some", "Ask for the words of all intercepts, or of at least one"},
                    {"--intercept", "Y", "Ask for the word of this intercept, r + s*eta (default 0)"},
                    {"--ceiling", "", "With --intercept: round up instead of down"},
                    {"--area", "", "Give the accepted area of the square of slopes and intercepts"},
                    {"--precision", "P", "The widest enclosure of a measure or an area (default 0.001)"},
                    {"--generated", "", "With a set: the congenial expansions, not the sequences"},
                    {"--latex", "", "Print the answer as LaTeX"}};
  return {.name = "slopes",
          .summary = "Tell the accepted slopes and their measure, or the accepted sequences over a set",
          .examples = {"sadic slopes --ltl 'G !(0 & X 0 & X X 0)'",
                       "sadic slopes --gaps 00,1,1,2 --precision 1e-5",
                       "sadic slopes --mso 'w[0]=0 | w[2]=0' --intercepts all --area"},
          .options = automatonOptions() + own + setOptions(),
          .run = runSlopes};
}

Command whyCommand() {
  return {.name = "why",
          .summary = "Prove the verdict on a word, one substitution at a time",
          .examples = {"sadic why --ltl 'G !(0 & X 0 & X X 0)' --slope '1/phi^2'",
                       "sadic why --ltl 'G F (1 & X 1)' --sigma '0->01, 1->10' --latex"},
          .options = automatonOptions() + wordOptions() +
                     Options{{"--latex", "", "Print the proof as a LaTeX document"}},
          .run = runWhy};
}

Command triangleCommand() {
  const Options own{{"--vector", "V", "Three letter frequencies, such as '(1, sqrt(2), sqrt(3))'"},
                    {"--terms", "N", "The fewest steps to take (default 20)"}};
  return {.name = "triangle",
          .summary = "Expand three letter frequencies over a set, and judge their word",
          .examples = {"sadic triangle --ltl 'G !(0 & X 0)' --alphabet 0,1,2 --sub 'c1: 0->0, 1->02, 2->1' "
                       "--sub 'c2: 0->1, 1->02, 2->2' --vector '(1, sqrt(2), sqrt(3))'"},
          .options = automatonOptions() + setOptions() + own,
          .run = runTriangle};
}

}  // namespace sadic
