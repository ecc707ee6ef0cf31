#include <algorithm>
#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "core/analysis/factors/factors.hpp"
#include "core/base/error.hpp"
#include "core/base/text.hpp"
#include "core/questions/spelling.hpp"
#include "core/sentences/factor_text.hpp"
#include "core/sentences/precision_text.hpp"
#include "core/words/word_text.hpp"

namespace sadic {
namespace {

void reportFigure(Report& report, const std::string& key, const std::optional<Integer>& figure) {
  if (!figure) {
    report.json[key] = nullptr;
  } else if (figure->fits_ulong_p()) {
    report.json[key] = figure->get_ui();
  } else {
    report.largeNumbers[key] = figure->get_str();
  }
}

/// A search that was given up leaves `key` null, and tells how far it went.
void reportLeast(Report& report, const std::string& key, const std::optional<Least>& least) {
  reportFigure(report, key, least && least->isFound ? std::optional(least->value) : std::nullopt);
  if (least && !least->isFound) reportFigure(report, key + "_exceeds", least->value);
}

void reportFactorList(Report& report, const RauzyGraph& graph, const Alphabet& alphabet) {
  for (const char* key : {"factors", "left_special", "right_special", "bispecial"}) {
    report.json[key] = Json::array();
  }
  for (const Factor& factor : graph.factors) {
    const std::string text = wordText(factor.word, alphabet);
    report.json["factors"].push_back(text);
    if (factor.isLeftSpecial()) report.json["left_special"].push_back(text);
    if (factor.isRightSpecial()) report.json["right_special"].push_back(text);
    if (factor.isBispecial()) report.json["bispecial"].push_back(text);
    report.say((text.empty() ? "ε" : text) + (kindText(factor).empty() ? "" : "  ") +
               std::string(kindText(factor)));
  }
}

void reportOneFactor(Invocation& call, Report& report, const InfiniteWord& word, const Word& factor) {
  const Alphabet& alphabet = alphabetOf(word);
  const std::string name = wordText(factor, alphabet);
  const Integer from = readingFrom("--from", [&] { return parseNatural(call.text("--from", "0")); });
  const std::size_t longest = call.count("--longest", 1000, 1, 100'000);
  const std::optional<Integer> next = nextOccurrence(word, factor, from, call.budget);
  const bool isFactor = next || nextOccurrence(word, factor, 0, call.budget);
  report.json["is_factor"] = isFactor;
  report.json["next_occurrence"] = next ? Json(next->get_str()) : Json();
  if (!isFactor) {
    report.say(name + " is not a factor.");
    return;
  }
  report.say(name + (next ? " occurs next at position " + next->get_str() : " never occurs again") + ".");

  const ReturnWords returns = returnWords(word, factor, longest, call.budget);
  report.json["return_words"] = Json::array();
  for (const Word& each : returns.words) report.json["return_words"].push_back(wordText(each, alphabet));
  report.json["return_words_complete"] = returns.isComplete;
  report.say(returnWordsSentence(returns, alphabet, SIZE_MAX));
}

void reportMeasures(Invocation& call, Report& report, const InfiniteWord& word, const Integer& length) {
  if (length == 0) throw InputError("it must be at least 1 for --measures", {"--length"});
  const FactorMeasures measures =
      measuresOf(factorsOf(word, listableLength(length), call.budget), call.budget);
  report.json["palindromes"] = measures.palindromes;
  report.json["greatest_exponent"] = measures.greatestExponent.get_str();
  report.json["balance"] = measures.balance;
  report.json["abelian_complexity"] = measures.abelianComplexity;
  report.say(measuresSentence(measures, alphabetOf(word), 60));
}

void runFactors(Invocation& call, Report& report) {
  if (!call.has("--factor") && (call.has("--from") || call.has("--longest"))) {
    throw InputError("--from and --longest go with --factor");
  }
  const InfiniteWord word = wordOf(wordInput(call), alphabetInput(call), call.budget);
  const Word factor =
      readingFrom("--factor", [&] { return parseWord(call.text("--factor"), alphabetOf(word)); });
  if (call.has("--factor") && factor.empty()) throw InputError("it needs at least one letter", {"--factor"});
  const std::string typed =
      factor.empty() ? call.required("--length") : call.text("--length", std::to_string(factor.size()));
  const Integer length = readingFrom("--length", [&] { return parseNatural(typed); });

  const FactorCounts counts = factorCounts(word, length, call.budget);
  reportFigure(report, "count", counts.complexity);
  report.json["recurrence"] = counts.recurrence ? counts.recurrence->get_str() : "infinite";
  const std::string of = "(" + abbreviated(length) + ")";
  report.say("Complexity p" + of + " = " + counts.complexity.get_str());
  report.say("Recurrence R" + of +
             (counts.recurrence ? " = " + counts.recurrence->get_str() : " is infinite"));
  if (call.has("--measures")) reportMeasures(call, report, word, length);
  if (call.has("--list")) {
    reportFactorList(report, rauzyGraph(word, listableLength(length), call.budget), alphabetOf(word));
  }
  if (!factor.empty()) reportOneFactor(call, report, word, factor);
}

/// The runs of the file's own automaton, whose acceptance condition is left out.
Automaton withCopiesJoined(const Automaton& automaton, const std::vector<State>& originals) {
  std::vector<Transition> transitions = automaton.transitions();
  for (Transition& t : transitions) t = {originals[t.source], t.letter, originals[t.target], 1};
  return {automaton.alphabet(), std::ranges::max(originals) + std::size_t{1}, automaton.initial(),
          std::move(transitions)};
}

void reportRunFacts(Report& report, const RunFacts& facts) {
  if (facts.death) {
    reportFigure(report, "dies_at", facts.death);
    report.say(deathSentence(*facts.death));
  }
  if (facts.recurring) {
    report.json["recurring_states"] = *facts.recurring;
    reportLeast(report, "window", facts.window);
    std::vector<std::string> names;
    names.reserve(facts.recurring->size());
    for (const State state : *facts.recurring) names.push_back(std::to_string(state));
    if (!names.empty()) report.say("Recurring states: " + joined(names, ", ") + ".");
  }
  report.say(windowSentence(facts));
}

}  // namespace

Commands wordCommands() {
  return {
      {"factors",
       "Count, list or find the factors of a word, exactly",
       {"sadic factors --slope 1/phi^2 --length 5 --list", "sadic factors --sigma '0->01, 1->10' --length 25",
        "sadic factors --slope pi-3 --factor 100000001 --from 10^100"},
       wordOptions() + alphabetOptions() +
           Options{{"--length", "N", "Tell the complexity p(N) and the recurrence R(N)"},
                   {"--list", "", "List the factors of that length, and mark the special ones"},
                   {"--measures", "",
                    "Tell their palindromes, greatest exponent, balance and abelian complexity"},
                   {"--factor", "U", "Tell where U occurs next, and its return words"},
                   {"--from", "N", "Where to start looking for U (default 0)"},
                   {"--longest", "N", "The longest return words to spell (default 1000)"}},
       runFactors}};
}

void reportExplanation(Invocation& call, Report& report, const Question& question,
                       const std::vector<State>& originals) {
  const Automaton& automaton = question.automaton();
  const Answer& answer = *question.answer(call.budget);
  if (!answer.word) {
    report.json["saturated_prefix"] = nullptr;
    report.say("There is no infinite word that can be spelled out, so no run is explained.");
    return;
  }
  reportRunFacts(report, originals.empty()
                             ? *question.runFacts(call.budget)
                             : runFactsOf(withCopiesJoined(automaton, originals), *answer.word, call.budget));
  const std::optional<Least> prefix = *question.saturatedPrefix(call.budget);
  reportLeast(report, "saturated_prefix", prefix);
  report.say(saturatedPrefixSentence(prefix, answer.verdict, automaton.alphabet()));
}

void reportPrecision(Report& report, const ClassPrecision& precision, WordClass wordClass) {
  report.json["partial_quotients"] = precision.partialQuotients;
  if (precision.slopeDigits) report.json["slope_digits"] = *precision.slopeDigits;
  if (precision.partialQuotients == 0) return;
  report.say(partialQuotientsSentence(precision.partialQuotients, wordClass));
  if (precision.slopeDigits) report.say(slopeDigitsSentence(*precision.slopeDigits));
}

}  // namespace sadic
