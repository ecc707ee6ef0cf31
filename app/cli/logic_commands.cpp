#include <array>
#include <nlohmann/json.hpp>

#include "app/cli/commands.hpp"
#include "app/cli/input.hpp"
#include "app/cli/output.hpp"
#include "core/automata/logic/formula.hpp"
#include "core/base/error.hpp"
#include "core/sentences/operation_text.hpp"

namespace sadic {
namespace {

struct FormulaOption {
  const char* language;
  const char* value;
  const char* help;
};

constexpr std::array<FormulaOption, 5> formulaLanguages{{
    {"ltl", "FORMULA", "Linear temporal logic, such as 'G !(0 & X 0 & X X 0)'"},
    {"mso", "SENTENCE", "Monadic second-order logic, such as 'forall x. exists y. x < y & w[y] = 1'"},
    {"regex", "EXPRESSION", "An ω-regular expression, such as '(0|1)* (01)^w'"},
    {"pattern", "PATTERN", "'never u', 'occurs u', 'recurs u', 'letter a at n' or 'letter a at r mod m'"},
    {"gaps", "u,v,a,b", "From the end of one u to the end of the next, a mod b occurrences of v end"},
}};

/// The formula given to the one option that is `prefix` and then a language.
std::optional<Automaton> formulaAfter(const std::string& prefix, Invocation& call, const Alphabet& alphabet) {
  std::vector<std::string> given;
  for (const FormulaOption& option : formulaLanguages) {
    if (call.has(prefix + option.language)) given.push_back(prefix + option.language);
  }
  if (given.empty()) return std::nullopt;
  if (given.size() > 1) throw InputError("give " + given[0] + " or " + given[1] + ", not both");
  return readingFrom(given[0], [&] {
    return automatonOfFormula(given[0].substr(prefix.size()), call.text(given[0]), alphabet, call.budget);
  });
}

Options operandOptions() {
  const std::string group = "The second automaton A′, over the letters of A";
  Options options{{"--with", "FILE", "A file; - for standard input", group}};
  for (const FormulaOption& option : formulaLanguages) {
    const std::string language = option.language;
    options.push_back({"--with-" + language, option.value, "As for --" + language, group});
  }
  return automatonOptions() + options;
}

std::pair<Automaton, Automaton> operandsInput(Invocation& call) {
  if (call.text("FILE") == "-" && call.text("--with") == "-") {
    throw InputError("only one of the two automata can come from standard input");
  }
  Automaton first = automatonOf(automatonInput(call));
  std::optional<Automaton> second = formulaAfter("--with-", call, first.alphabet());
  if (second.has_value() == call.has("--with")) {
    throw InputError(
        "give the second automaton once: with --with FILE, or --with-ltl, --with-mso, --with-regex, "
        "--with-pattern or --with-gaps");
  }
  return {std::move(first),
          second ? std::move(*second) : automatonOf(automatonInFile(call, call.text("--with")))};
}

Command operationCommand(Operation operation, const std::string& name, const std::string& summary,
                         const std::string& example) {
  const bool binary = operation == Operation::Intersect || operation == Operation::Unite;
  return {name,
          summary,
          {"sadic " + name + " " + example},
          (binary ? operandOptions() : automatonOptions()) + outputOptions(),
          [operation, binary](Invocation& call, Report& report) {
            outputFormat(call);
            const auto [first, second] =
                binary ? operandsInput(call) : std::pair(automatonOf(automatonInput(call)), Automaton());
            const Automaton result = resultOf(operation, first, second, call.budget);
            report.json["states"] = result.size();
            report.json["deterministic"] = result.isDeterministic();
            report.say("The result is " + descriptionOf(result) + ".");
            writeDiagram(call, report, diagramOf(result));
          }};
}

void reportComparison(Report& report, const Comparison& comparison) {
  const auto& example = comparison.counterexample;
  report.json["holds"] = !example;
  report.json["counterexample"] = example ? Json(example->text) : Json();
  report.json["accepted_by"] = example ? Json(example->firstAccepts ? "first" : "second") : Json();
  report.say(summaryOf(comparison));
}

void runIncluded(Invocation& call, Report& report) {
  const auto [first, second] = operandsInput(call);
  reportComparison(report, compareForInclusion(first, second, call.budget));
}

void runEquivalent(Invocation& call, Report& report) {
  const auto [first, second] = operandsInput(call);
  reportComparison(report, compareForAgreement(first, second, std::nullopt, call.budget));
}

void runAgree(Invocation& call, Report& report) {
  const std::optional<WordClass> wordClass = wordClassNamed(call.required("--set"));
  if (!wordClass) throw InputError("expected characteristic, sturmian or arnoux-rauzy", {"--set"});
  const auto [first, second] = operandsInput(call);
  reportComparison(report, compareForAgreement(first, second, wordClass, call.budget));
}

}  // namespace

Options formulaOptions() {
  Options options;
  for (const auto& [language, value, help] : formulaLanguages) {
    options.push_back({std::string("--") + language, value, help});
  }
  return options;
}

std::optional<Diagram> formulaInput(Invocation& call, const Alphabet& alphabet) {
  const std::optional<Automaton> automaton = formulaAfter("--", call, alphabet);
  if (!automaton) return std::nullopt;
  return diagramOf(*automaton);
}

Commands logicCommands() {
  return {
      operationCommand(Operation::Complement, "complement", "Write an automaton for the words that A rejects",
                       "--pattern 'never 000' -o some-000.hoa"),
      operationCommand(Operation::Intersect, "intersect",
                       "Write an automaton for the words that both A and A′ accept",
                       "--pattern 'never 000' --with-ltl 'G F (0 & X 0)'"),
      operationCommand(Operation::Unite, "unite", "Write an automaton for the words that A or A′ accepts",
                       "first.hoa --with second.hoa -o union.hoa"),
      operationCommand(Operation::Determinise, "determinise", "Write A as a deterministic parity automaton",
                       "--regex '(0|1)* (01)^w'"),
      operationCommand(Operation::Reduce, "reduce", "Write A with fewer states", "large.hoa -o small.hoa"),
      {"included",
       "Tell whether A′ accepts every word that A accepts",
       {"sadic included --pattern 'never 000' --with-ltl 'G F 1'"},
       operandOptions(),
       runIncluded},
      {"equivalent",
       "Tell whether A and A′ accept the same words",
       {"sadic equivalent --ltl 'G F 1' --with-regex '(0* 1)^w'"},
       operandOptions(),
       runEquivalent},
      {"agree",
       "Tell whether A and A′ accept the same words of a class",
       {"sadic agree --pattern 'never 00' --with-pattern 'occurs 11' --set sturmian"},
       operandOptions() +
           Options{{"--set", "CLASS", "characteristic, sturmian or arnoux-rauzy", "The words"}},
       runAgree}};
}

}  // namespace sadic
